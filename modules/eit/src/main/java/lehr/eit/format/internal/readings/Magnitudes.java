package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lehr.eit.check.DataCheck;
import lehr.eit.check.Rival;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.internal.calibration.SignModel;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;
import lehr.files.internal.Notices;

/** Finds that a file's readings are magnitudes, and gives them the model's signs. */
public final class Magnitudes {
    /** The relative misfit to a uniform body that magnitudes of a wrong protocol have, even with the model's signs. */
    private static final double UNRELATED = 0.6;

    /** Signed readings that fit as well as this need no other explanation. */
    private static final double WELL_FITTED = 0.15;

    /** The contact's impedance times the conductivity, as a share of the body's size. Signs hardly depend on it. */
    private static final double CONTACT_LENGTH = 0.01;

    private static final int MOST_NAMED = 5;

    private final Path file;
    private final Recording recording;
    private final Protocol protocol;

    /** For each pattern and channel, the reading's place in a frame; NaN where none is used. */
    private final double[] places;

    private Magnitudes(Path file, Recording recording) {
        this.file = file;
        this.recording = recording;
        protocol = recording.protocol();
        places = recording
                .arranged(protocol, Vectors.of(protocol.count(), i -> i))
                .toArray();
    }

    /** Signs the frames in place, if no reading that is used is negative and the model has negative ones. */
    public static void restore(Path file, Recording recording) {
        Magnitudes magnitudes = new Magnitudes(file, recording);
        if (recording.frames().stream()
                .allMatch(frame -> Arrays.stream(magnitudes.used(frame)).noneMatch(value -> value < 0))) {
            magnitudes.restore();
        }
    }

    private void restore() {
        double[] first = used(recording.frames().get(0));
        if (!(Vectors.rms(first) > 0)
                || Arrays.stream(first).filter(Double::isFinite).count() < 2) {
            return;
        }
        if (protocol.isSingleEnded() && fitsAsRead()) {
            return;
        }
        PatternTable potentials =
                potentials(1, CONTACT_LENGTH * recording.body().mesh().size());
        PatternTable channels = channels(potentials, first);
        double[] model = Vectors.plus(potentials.weighted(channels).toArray(), 0, first);
        if (Arrays.stream(model).noneMatch(value -> value < 0)) {
            return;
        }
        Measurement signed = new Measurement(
                recording.body(),
                protocol.currents(),
                channels,
                new PatternTable(
                        channels.patterns(), Vectors.of(first.length, i -> Math.copySign(first[i], model[i]))));
        UniformFit.ifAny(signed).filter(this::isBestExplanation).ifPresent(fit -> {
            // Later frames may have readings that the first lacks, so the model covers all that are used.
            double[] whole = potentials(fit.conductivity(), fit.contactImpedance())
                    .weighted(channels)
                    .toArray();
            PatternTable uniform = new PatternTable(channels.patterns(), Vectors.plus(whole, 0, places));
            sign(new SignModel(
                    new Measurement(recording.body(), protocol.currents(), channels, uniform),
                    fit,
                    Imaging.isFeasible(protocol)));
        });
    }

    /** Potentials against a low zero are all positive too. */
    private boolean fitsAsRead() {
        try {
            return UniformFit.ifAny(recording.measurement(0))
                    .filter(fit -> fit.relativeMisfit() < WELL_FITTED)
                    .isPresent();
        } catch (IllegalArgumentException noReadingLeft) {
            return false;
        }
    }

    /** A wrong protocol is left for the check to name. */
    private boolean isBestExplanation(UniformFit fit) {
        if (fit.relativeMisfit() > UNRELATED) {
            return false;
        }
        DataCheck asRead;
        try {
            asRead = DataCheck.of(new Recording(
                    recording.body(),
                    protocol,
                    recording.frames().subList(0, 1),
                    recording.dead(),
                    OptionalInt.empty()));
        } catch (IllegalArgumentException noReadingLeft) {
            return false;
        }
        double other = asRead.rival().map(Rival::residual).orElse(1.0);
        boolean fitsBetterAsRead = protocol.isSingleEnded() && asRead.residual() < fit.relativeMisfit();
        return !fitsBetterAsRead && other > fit.relativeMisfit() / 2;
    }

    private void sign(SignModel model) {
        int width = protocol.channels().patterns();
        List<String> named = new ArrayList<>();
        long uncertain = 0;
        double largest = 0;
        for (int number = 0; number < recording.frames().size(); number++) {
            double[] frame = recording.frames().get(number);
            double[] values = used(frame);
            int[] doubts = model.restore(values);
            double size = Vectors.rms(values);
            for (int i : doubts) {
                uncertain++;
                largest = Math.max(largest, Math.abs(values[i]) / size);
                if (named.size() < MOST_NAMED) {
                    named.add((recording.frames().size() > 1 ? "frame " + (number + 1) + " " : "") + "pattern "
                            + (i / width + 1) + " channel " + (i % width + 1));
                }
            }
            IntStream.range(0, places.length)
                    .filter(i -> !Double.isNaN(places[i]))
                    .forEach(i -> frame[(int) places[i]] = values[i]);
        }
        Notices.add(file, "no reading is negative, so they are taken as magnitudes and given the model's signs");
        if (uncertain > 0) {
            Notices.add(
                    file,
                    "the sign is uncertain for " + uncertain + (uncertain == 1 ? " reading" : " readings")
                            + " of up to " + Numbers.rounded(100 * largest, 2) + "% of the root mean square ("
                            + String.join(", ", named) + (uncertain > named.size() ? ", ..." : "")
                            + "); the likelier sign is used, and an empty cell leaves a reading out");
        }
    }

    /** A frame by pattern and channel. */
    private double[] used(double[] frame) {
        return Vectors.of(places.length, i -> Double.isNaN(places[i]) ? Double.NaN : frame[(int) places[i]]);
    }

    private PatternTable potentials(double conductivity, double contactImpedance) {
        Mesh mesh = recording.body().mesh();
        return new ForwardModel(recording.body())
                .potentials(
                        Vectors.of(mesh.elementCount(), element -> conductivity),
                        Vectors.of(mesh.electrodeCount(), electrode -> contactImpedance),
                        protocol.currents());
    }

    /** Single-ended magnitudes depend on the instrument's zero: the mean, or whichever electrode fits best. */
    private PatternTable channels(PatternTable potentials, double[] magnitudes) {
        PatternTable own = protocol.channels();
        if (!protocol.isSingleEnded()) {
            return own;
        }
        int electrodes = own.electrodes();
        IntFunction<PatternTable> against =
                zero -> new PatternTable(electrodes, Vectors.of(electrodes * electrodes, i -> {
                    int channel = i / electrodes;
                    double share = zero < 0 ? 1.0 / electrodes : i % electrodes == zero ? 1 : 0;
                    return own.get(channel, i % electrodes) - share * own.get(channel, channel);
                }));
        double[] likeness = Vectors.of(electrodes + 1, candidate -> {
            double[] model = Vectors.of(magnitudes.length, i -> {
                int pattern = i / electrodes;
                double zero = candidate == 0 ? 0 : potentials.get(pattern, candidate - 1);
                return Math.abs(potentials.get(pattern, i % electrodes) - zero) + 0 * magnitudes[i];
            });
            return Arrays.stream(Vectors.product(model, magnitudes))
                            .filter(Double::isFinite)
                            .sum()
                    / Vectors.rms(model);
        });
        return against.apply(Vectors.greatest(likeness) - 1);
    }
}
