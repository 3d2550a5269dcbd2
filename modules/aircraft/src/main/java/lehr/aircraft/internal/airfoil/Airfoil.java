package lehr.aircraft.internal.airfoil;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.files.Numbers;

/**
 * A shape and its polars. Between polars it interpolates in ln Re. Above the highest it uses that polar. Below the
 * lowest it extrapolates conservatively: the lift limits scale with the square root of Re, and drag with 1/Re.
 * Immutable.
 */
public final class Airfoil {
    /** A polar is compared with the mean line at this share of the maximum lift, near the lift-off. */
    private static final double MATCHED_LIFT_SHARE = 0.75;

    private static final double TYPICAL_REYNOLDS = 300_000;
    private static final double ANGLE_TOLERANCE_DEGREES = 2;
    private static final double MOMENT_TOLERANCE = 0.04;

    private final String name;
    private final Shape shape;
    private final MeanLine meanLine;
    private final GlauertSeries camber;
    private final Polar[] polars;
    private final Curve indexByLogReynolds;
    private final Polar typical;

    /** An airfoil with one or more polars, each at its own Reynolds number. */
    public Airfoil(String name, Shape shape, List<Polar> polars) {
        this.name = name;
        this.shape = shape;
        meanLine = shape.meanLine();
        camber = GlauertSeries.of(meanLine);
        this.polars = polars.stream()
                .sorted(Comparator.comparingDouble(Polar::reynolds))
                .toArray(Polar[]::new);
        double[] logs = Arrays.stream(this.polars)
                .mapToDouble(polar -> Math.log(polar.reynolds))
                .distinct()
                .toArray();
        if (logs.length == 0 || logs.length < polars.size()) {
            throw new IllegalArgumentException("expected one or more polars, each at its own Reynolds number");
        }
        indexByLogReynolds =
                new Curve(logs, IntStream.range(0, logs.length).asDoubleStream().toArray());
        typical = this.polars[(int) Math.round(indexByLogReynolds.at(Math.log(TYPICAL_REYNOLDS)))];
    }

    /** Its name in the catalogue. */
    public String name() {
        return name;
    }

    /** Its outline. */
    public Shape shape() {
        return shape;
    }

    /** The Reynolds number of its lowest polar. */
    public double lowestReynolds() {
        return polars[0].reynolds;
    }

    /** The mean line of its outline. */
    public GlauertSeries camber() {
        return camber;
    }

    /** That mean line as AVL takes it from the outline. */
    public MeanLine meanLine() {
        return meanLine;
    }

    /**
     * How much more angle of attack its polar needs than its mean line does, in radians, near the lift-off. The
     * boundary layer takes that much off the camber.
     */
    public double viscousLag() {
        return typical.zeroLiftAngle(MATCHED_LIFT_SHARE * typical.maximumLift()) - camber.zeroLiftAngle();
    }

    /**
     * A warning about the first polar whose zero-lift angle or moment is far from that of thin-airfoil theory for the
     * outline, as when the two are of different sections.
     */
    public Optional<String> misfit() {
        double angle = Math.toDegrees(camber.zeroLiftAngle());
        for (Polar polar : polars) {
            double lift = MATCHED_LIFT_SHARE * polar.maximumLift();
            double polarAngle = Math.toDegrees(polar.zeroLiftAngle(lift));
            if (!fits(polarAngle, angle, ANGLE_TOLERANCE_DEGREES)
                    || !fits(polar.momentAt(lift), camber.moment(), MOMENT_TOLERANCE)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "The polar of airfoil %s at Re %s does not fit its coordinates: it has a zero-lift angle of"
                                + " %.1f deg and a moment coefficient of %.3f, where thin-airfoil theory gives %.1f deg"
                                + " and %.3f. Are both files of the same section?",
                        name,
                        Numbers.brief(polar.reynolds),
                        polarAngle,
                        polar.momentAt(lift),
                        angle,
                        camber.moment()));
            }
        }
        return Optional.empty();
    }

    /** The boundary layer removes up to 40% of the camber's effect, and thickness adds up to 10%. */
    private static boolean fits(double found, double theory, double tolerance) {
        return Math.abs(found - 0.85 * theory) <= 0.25 * Math.abs(theory) + tolerance;
    }

    /** Its moment coefficient about the quarter chord, at half its maximum lift. */
    public double moment() {
        return typical.momentAt(typical.maximumLift() / 2);
    }

    /** Its greatest lift coefficient at the Reynolds number nearest 300,000. */
    public double typicalMaximumLift() {
        return typical.maximumLift();
    }

    /** The section at one Reynolds number. */
    public Section at(double reynolds) {
        double index = indexByLogReynolds.at(Math.log(reynolds));
        int below = (int) index;
        return new Section(
                polars[below],
                polars[Math.min(below + 1, polars.length - 1)],
                index - below,
                Math.min(1, reynolds / lowestReynolds()));
    }

    /** An airfoil at one Reynolds number. */
    public static final class Section {
        private final Polar below;
        private final Polar above;
        private final double share;
        private final double lowReynoldsRatio;

        private Section(Polar below, Polar above, double share, double lowReynoldsRatio) {
            this.below = below;
            this.above = above;
            this.share = share;
            this.lowReynoldsRatio = lowReynoldsRatio;
        }

        /** The greatest lift coefficient. */
        public double maximumLift() {
            return Math.sqrt(lowReynoldsRatio) * interpolate(below.drag.last(), above.drag.last());
        }

        /** The least lift coefficient that the polars reach. */
        public double minimumLift() {
            double least = interpolate(below.drag.first(), above.drag.first());
            return least < 0 ? Math.sqrt(lowReynoldsRatio) * least : least;
        }

        /** The drag coefficient at a lift coefficient. */
        public double drag(double lift) {
            return interpolate(below.dragAt(lift), above.dragAt(lift)) / lowReynoldsRatio;
        }

        private double interpolate(double low, double high) {
            return low + share * (high - low);
        }
    }
}
