package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Generators;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/** The moments of sample forms of each family, among which an object's likely forms and their angles are looked up. */
final class FormLibrary {
    /** The steps of a full turn. */
    private static final int ANGLES = 60;

    /** A family has this many samples for each of its proportions, up to a limit, and its median. */
    private static final int SAMPLES_A_PROPORTION = 4;

    private static final int MOST_SAMPLES = 10;

    /** How far a moment may lie from the nearest sample's, for each order. */
    private static final double SPACING = 0.03;

    private static final List<List<Sample>> SAMPLES = Arrays.stream(Family.values())
            .filter(family -> family != Family.FOURIER)
            .map(FormLibrary::samples)
            .toList();

    private final FlatInclusion fitted;
    private final EquilibriumMeasure.Frame frame;

    /** The misfit's residual, widened by the spacing: its matrix by moments, and last its target. */
    private final Matrix widened;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Sample(Family family, double[] proportions, EquilibriumMeasure.Frame frame, double[] moments) {}

    private record Match(Sample sample, int turn, double cost) {}

    private FormLibrary(FlatInclusion fitted, MomentModel model) {
        this.fitted = fitted;
        frame = model.frame;
        Matrix spread = model.whitening.scaledColumns(Vectors.of(
                EquilibriumMeasure.MOMENTS, k -> SPACING * Math.max(2, Math.floorDiv(k + 1, 2))));
        Matrix both = Matrix.stack(
                List.of(model.whitening.transposed(), Matrix.of(List.of(model.target))), model.target.length);
        widened = new Cholesky(spread.gram(), 1, 1).whiten(both.transposed()).transposed();
    }

    /** Forms in the place of a fitted object, the likeliest first. */
    static Stream<FlatInclusion> starts(FlatInclusion fitted, MomentModel model) {
        FormLibrary library = new FormLibrary(fitted, model);
        return SAMPLES.stream()
                .flatMap(library::matches)
                .sorted(Comparator.comparingDouble(Match::cost))
                .map(library::placed);
    }

    /** A family's best angles. One without symmetry gets two, since readings say little of where a hollow lies. */
    private Stream<Match> matches(List<Sample> samples) {
        Family family = samples.get(0).family;
        int turns = family.symmetry == 0 ? 1 : ANGLES / family.symmetry;
        Match[] best = new Match[turns];
        for (Sample sample : samples) {
            Matrix residuals = Matrix.of(turns, widened.rows, turn -> turned(sample.moments, turn))
                    .times(widened);
            double prior = Vectors.dot(sample.proportions, sample.proportions) / 4 - StrictMath.log(family.percent);
            for (int turn = 0; turn < turns; turn++) {
                double[] residual = residuals.row(turn);
                double cost = prior + Vectors.dot(residual, residual) / 2;
                if (best[turn] == null || cost < best[turn].cost) {
                    best[turn] = new Match(sample, turn, cost);
                }
            }
        }
        return IntStream.range(0, turns)
                .filter(turn -> best[turn].cost
                        <= Math.min(best[(turn + 1) % turns].cost, best[(turn + turns - 1) % turns].cost))
                .mapToObj(turn -> best[turn])
                .sorted(Comparator.comparingDouble(Match::cost))
                .limit(family.symmetry == 1 ? 2 : 1);
    }

    /** The moments of the turned form, and then -1. */
    private static double[] turned(double[] moments, int turn) {
        double[] turned = new double[moments.length + 1];
        for (int order = 1; order <= EquilibriumMeasure.ORDERS; order++) {
            double cos = UnitCircle.cos(order * turn, ANGLES);
            double sin = UnitCircle.sin(order * turn, ANGLES);
            turned[2 * order - 1] = cos * moments[2 * order - 1] - sin * moments[2 * order];
            turned[2 * order] = sin * moments[2 * order - 1] + cos * moments[2 * order];
        }
        turned[moments.length] = -1;
        return turned;
    }

    /** With the fitted object's capacity and first moment. */
    private FlatInclusion placed(Match match) {
        Family family = match.sample.family;
        EquilibriumMeasure.Frame own = match.sample.frame;
        double radius = frame.unit() / own.unit();
        double cos = radius * UnitCircle.cos(match.turn, ANGLES);
        double sin = radius * UnitCircle.sin(match.turn, ANGLES);
        double[] centre = {frame.x() - cos * own.x() + sin * own.y(), frame.y() - sin * own.x() - cos * own.y()};
        int angles = Math.min(1, family.symmetry);
        double[] outline = new double[angles + family.proportions + FormOutline.WAVES];
        System.arraycopy(match.sample.proportions, 0, outline, angles, family.proportions);
        return new FlatInclusion(
                fitted.domain,
                family,
                fitted.material,
                2 * Math.PI * match.turn / ANGLES,
                FlatInclusion.parameters(fitted.domain, centre, radius, 0, outline));
    }

    private static List<Sample> samples(Family family) {
        UniformRandomProvider random = Generators.seeded(family.vertices + family.proportions);
        return IntStream.rangeClosed(0, Math.min(MOST_SAMPLES, SAMPLES_A_PROPORTION * family.proportions))
                .mapToObj(i -> {
                    double[] proportions = family.proportions == 1
                            ? new double[] {(i - 2) * 0.7}
                            : Vectors.scaled(i == 0 ? 0 : 0.8, Vectors.normal(family.proportions, random));
                    double[][] points = FormOutline.of(family, proportions);
                    EquilibriumMeasure measure = new EquilibriumMeasure(new ClosedCurve(points[0], points[1]));
                    EquilibriumMeasure.Frame own = measure.ownFrame();
                    return new Sample(family, proportions, own, measure.moments(own));
                })
                .toList();
    }
}
