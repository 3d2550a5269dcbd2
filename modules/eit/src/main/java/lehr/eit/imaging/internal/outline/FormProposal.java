package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Proposes a geometric form in place of an outline. Current hardly enters a hollow, so forms are matched by their
 * convex hulls' support functions first, and then by how far they stick out of the outline.
 */
final class FormProposal {
    private static final int DIRECTIONS = 48;

    /** A family's chance goes as its mean squared mismatch to minus this power, down to a mismatch in domain radii. */
    private static final double SELECTIVITY = 2.5;

    private static final double BLUR = 0.012;

    /** This many families are compared, each drawn in this many proportions. */
    private static final int FAMILIES = 8;

    private static final int SAMPLES = 4;

    /** The weights, beside the hull's, of a form's points outside the outline, and of those inside it. */
    private static final double OUTSIDE = 1;

    private static final double INSIDE = 0.03;
    private static final int POINT_STRIDE = 3;

    private static final List<Family> FORMS = Arrays.stream(Family.values())
            .filter(family -> family != Family.FOURIER)
            .toList();

    private final FlatInclusion target;

    /** The target's support function, without the first harmonic, which is its place. */
    private final double[] support;

    private final double[] place;
    private double leastMismatch = Double.POSITIVE_INFINITY;
    private Supplier<FlatInclusion> best;

    private FormProposal(FlatInclusion target, double[] support) {
        this.target = target;
        this.support = support;
        place = removePlace(support);
        best = () -> target;
    }

    /** Draws a few families, and then one of them by its prior and its mismatch (the Gumbel-max trick). */
    static FlatInclusion like(FlatInclusion target, UniformRandomProvider random) {
        double[] weights = FORMS.stream()
                .mapToDouble(family -> family == target.family && family.symmetry != 1 ? 0 : Math.sqrt(family.percent))
                .toArray();
        double floor = Math.pow(BLUR * target.domain.radius, 2);
        double[] support = support(target.curve.x, target.curve.y);
        double bestScore = Double.NEGATIVE_INFINITY;
        Supplier<FlatInclusion> best = () -> target;
        for (int i = 0; i < FAMILIES; i++) {
            int drawn = Vectors.drawn(weights, random);
            Family family = FORMS.get(drawn);
            FormProposal proposal = new FormProposal(target, support.clone());
            for (int sample = 0; sample < (family.proportions == 0 ? 1 : SAMPLES); sample++) {
                proposal.offer(
                        family,
                        Vectors.scaled(sample == 0 ? 0 : 0.8, Vectors.normal(family.proportions, random)),
                        random);
            }
            double score = StrictMath.log(weights[drawn]) / 2
                    - SELECTIVITY * StrictMath.log(proposal.leastMismatch + floor)
                    - StrictMath.log(-StrictMath.log(random.nextDouble()));
            weights[drawn] = 0;
            if (score > bestScore) {
                bestScore = score;
                best = proposal.best;
            }
        }
        return best.get();
    }

    /** Tries the best angle in each quarter of the circle, since a hull says little of where a hollow lies. */
    private void offer(Family family, double[] proportions, UniformRandomProvider random) {
        double[][] unit = FormOutline.of(family, proportions);
        double[] own = support(unit[0], unit[1]);
        double[] ownPlace = removePlace(own);
        double norm = Vectors.dot(own, own);
        int quarter = DIRECTIONS / 4;
        int start = random.nextInt(DIRECTIONS);
        for (int part = 0; part < (family.symmetry == 0 ? 1 : (3 + family.symmetry) / family.symmetry); part++) {
            int from = start + part * quarter;
            double[] products = Vectors.of(quarter, turn -> product(own, from + turn));
            int greatest = Vectors.greatest(products);
            int turn = family.symmetry == 0 ? 0 : from + greatest;
            double radius = Math.max(FlatInclusion.LEAST_RADIUS * target.domain.radius, products[greatest] / norm);
            double cos = radius * UnitCircle.cos(turn, DIRECTIONS);
            double sin = radius * UnitCircle.sin(turn, DIRECTIONS);
            double[] centre = {
                place[0] - cos * ownPlace[0] + sin * ownPlace[1], place[1] - sin * ownPlace[0] - cos * ownPlace[1]
            };
            double mismatch =
                    (Vectors.dot(support, support) - products[greatest] * products[greatest] / norm) / DIRECTIONS;
            for (int i = 0; i < family.vertices && mismatch < leastMismatch; i += POINT_STRIDE) {
                double depth = target.curve
                        .nearest(
                                centre[0] + cos * unit[0][i] - sin * unit[1][i],
                                centre[1] + sin * unit[0][i] + cos * unit[1][i])
                        .depth();
                mismatch += (depth < 0 ? OUTSIDE : INSIDE) * depth * depth * POINT_STRIDE / family.vertices;
            }
            if (mismatch < leastMismatch) {
                leastMismatch = mismatch;
                double[] outline = new double[Math.min(1, family.symmetry) + proportions.length + FormOutline.WAVES];
                System.arraycopy(proportions, 0, outline, Math.min(1, family.symmetry), proportions.length);
                best = () -> new FlatInclusion(
                        target.domain,
                        family,
                        target.material,
                        2 * Math.PI * turn / DIRECTIONS,
                        FlatInclusion.parameters(
                                target.domain, centre, radius, target.parameters[FlatInclusion.CONTRAST], outline));
            }
        }
    }

    private double product(double[] own, int turn) {
        double sum = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            sum += own[i] * support[(i + turn) % DIRECTIONS];
        }
        return sum;
    }

    private static double[] support(double[] x, double[] y) {
        double[] support = new double[DIRECTIONS];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double cos = UnitCircle.cos(direction, DIRECTIONS);
            double sin = UnitCircle.sin(direction, DIRECTIONS);
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < x.length; i++) {
                double reach = cos * x[i] + sin * y[i];
                most = reach > most ? reach : most;
            }
            support[direction] = most;
        }
        return support;
    }

    /** Centres a support function on its Steiner point, and gives that. */
    private static double[] removePlace(double[] support) {
        double[] cos = Vectors.of(DIRECTIONS, i -> UnitCircle.cos(i, DIRECTIONS));
        double[] sin = Vectors.of(DIRECTIONS, i -> UnitCircle.sin(i, DIRECTIONS));
        double[] place = {2 * Vectors.dot(support, cos) / DIRECTIONS, 2 * Vectors.dot(support, sin) / DIRECTIONS};
        Arrays.setAll(support, i -> support[i] - place[0] * cos[i] - place[1] * sin[i]);
        return place;
    }
}
