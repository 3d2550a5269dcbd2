package lehr.eit.chest.internal.recording;

import java.util.List;
import java.util.stream.IntStream;

/** A four-electrode reading: U(plus) - U(minus) while current enters at the source and leaves at the sink. From 0. */
public record Quadrupole(int source, int sink, int plus, int minus) {
    /** The reading with drive and measurement exchanged, which by reciprocity has the same value. */
    public Quadrupole reciprocal() {
        return new Quadrupole(plus, minus, source, sink);
    }

    /** Whether it drives or reads this electrode. */
    public boolean uses(int electrode) {
        return source == electrode || sink == electrode || plus == electrode || minus == electrode;
    }

    /** Its heading in a table, such as 1-2:3-4. */
    public String heading() {
        return (source + 1) + "-" + (sink + 1) + ":" + (plus + 1) + "-" + (minus + 1);
    }

    /** Every reading of the adjacent protocol that touches no driven electrode, in fixed order. */
    public static List<Quadrupole> adjacent(int electrodes) {
        return IntStream.range(0, electrodes * electrodes)
                .mapToObj(i -> new Quadrupole(
                        i / electrodes, (i / electrodes + 1) % electrodes, i % electrodes, (i + 1) % electrodes))
                .filter(reading -> Math.floorMod(reading.plus - reading.source + 1, electrodes) > 2)
                .toList();
    }
}
