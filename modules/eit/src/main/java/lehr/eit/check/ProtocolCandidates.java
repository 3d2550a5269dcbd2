package lehr.eit.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.eit.forward.Drives;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.inverse.Recording;
import lehr.eit.mesh.Mesh;

/** Identifies a frame's protocol: tries other skips, orders and signs, and scores each by its fit to a uniform body. */
final class ProtocolCandidates {
    /** Contacts from good to poor: their impedance times the conductivity, as shares of the body's size. */
    private static final double[] CONTACT_LENGTHS = {0.001, 0.02, 0.15};

    /** A candidate replaces the best so far only if its residual is below this fraction of that one's. */
    private static final double IMPROVEMENT_RATIO = 0.9;

    private final Recording recording;
    private final Protocol stated;
    private final double[] frame;
    private final int electrodes;
    /** For each contact, the potentials of a unit current from each electrode to the last. */
    private final List<PatternTable> unitPotentials;

    /** Whether no reading is negative, so that they may be magnitudes. */
    private final boolean unsigned;

    private Rival best = new Rival("", Double.POSITIVE_INFINITY);

    ProtocolCandidates(Recording recording) {
        this.recording = recording;
        stated = recording.protocol();
        frame = recording.frames().get(0);
        unsigned = Arrays.stream(recording.arranged(stated, frame).toArray()).noneMatch(value -> value < 0);
        Mesh mesh = recording.body().mesh();
        electrodes = mesh.electrodeCount();
        PatternTable units = new PatternTable(
                electrodes,
                IntStream.range(0, electrodes * electrodes)
                        .mapToDouble(
                                i -> (i % (electrodes + 1) == 0 ? 1 : 0) - (i % electrodes == electrodes - 1 ? 1 : 0))
                        .toArray());
        ForwardModel model = new ForwardModel(recording.body());
        unitPotentials = Arrays.stream(CONTACT_LENGTHS)
                .mapToObj(length -> model.potentials(
                        DoubleStream.generate(() -> 1)
                                .limit(mesh.elementCount())
                                .toArray(),
                        DoubleStream.generate(() -> length * mesh.size())
                                .limit(electrodes)
                                .toArray(),
                        units))
                .toList();
    }

    /** The candidate that fits best. On a tie it is the first tried, which differs least from the stated protocol. */
    Rival best() {
        List<PatternTable> own = potentials(stated.currents());
        consider(stated, frame, own, "");
        Rival asStated = best;
        tryReorderings(own);
        boolean usualChannels = stated.channels().patterns() == electrodes;
        if (usualChannels) {
            tryMeasurePatterns(
                    stated.currents(),
                    own,
                    "",
                    IntStream.range(0, electrodes - 1).toArray());
        }
        for (int skip = 0;
                usualChannels && stated.currents().patterns() == electrodes && skip < electrodes - 1;
                skip++) {
            PatternTable currents = Drives.skipping(electrodes, skip, 1);
            tryMeasurePatterns(
                    currents,
                    potentials(currents),
                    "drive = \"skip\", skip = " + skip + ", ",
                    IntStream.of(0, skip).distinct().toArray());
        }
        // Any two sets of magnitudes are somewhat alike, so a slightly better fit means nothing.
        return unsigned && best.residual() > DataCheck.ALTERNATIVE_RATIO * asStated.residual() ? asStated : best;
    }

    private void tryMeasurePatterns(PatternTable currents, List<PatternTable> potentials, String drive, int[] skips) {
        Map<String, PatternTable> kinds = new LinkedHashMap<>();
        kinds.put("measure = \"single-ended\"", Protocol.singleChannels(electrodes, 1));
        Arrays.stream(skips)
                .forEach(skip -> kinds.put(
                        "measure = \"differential\", measure_skip = " + skip,
                        Protocol.differentialChannels(electrodes, skip, 1)));
        kinds.forEach((measure, channels) -> {
            for (boolean rotating : new boolean[] {false, true}) {
                Protocol protocol = new Protocol(currents, channels, stated.driven(), rotating, stated.neighbours());
                if (protocol.count() == frame.length) {
                    consider(
                            protocol,
                            frame,
                            potentials,
                            "[protocol] " + drive + measure + ", order = \"" + (rotating ? "rotating" : "fixed")
                                    + "\"");
                }
            }
        });
    }

    private void tryReorderings(List<PatternTable> own) {
        int patterns = stated.currents().patterns();
        int width = frame.length / patterns;
        if (width * patterns == frame.length) {
            consider(
                    stated,
                    permuted(i -> i % width * patterns + i / width),
                    own,
                    "the file listing channel after channel, not pattern after pattern");
            consider(
                    stated,
                    permuted(i -> (patterns - 1 - i / width) * width + i % width),
                    own,
                    "the patterns in reverse order");
            for (int shift = 0; shift < width; shift++) {
                int by = shift;
                consider(
                        stated,
                        permuted(i -> i / width * width + (i + by) % width),
                        own,
                        "channel 1 standing in column " + (by + 1) + " of the file");
                consider(
                        stated,
                        permuted(i -> i / width * width + Math.floorMod(by - i, width)),
                        own,
                        "the channels in reverse order, channel 1 standing in column " + (by + 1) + " of the file");
            }
        }
    }

    private double[] permuted(IntUnaryOperator source) {
        return IntStream.range(0, frame.length)
                .mapToDouble(i -> frame[source.applyAsInt(i)])
                .toArray();
    }

    private List<PatternTable> potentials(PatternTable currents) {
        return unitPotentials.stream()
                .map(response -> new PatternTable(
                        electrodes,
                        IntStream.range(0, currents.patterns())
                                .boxed()
                                .flatMapToDouble(pattern -> {
                                    double[] sum = new double[electrodes];
                                    for (int driven = 0; driven < electrodes; driven++) {
                                        for (int e = 0; currents.get(pattern, driven) != 0 && e < electrodes; e++) {
                                            sum[e] += currents.get(pattern, driven) * response.get(driven, e);
                                        }
                                    }
                                    return Arrays.stream(sum);
                                })
                                .toArray()))
                .toList();
    }

    private void consider(Protocol protocol, double[] readings, List<PatternTable> potentials, String advice) {
        PatternTable arranged = recording.arranged(protocol, readings);
        double[] data = (protocol.isSingleEnded() ? arranged.centred() : arranged).toArray();
        for (PatternTable one : potentials) {
            double[] model = one.weighted(protocol.channels()).toArray();
            Arrays.setAll(model, i -> Double.isNaN(data[i]) ? data[i] : model[i]);
            double cosine = cosine(
                    data,
                    protocol.isSingleEnded()
                            ? new PatternTable(electrodes, model).centred().toArray()
                            : model);
            double residual = relativeResidual(cosine);
            if (residual < IMPROVEMENT_RATIO * best.residual()) {
                String sign = advice.startsWith("[protocol]")
                        ? (cosine < 0 ? ", sign = -1" : ", sign = 1")
                        : cosine < 0 ? (advice.isEmpty() ? "" : ", and ") + "the opposite sign (protocol.sign)" : "";
                best = new Rival(advice + sign, residual);
            }
            if (unsigned && !protocol.isSingleEnded()) {
                double magnitudeCosine =
                        cosine(data, Arrays.stream(model).map(Math::abs).toArray());
                double magnitudeResidual = relativeResidual(magnitudeCosine);
                best = magnitudeResidual < IMPROVEMENT_RATIO * best.residual()
                        ? new Rival(advice, magnitudeResidual)
                        : best;
            }
        }
    }

    /** The relative residual of the best scaling of a model that has this cosine with the data. */
    private static double relativeResidual(double cosine) {
        return Math.sqrt(Math.max(0, 1 - cosine * cosine));
    }

    /** The cosine similarity of two vectors, over the entries that are NaN in neither. */
    static double cosine(double[] a, double[] b) {
        double ab = 0;
        double aa = 0;
        double bb = 0;
        for (int i = 0; i < a.length; i++) {
            if (!Double.isNaN(a[i] + b[i])) {
                ab += a[i] * b[i];
                aa += a[i] * a[i];
                bb += b[i] * b[i];
            }
        }
        return ab / Math.sqrt(aa * bb);
    }
}
