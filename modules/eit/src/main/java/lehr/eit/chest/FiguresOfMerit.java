package lehr.eit.chest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.greit.Greit;
import lehr.eit.chest.internal.greit.PointSpread;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ChestShape;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.PixelGrid;

/**
 * GREIT's figures of merit on a uniform cylinder of radius 1, as means over the targets at one distance from its axis.
 *
 * @param radius that distance
 * @param amplitude the image's sum, which is ideally 1
 * @param positionError the target's radius less that of the image's centre
 * @param resolution the square root of the share of the disk that the image covers
 * @param ringing the negative pixels' sum over the image's own
 */
public record FiguresOfMerit(double radius, double amplitude, double positionError, double resolution, double ringing) {
    private static final double[] RADII = {0.05, 0.3, 0.5, 0.7, 0.85};

    /** The targets are simulated on a finer mesh, and lie between those of the training. */
    private static final double ELEMENT_SIZE = 0.06;

    private static final int TARGETS = 62;
    private static final double BAND = 0.015;

    /** For the chest imager on 16 electrodes with adjacent drive, at a noise figure that is 0.5 by default. */
    public static List<FiguresOfMerit> measure(double noiseFigure) {
        ChestGeometry cylinder = ChestGeometry.even(ChestShape.CIRCLE.wall(), ChestShape.CIRCLE, 16, 90, true);
        List<Quadrupole> readings = Ring.ADJACENT.readings();
        Greit greit = new Greit(cylinder, ChestModel.of(cylinder), readings, noiseFigure);
        Matrix matrix = greit.matrix(Vectors.of(readings.size(), i -> 1));
        ChestModel truth = new ChestModel(cylinder, ELEMENT_SIZE, cylinder.conductivity());
        PixelGrid targets = PixelGrid.around(truth.section, TARGETS);
        Matrix signals = truth.jacobian(targets, readings, 0);
        double[] x = truth.coordinates(targets, 0);
        double[] y = truth.coordinates(targets, 1);
        List<FiguresOfMerit> figures = new ArrayList<>();
        for (double radius : RADII) {
            int[] ring = IntStream.range(0, x.length)
                    .filter(i -> Math.abs(Math.hypot(x[i], y[i]) - radius) < BAND)
                    .toArray();
            double[] sums = new double[4];
            for (int i : ring) {
                PointSpread spread = PointSpread.of(greit.grid, matrix.times(signals.row(i)));
                sums[0] += spread.sum();
                sums[1] += Math.hypot(x[i], y[i]) - Math.hypot(spread.x(), spread.y());
                sums[2] += Math.sqrt(spread.share());
                sums[3] += spread.ringing();
            }
            double[] means = Vectors.scaled(1.0 / ring.length, sums);
            figures.add(new FiguresOfMerit(radius, means[0], means[1], means[2], means[3]));
        }
        return figures;
    }
}
