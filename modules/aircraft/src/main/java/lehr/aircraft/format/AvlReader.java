package lehr.aircraft.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import lehr.aircraft.format.internal.avl.AvlCamberReader;
import lehr.aircraft.format.internal.avl.AvlLines;
import lehr.aircraft.format.internal.avl.AvlSurfaceReader;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Reads an AVL geometry file. A keyword that would change the results and is not supported is refused by name. */
public final class AvlReader {
    /** Coefficients are divided by the reference sizes, and must stay finite. */
    private static final double SMALLEST = 1e-12;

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
        double[] symmetry = lines.numbers(3, "iYsym, iZsym and Zsym");
        if (!DoubleStream.of(symmetry[0], symmetry[1]).allMatch(flag -> flag == 0 || flag == 1)) {
            throw lines.error("iYsym and iZsym other than 0 and 1 are not supported");
        }
        double[] sizes = lines.numbers(3, "Sref, Cref and Bref");
        if (Arrays.stream(sizes, 0, 3).anyMatch(size -> size < SMALLEST)) {
            throw lines.error("expected Sref, Cref and Bref above 0, and at least " + Numbers.brief(SMALLEST));
        }
        double[] point = lines.numbers(3, "Xref, Yref and Zref");
        Set<String> notes = new LinkedHashSet<>();
        if (lines.numbersFollow() && lines.numbers(1, "CDp")[0] != 0) {
            notes.add("CDp is not used: the drag is induced drag alone");
        }
        List<Surface> surfaces = new ArrayList<>();
        AvlCamberReader cambers = new AvlCamberReader(lines);
        boolean halfModel = symmetry[0] == 1;
        int number = 1;
        do {
            String line = lines.line("SURFACE");
            if (!AvlLines.keyword(line).equals("SURF")) {
                throw AvlSurfaceReader.unsupported(lines, line);
            }
            Surface surface = new AvlSurfaceReader(lines, cambers, notes, number).read(line, halfModel);
            surfaces.add(surface);
            // In AVL the image of YDUPLICATE takes the next number, and that of iYsym none.
            number += surface.mirror().isPresent() && !halfModel ? 2 : 1;
        } while (lines.peek().isPresent());
        Lattice lattice = new Lattice(surfaces);
        OptionalDouble ground = symmetry[1] == 1 ? OptionalDouble.of(symmetry[2]) : OptionalDouble.empty();
        if (ground.isPresent()
                && lattice.strips().stream().anyMatch(strip -> strip.centre().z() <= symmetry[2])) {
            throw new InputException(
                    lines.file, "a surface lies on or under the ground at Zsym = " + Numbers.brief(symmetry[2]));
        }
        return new AvlModel(
                title,
                mach,
                ground,
                new Reference(sizes[0], sizes[1], sizes[2], new Vector3(point[0], point[1], point[2])),
                lattice,
                List.copyOf(notes));
    }
}
