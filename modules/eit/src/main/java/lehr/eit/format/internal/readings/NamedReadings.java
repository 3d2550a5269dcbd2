package lehr.eit.format.internal.readings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** A header that names each reading by its electrodes: "1-2:3-4" is read from 3 to 4 while 1 and 2 are driven. */
final class NamedReadings {
    private static final Pattern NAME = Pattern.compile("\\d{1,3}-\\d{1,3}:\\d{1,3}-\\d{1,3}");

    private NamedReadings() {}

    /** The protocol's readings in its order, if the header names them all. Their signs stay as they are. */
    static Optional<NumberTable> select(NumberTable table, Protocol protocol) {
        List<String> header = table.header();
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < header.size(); column++) {
            if (NAME.matcher(header.get(column)).matches() && columns.put(header.get(column), column) != null) {
                throw new InputException(table.file(), "the header names the reading " + header.get(column) + " twice");
            }
        }
        if (columns.isEmpty() || header.size() != table.width()) {
            return Optional.empty();
        }
        List<String> names = IntStream.range(0, protocol.currents().patterns())
                .boxed()
                .flatMap(pattern -> Arrays.stream(protocol.listed(pattern))
                        .mapToObj(channel -> pair(protocol.currents().row(pattern), -1) + ":"
                                + pair(protocol.channels().row(channel), channel)))
                .toList();
        Optional<String> lacking =
                names.stream().filter(name -> !columns.containsKey(name)).findFirst();
        if (lacking.isPresent()) {
            if (columns.size() == names.size()) {
                Notices.add(
                        table.file(),
                        "the header's names are not those of the stated protocol, so the columns are taken in the"
                                + " order in which they stand");
            }
            return Optional.empty();
        }
        if (columns.size() > names.size()) {
            Notices.add(
                    table.file(),
                    columns.size() - names.size() + " columns name readings that the protocol does not list, and are"
                            + " left out");
        }
        return Optional.of(table.select(
                names.stream().mapToInt(name -> columns.getOrDefault(name, 0)).toArray()));
    }

    /** The two electrodes that have a weight: first the given one if it is among them, or else the positive one. */
    private static String pair(double[] weights, int first) {
        return IntStream.range(0, weights.length)
                .filter(electrode -> weights[electrode] != 0)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(electrode -> electrode != first)
                        .thenComparingDouble(electrode -> -weights[electrode]))
                .limit(3)
                .map(electrode -> Integer.toString(electrode + 1))
                .collect(Collectors.joining("-"));
    }
}
