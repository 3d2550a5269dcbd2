package lehr.eit.imaging.internal.greit;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.outline.Domain;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** Small targets on a grid over a cross-section, and the normalised readings that each one causes. */
public final class TrainingTargets {
    /** Targets a side. */
    private static final int SIDE = 40;

    /** Targets nearer the wall than this many radii are left out, since a mesh resolves their fields poorly. */
    private static final double MARGIN = 0.07;

    /** The noise figure is that of the targets within this of half the radius. */
    private static final double BAND = 0.02;

    /** One row a target. */
    public final Matrix signals;

    /** The radius of a disk of the body's area. */
    final double radius;

    final Points places;

    /** 0 at the deepest point, and 1 at the wall. */
    final double[] eccentricity;

    /** How likely a change is at each target, up to a factor. */
    final double[] density;

    /** The Jacobian has a row for each pixel of a grid that lies in the body. The density is a function of x and y. */
    public TrainingTargets(Mesh section, Function<PixelGrid, Matrix> jacobian, DoubleBinaryOperator density) {
        PixelGrid grid = PixelGrid.around(section, SIDE);
        Points all = Points.pixels(section, grid);
        Domain domain = new Domain(section);
        radius = Math.sqrt(domain.area / Math.PI);
        double[] depth = Vectors.of(all.count(), i -> domain.clearance(all.x[i], all.y[i])[0]);
        double deepest = depth[Vectors.greatest(depth)] + grid.side() / SIDE / 2;
        double margin = Math.min(MARGIN * radius, deepest / 4);
        int[] kept =
                IntStream.range(0, depth.length).filter(i -> depth[i] > margin).toArray();
        places = new Points(Vectors.pick(all.x, kept), Vectors.pick(all.y, kept));
        eccentricity = Vectors.of(kept.length, i -> 1 - depth[kept[i]] / deepest);
        this.density = Vectors.of(kept.length, i -> density.applyAsDouble(places.x[i], places.y[i]));
        Matrix rows = jacobian.apply(grid);
        signals = Matrix.of(kept.length, rows.columns, target -> rows.row(kept[target]));
    }

    /** The signals of the targets at half the radius, or as near to it as any is. */
    Matrix halfway() {
        double[] off = Vectors.of(eccentricity.length, i -> Math.abs(eccentricity[i] - 0.5));
        double band = Math.max(BAND, Arrays.stream(off).min().orElseThrow());
        return Matrix.of(IntStream.range(0, off.length)
                .filter(i -> off[i] <= band)
                .mapToObj(signals::row)
                .toList());
    }
}
