package lehr.aircraft.internal.lattice;

import lehr.files.Numbers;

/**
 * A panel distribution: uniform, cosine or sine spacing.
 *
 * @param count panels
 * @param kind as in AVL: 0 or 3 uniform, 1 cosine (dense at both ends), 2 sine (dense at the start), -2 sine (dense at
 *     the end); values between blend these
 */
public record Spacing(int count, double kind) {

    /** Checks both. */
    public Spacing {
        if (count < 1 || count > Lattice.MOST_PANELS || !(Math.abs(kind) <= 3)) {
            throw new IllegalArgumentException("expected 1 to " + Lattice.MOST_PANELS
                    + " panels and a spacing from -3 to 3, found " + count + " and " + Numbers.brief(kind));
        }
    }

    /** Along a span: where the edge with this index lies. A strip's control points lie at the half indices. */
    public double alongSpan(double index) {
        double share = index / count;
        return blend(share, share, share);
    }

    /**
     * The x/c this many quarters into a panel. By the 1/4-3/4 rule the bound vortex lies at one quarter, and the
     * control point at three.
     */
    double alongChord(int panel, double quarters) {
        double steps = 4 * panel + quarters;
        return blend(
                steps / (4 * count), (steps + 1) / (4 * count + 2), (kind > 0 ? steps + 1 : steps) / (4 * count + 1));
    }

    /** The x/c at which the panel with this index starts; 1 for the index after the last. */
    double panelEdge(int panel) {
        return panel == 0 ? 0 : panel == count ? 1 : alongChord(panel, 0);
    }

    private double blend(double even, double cosine, double sine) {
        double size = Math.abs(kind);
        double ofCosine = Math.max(0, 1 - Math.abs(size - 1));
        double ofSine = Math.max(0, 1 - Math.abs(size - 2));
        return (1 - ofCosine - ofSine) * even
                + ofCosine * (1 - Math.cos(Math.PI * cosine)) / 2
                + ofSine * (kind > 0 ? 1 - Math.cos(Math.PI / 2 * sine) : Math.sin(Math.PI / 2 * sine));
    }
}
