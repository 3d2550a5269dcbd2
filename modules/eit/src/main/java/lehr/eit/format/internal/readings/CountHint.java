package lehr.eit.format.internal.readings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.math.internal.algebra.Vectors;

/** Which keys under [protocol] would give the count of readings that a file has. */
final class CountHint {
    private static final int MOST_NEIGHBOURS = 3;

    private CountHint() {}

    /**
     * The end of a message, or nothing.
     *
     * @param sizes the file's rows and columns; a protocol with just that many readings is the likeliest
     * @param numbers all of its numbers
     */
    static String of(Protocol stated, List<Integer> sizes, int numbers) {
        int count = stated.count();
        Map<Integer, String> others = new LinkedHashMap<>();
        others(stated).forEach((keys, other) -> others.putIfAbsent(other.count(), keys));
        others.keySet().removeIf(other -> other == 0 || other == count);
        return Stream.concat(
                        others.keySet().stream().filter(other -> other == numbers || sizes.contains(other)),
                        others.keySet().stream().filter(other -> numbers % other == 0))
                .map(other -> "; " + other + " would fit " + others.get(other) + " under [protocol]")
                .findFirst()
                .orElse("");
    }

    /** Those that change least come first. */
    private static Map<String, Protocol> others(Protocol stated) {
        PatternTable currents = stated.currents();
        int electrodes = currents.electrodes();
        Map<String, PatternTable> kinds = new LinkedHashMap<>();
        kinds.put("", stated.channels());
        kinds.put("measure = \"differential\" and ", Protocol.differentialChannels(electrodes, 0, 1));
        double[] drive = currents.row(0);
        int skip = Math.floorMod(Vectors.greatest(Vectors.scaled(-1, drive)) - Vectors.greatest(drive) - 1, electrodes);
        if (skip > 0 && skip < electrodes - 1) {
            kinds.put("measure_skip = " + skip + " and ", Protocol.differentialChannels(electrodes, skip, 1));
        }
        Map<String, Protocol> others = new LinkedHashMap<>();
        others.put(
                "driven_electrodes = \"included\" or \"ignored\"",
                new Protocol(currents, stated.channels(), Protocol.Driven.INCLUDED, false));
        kinds.forEach((measure, channels) -> {
            for (int neighbours = 0; neighbours <= MOST_NEIGHBOURS; neighbours++) {
                others.put(
                        measure + "driven_electrodes = \"omitted\""
                                + (neighbours + stated.neighbours() == 0
                                        ? ""
                                        : " with driven_neighbours = " + neighbours),
                        new Protocol(currents, channels, Protocol.Driven.OMITTED, false, neighbours));
            }
        });
        return others;
    }
}
