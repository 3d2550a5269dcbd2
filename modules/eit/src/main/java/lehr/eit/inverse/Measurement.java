package lehr.eit.inverse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.forward.Body;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.inverse.internal.solver.Readings;

/**
 * One frame of data. Its readings are its values over the pattern's drive current (half the sum of its absolute
 * currents), so they are in ohms.
 *
 * @param body the tank
 * @param currents amperes into the body
 * @param channels for each channel, the weight of every electrode's potential; the weights sum to zero
 * @param values volts, one row a pattern and one column a channel; NaN where there is none
 */
public record Measurement(Body body, PatternTable currents, PatternTable channels, PatternTable values) {

    /** Checks that the parts fit each other. */
    public Measurement {
        int electrodes = body.mesh().electrodeCount();
        if (currents.electrodes() != electrodes
                || channels.electrodes() != electrodes
                || values.electrodes() != channels.patterns()
                || currents.patterns() != values.patterns()) {
            throw new IllegalArgumentException("expected currents and channels for " + electrodes
                    + " electrodes, and a value for each pattern and channel");
        }
        if (Arrays.stream(values.toArray()).allMatch(Double::isNaN)) {
            throw new IllegalArgumentException("no reading is left to use");
        }
    }

    /**
     * From every electrode's potential, each pattern having its own ground.
     *
     * @param reference the electrode, from 0, that potentials are taken against. If there is none they are taken
     *     against their mean or, where patterns lack different electrodes and so have no mean in common, each
     *     against the next
     */
    public static Measurement singleEnded(
            Body body, PatternTable currents, PatternTable potentials, OptionalInt reference) {
        int electrodes = potentials.electrodes();
        List<List<Integer>> present = IntStream.range(0, potentials.patterns())
                .mapToObj(pattern -> IntStream.range(0, electrodes)
                        .filter(e -> !Double.isNaN(potentials.get(pattern, e)))
                        .boxed()
                        .toList())
                .toList();
        List<List<Integer>> kinds =
                present.stream().filter(some -> some.size() > 1).distinct().toList();
        if (reference.isEmpty() && kinds.size() > 1) {
            return successive(body, currents, potentials, present);
        }
        List<Integer> zero = reference.isPresent()
                ? List.of(Objects.checkIndex(reference.getAsInt(), electrodes))
                : kinds.stream().findAny().orElse(List.of(0));
        PatternTable channels = new PatternTable(
                electrodes,
                IntStream.range(0, electrodes * electrodes)
                        .mapToDouble(i -> (i % (electrodes + 1) == 0 ? 1 : 0)
                                - (zero.contains(i % electrodes) ? 1.0 / zero.size() : 0))
                        .toArray());
        return new Measurement(body, currents, channels, potentials.weighted(channels));
    }

    private static Measurement successive(
            Body body, PatternTable currents, PatternTable potentials, List<List<Integer>> present) {
        int electrodes = potentials.electrodes();
        List<Set<List<Integer>>> own = present.stream()
                .map(some -> IntStream.range(0, some.size() < 2 ? 0 : some.size())
                        .mapToObj(i -> List.of(some.get(i), some.get((i + 1) % some.size())))
                        .collect(Collectors.toSet()))
                .toList();
        List<List<Integer>> pairs = own.stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted(Comparator.comparing(pair -> pair.get(0) * electrodes + pair.get(1)))
                .toList();
        PatternTable channels = new PatternTable(
                electrodes,
                pairs.stream()
                        .flatMapToDouble(pair -> IntStream.range(0, electrodes)
                                .mapToDouble(e -> e == pair.get(0) ? 1 : e == pair.get(1) ? -1 : 0))
                        .toArray());
        PatternTable all = potentials.weighted(channels);
        return new Measurement(
                body,
                currents,
                channels,
                new PatternTable(
                        pairs.size(),
                        IntStream.range(0, own.size() * pairs.size())
                                .mapToDouble(i -> own.get(i / pairs.size()).contains(pairs.get(i % pairs.size()))
                                        ? all.get(i / pairs.size(), i % pairs.size())
                                        : Double.NaN)
                                .toArray()));
    }

    /** How many values it has. */
    public long count() {
        return Arrays.stream(values.toArray()).filter(Double::isFinite).count();
    }

    Readings readings() {
        int ports = currents.electrodes() - 1;
        double[][] measure = IntStream.range(0, channels.patterns())
                .mapToObj(channel -> Arrays.copyOf(channels.row(channel), ports))
                .toArray(double[][]::new);
        double[][] drive = new double[ports][currents.patterns()];
        double[][] data = new double[measure.length][currents.patterns()];
        for (int pattern = 0; pattern < currents.patterns(); pattern++) {
            double flow = currents.flow(pattern);
            for (int channel = 0; channel < measure.length; channel++) {
                data[channel][pattern] = values.get(pattern, channel) / flow;
            }
            for (int port = 0; port < ports; port++) {
                drive[port][pattern] = currents.get(pattern, port) / flow;
            }
        }
        return new Readings(measure, drive, data);
    }

    /** Readings in ohms, channel by channel, as a table like its values. */
    PatternTable inVolts(double[] readings) {
        int count = channels.patterns();
        double[] flows = IntStream.range(0, currents.patterns())
                .mapToDouble(currents::flow)
                .toArray();
        double[] volts = values.toArray();
        Arrays.setAll(
                volts,
                i -> Double.isNaN(volts[i])
                        ? volts[i]
                        : readings[i % count * flows.length + i / count] * flows[i / count]);
        return new PatternTable(count, volts);
    }

    Assembly assembly() {
        return new Assembly(body.mesh(), body.height(), body.contact() == ContactModel.LUMPED);
    }
}
