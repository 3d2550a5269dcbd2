package lehr.eit.chest.internal.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A protocol in which every drive and every channel is a pair k and k + skip + 1 of a ring of electrodes. */
public record Ring(int electrodes, int skip) {
    /** The adjacent protocol on 16 electrodes. */
    public static final Ring ADJACENT = new Ring(16, 0);

    public static int electrodes(List<Quadrupole> readings) {
        return 1
                + readings.stream()
                        .mapToInt(r -> Math.max(Math.max(r.source(), r.sink()), Math.max(r.plus(), r.minus())))
                        .max()
                        .orElse(-1);
    }

    /** The fewest steps round the ring. */
    public int apart(int a, int b) {
        return Math.min(Math.floorMod(a - b, electrodes), Math.floorMod(b - a, electrodes));
    }

    /** Every channel for every drive, each drive's from pair 0 or, if rotating, from its own pair. */
    public List<Quadrupole> all(boolean rotating) {
        List<Quadrupole> all = new ArrayList<>();
        for (int drive = 0; drive < electrodes; drive++) {
            for (int i = 0; i < electrodes; i++) {
                int channel = (rotating ? drive + i : i) % electrodes;
                all.add(new Quadrupole(drive, partner(drive), channel, partner(channel)));
            }
        }
        return all;
    }

    /** The same without the channels that have an electrode within so many steps of a driven one. */
    public List<Quadrupole> clear(boolean rotating, int steps) {
        return all(rotating).stream().filter(reading -> gap(reading) > steps).toList();
    }

    /** The channels off the driven electrodes, in fixed order. */
    public List<Quadrupole> readings() {
        return clear(false, 0);
    }

    /** Where each of the wanted readings stands among the stored ones. */
    public static int[] places(List<Quadrupole> wanted, List<Quadrupole> stored) {
        Map<Quadrupole, Integer> place = new HashMap<>();
        for (int i = 0; i < stored.size(); i++) {
            place.put(stored.get(i), i);
        }
        return wanted.stream()
                .mapToInt(reading -> place.getOrDefault(reading, -1))
                .toArray();
    }

    /** Where each reading's reciprocal stands among them, or -1. */
    public static int[] reciprocals(List<Quadrupole> readings) {
        return places(readings.stream().map(Quadrupole::reciprocal).toList(), readings);
    }

    /** Of a reading and its reciprocal, the one whose channel is above its drive. */
    public static Quadrupole upper(Quadrupole reading) {
        return reading.plus() > reading.source() ? reading : reading.reciprocal();
    }

    private int partner(int electrode) {
        return (electrode + skip + 1) % electrodes;
    }

    private int gap(Quadrupole r) {
        return Math.min(
                Math.min(apart(r.plus(), r.source()), apart(r.plus(), r.sink())),
                Math.min(apart(r.minus(), r.source()), apart(r.minus(), r.sink())));
    }
}
