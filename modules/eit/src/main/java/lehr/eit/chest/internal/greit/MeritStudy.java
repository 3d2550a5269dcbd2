package lehr.eit.chest.internal.greit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.chest.FiguresOfMerit;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ChestShape;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.imaging.internal.greit.PointSpread;
import lehr.eit.imaging.internal.greit.Points;
import lehr.eit.imaging.internal.greit.Training;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.PixelGrid;

/** Measures the chest imager by GREIT's figures of merit, on a simulated cylinder. */
public final class MeritStudy {
    private static final double[] RADII = {0.05, 0.3, 0.5, 0.7, 0.85};

    /** The targets are simulated on a finer mesh, and lie between those of the training. */
    private static final double ELEMENT_SIZE = 0.06;

    private static final int TARGETS = 62;
    private static final double BAND = 0.015;

    private MeritStudy() {}

    /** On 16 electrodes with adjacent drive. */
    public static List<FiguresOfMerit> measure(Training training) {
        ChestGeometry cylinder = ChestGeometry.even(ChestShape.CIRCLE.wall(), ChestShape.CIRCLE, 16, 90, true);
        List<Quadrupole> readings = Ring.ADJACENT.readings();
        ChestImager imager = new ChestImager(cylinder, ChestModel.of(cylinder), readings, training);
        Matrix matrix = imager.greit.matrix();
        ChestModel truth = new ChestModel(cylinder, ELEMENT_SIZE, cylinder.conductivity());
        PixelGrid grid = PixelGrid.around(truth.section, TARGETS);
        Matrix signals = truth.jacobian(grid, readings, 0);
        Points targets = Points.pixels(truth.section, grid);
        double[] distances = Vectors.of(targets.count(), i -> Math.hypot(targets.x[i], targets.y[i]));
        List<FiguresOfMerit> figures = new ArrayList<>();
        for (double radius : RADII) {
            int[] ring = IntStream.range(0, distances.length)
                    .filter(i -> Math.abs(distances[i] - radius) < BAND)
                    .toArray();
            double[] sums = new double[5];
            for (int i : ring) {
                double[] image = matrix.times(signals.row(i));
                PointSpread spread = PointSpread.of(imager.grid.centres, image);
                sums[0] += spread.sum();
                sums[1] += distances[i] - Math.hypot(spread.x(), spread.y());
                sums[2] += Math.sqrt(spread.share());
                sums[3] += spread.deformation(imager.grid.centres, image, Math.PI);
                sums[4] += spread.ringing();
            }
            double[] means = Vectors.scaled(1.0 / ring.length, sums);
            figures.add(new FiguresOfMerit(radius, means[0], means[1], means[2], means[3], means[4]));
        }
        return figures;
    }
}
