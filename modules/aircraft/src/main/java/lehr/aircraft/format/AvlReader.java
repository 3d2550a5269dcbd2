package lehr.aircraft.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lehr.aircraft.format.internal.avl.AvlBodyReader;
import lehr.aircraft.format.internal.avl.AvlCamberReader;
import lehr.aircraft.format.internal.avl.AvlLines;
import lehr.aircraft.format.internal.avl.AvlSurfaceReader;
import lehr.aircraft.internal.lattice.Body;
import lehr.aircraft.internal.lattice.Images;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;

/** Reads an AVL geometry file. */
public final class AvlReader {
    /** Coefficients are divided by the reference sizes, and must stay finite. */
    private static final double SMALLEST = 1e-12;

    /** From this Mach number, compressibility changes the lift by about half a percent. */
    private static final double NOTABLE_MACH = 0.1;

    private AvlReader() {}

    /** The model in a file of at most 4 MB. Airfoil files are looked for beside it. */
    public static AvlModel read(Path file) {
        AvlLines lines = new AvlLines(file);
        try {
            return model(lines);
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    private static AvlModel model(AvlLines lines) {
        String title = lines.line("a title");
        double mach = lines.numbers(1, "the Mach number")[0];
        if (mach < 0 || mach >= 1) {
            throw lines.error("found Mach " + Numbers.brief(mach) + ", expected 0 or more and below 1");
        }
        if (mach >= NOTABLE_MACH) {
            Notices.add(
                    lines.file,
                    "its Mach number of " + Numbers.brief(mach) + " is used unless a run case or --mach gives another."
                            + " AVL 3.40 starts at Mach 0 whatever the file says; --mach 0 gives its figures");
        }
        double[] symmetry = lines.numbers(3, "iYsym, iZsym and Zsym");
        int ySymmetry = (int) Math.signum((int) symmetry[0]);
        int zSymmetry = (int) Math.signum((int) symmetry[1]);
        Reference reference = reference(lines);
        Lattice lattice = lattice(lines, ySymmetry, new Images(Math.min(0, ySymmetry), zSymmetry, symmetry[2]));
        if (zSymmetry != 0) {
            requireOneSide(lines, lattice, symmetry[2], zSymmetry);
        }
        return new AvlModel(
                title,
                mach,
                zSymmetry == 1 ? OptionalDouble.of(symmetry[2]) : OptionalDouble.empty(),
                reference,
                lattice,
                lines.warnings());
    }

    private static Reference reference(AvlLines lines) {
        double[] sizes = Arrays.copyOf(lines.numbers(3, "Sref, Cref and Bref"), 3);
        if (Arrays.stream(sizes).anyMatch(size -> size <= 0)) {
            lines.warn("Sref, Cref or Bref is not above 0, so 1 is used for it, as in AVL.");
            Arrays.setAll(sizes, i -> sizes[i] <= 0 ? 1 : sizes[i]);
        }
        if (Arrays.stream(sizes).anyMatch(size -> size < SMALLEST)) {
            throw lines.error("expected Sref, Cref and Bref above 0, and at least " + Numbers.brief(SMALLEST));
        }
        double[] point = lines.numbers(3, "Xref, Yref and Zref");
        return new Reference(
                sizes[0],
                sizes[1],
                sizes[2],
                new Vector3(point[0], point[1], point[2]),
                lines.numbersFollow() ? lines.numbers(1, "CDp")[0] : 0);
    }

    private static Lattice lattice(AvlLines lines, int ySymmetry, Images planes) {
        List<Surface> surfaces = new ArrayList<>();
        List<Body> bodies = new ArrayList<>();
        AvlCamberReader cambers = new AvlCamberReader(lines);
        int number = 1;
        while (surfaces.isEmpty() || lines.peek().isPresent()) {
            String line = lines.line("SURFACE");
            switch (AvlLines.keyword(line)) {
                case "SURF" -> {
                    Surface surface = new AvlSurfaceReader(lines, cambers, number).read(line, ySymmetry);
                    surfaces.add(surface);
                    // In AVL the image of YDUPLICATE takes the next number, and that of iYsym none.
                    number += surface.mirror().isPresent() && ySymmetry == 0 ? 2 : 1;
                }
                case "BODY" -> {
                    bodies.addAll(AvlBodyReader.read(lines, line, ySymmetry));
                    if (bodies.stream().mapToInt(body -> body.axis().size() - 1).sum() > AvlBodyReader.MOST_SEGMENTS) {
                        throw lines.error(
                                "the bodies have more than the limit of " + AvlBodyReader.MOST_SEGMENTS + " segments");
                    }
                }
                default -> lines.passOver(line);
            }
        }
        return new Lattice(surfaces, Lattice.Normals.BOUND_VORTEX, bodies, planes);
    }

    /** A hydrofoil lies under its free surface, and a wing over the ground. */
    private static void requireOneSide(AvlLines lines, Lattice lattice, double z, int sign) {
        boolean above =
                lattice.strips().stream().allMatch(strip -> strip.centre().z() > z);
        boolean below =
                lattice.strips().stream().allMatch(strip -> strip.centre().z() < z);
        if (sign > 0 && !above) {
            throw new InputException(lines.file, "a surface lies on or under the ground at Zsym = " + Numbers.brief(z));
        }
        if (!above && !below) {
            lines.warn("Surfaces lie on both sides of the plane at Zsym = " + Numbers.brief(z) + ", or in it.");
        }
    }
}
