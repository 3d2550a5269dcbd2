package lehr.eit.format.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;

/** What a reader found out about a file, and the way to go through its frames. */
record StreamedRecording(
        String device,
        List<Quadrupole> readings,
        boolean isComplex,
        int frames,
        OptionalDouble frameRate,
        List<String> warnings,
        Source source)
        implements ComplexRecording {
    /** One pass over the frames with all their parts. It fills the whole array anew for each. */
    interface Source {
        void forEach(Consumer<double[]> frame);

        /** The frames of a matrix in memory, from its entries by frame and place. */
        static Source of(int frames, int width, Entries entries) {
            return each -> {
                double[] frame = new double[width];
                for (int f = 0; f < frames; f++) {
                    int at = f;
                    Arrays.setAll(frame, i -> entries.get(at, i));
                    each.accept(frame);
                }
            };
        }

        /** The numbers at these places, times these factors. A place of -1 gives NaN. */
        default Source select(int[] places, IntToDoubleFunction factor) {
            return each -> {
                double[] frame = new double[places.length];
                forEach(stored -> {
                    Arrays.setAll(frame, i -> places[i] < 0 ? Double.NaN : factor.applyAsDouble(i) * stored[places[i]]);
                    each.accept(frame);
                });
            };
        }
    }

    interface Entries {
        double get(int frame, int place);
    }

    StreamedRecording {
        readings = List.copyOf(readings);
        warnings = List.copyOf(warnings);
    }

    static String cutOff(int frames) {
        return "the file ends in part of frame " + (frames + 1L) + ", which is left out";
    }

    static String untried(String device) {
        return "the " + device + " reader follows a description of the layout and has met no file from a real device;"
                + " compare its results with the device's own";
    }

    /** A stated frame rate, unless no device could have it. */
    static OptionalDouble rate(double stated) {
        return stated >= 1e-3 && stated <= 1e5 ? OptionalDouble.of(stated) : OptionalDouble.empty();
    }

    /** The rate in a line such as "Framerate = 13 per second" or "Framerate [Hz]: 20". */
    static OptionalDouble rateIn(String text) {
        Matcher line = Pattern.compile("(?i)Frame ?rate *(?:\\[Hz])? *[=:][ \\t]*(\\d{1,9}(?:[.,]\\d{1,20})?)")
                .matcher(text);
        return line.find() ? rate(Double.parseDouble(line.group(1).replace(',', '.'))) : OptionalDouble.empty();
    }

    @Override
    public int electrodes() {
        return Ring.electrodes(readings);
    }

    @Override
    public void forEach(Consumer<double[]> frame) {
        double[] real = new double[readings.size()];
        int parts = isComplex ? 2 : 1;
        forEachWithAllParts(all -> {
            Arrays.setAll(real, i -> all[parts * i]);
            frame.accept(real);
        });
    }

    @Override
    public void forEachWithAllParts(Consumer<double[]> frame) {
        source.forEach(all -> {
            Arrays.setAll(all, i -> Double.isFinite(all[i]) ? all[i] : Double.NaN);
            frame.accept(all);
        });
    }
}
