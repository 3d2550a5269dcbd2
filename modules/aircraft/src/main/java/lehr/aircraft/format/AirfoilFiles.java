package lehr.aircraft.format;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import lehr.aircraft.format.internal.airfoil.OutlineFile;
import lehr.aircraft.format.internal.airfoil.PolarFile;
import lehr.aircraft.internal.airfoil.Polar;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.files.InputFiles;

/** Reads and writes airfoil coordinates, and reads polars. */
public final class AirfoilFiles {
    private AirfoilFiles() {}

    /** Coordinates in Selig's order or in Lednicer's, at any scale. What is passed over gets a notice. */
    public static Shape shape(Path file) {
        return new OutlineFile(file, InputFiles.text(file, OutlineFile.LIMIT_MEGABYTES)).shape();
    }

    /** Coordinates as AVL and XFOIL read them rightly: Selig's order, under a name that cannot pass for a number. */
    public static String text(String name, Shape shape) {
        return "Airfoil " + name.replaceAll("\\p{Cc}", " ") + "\n"
                + shape.outline().stream()
                        .map(point -> String.format(Locale.ROOT, "%.6f %.6f\n", point[0], point[1]))
                        .collect(Collectors.joining());
    }

    /** A polar at a fixed Reynolds number, as XFOIL or XFLR5 saves it. */
    public static Polar polar(Path file) {
        return PolarFile.read(file, InputFiles.text(file, OutlineFile.LIMIT_MEGABYTES));
    }
}
