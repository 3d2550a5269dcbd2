package lehr.aircraft.format.internal.avl;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.aircraft.format.internal.airfoil.OutlineFile;
import lehr.aircraft.internal.airfoil.SideView;
import lehr.aircraft.internal.lattice.Body;
import lehr.aircraft.internal.lattice.Spacing;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.files.InputFiles;

/** Reads one BODY block of an AVL file. */
public final class AvlBodyReader {
    /** The most segments of all bodies together. */
    public static final int MOST_SEGMENTS = 2000;

    private AvlBodyReader() {}

    /** The body, and then any mirror image. */
    public static List<Body> read(AvlLines lines, String keywordLine, int ySymmetry) {
        Placement placement = new Placement(lines);
        String name = placement.name(keywordLine, "BODY");
        double[] counts = lines.numbers(2, "Nbody and Bspace");
        Spacing spacing = new Spacing(AvlLines.count(counts[0]), counts[1]);
        Optional<SideView> view = Optional.empty();
        while (lines.blockGoesOn()) {
            String line = lines.line("a keyword");
            if (AvlLines.keyword(line).equals("BFIL")) {
                view = Optional.of(sideView(lines, line));
            } else {
                placement.read(line);
            }
        }
        List<SideView.Section> sections = view.orElseThrow(() -> lines.error("body " + name + " has no BFILE"))
                .sections(IntStream.rangeClosed(0, spacing.count())
                        .mapToDouble(i -> Math.max(0, Math.min(1, spacing.alongSpan(i))))
                        .toArray());
        double thickening = Math.sqrt(Math.abs(placement.scale(1) * placement.scale(2)));
        Body body = new Body(
                name,
                sections.stream()
                        .map(section -> placement.placed(new Vector3(section.x(), 0, section.height())))
                        .toList(),
                sections.stream()
                        .map(section -> thickening * section.diameter() / 2)
                        .toList());
        double y = body.axis().get(0).y();
        OptionalDouble mirror = placement.mirror("body " + name, ySymmetry, y != 0);
        if (mirror.equals(OptionalDouble.of(y))) {
            lines.warn("Body " + name + " lies in its own mirror plane, so it counts twice. Remove its YDUPLICATE.");
        }
        return mirror.isPresent() ? List.of(body, body.mirrored(mirror.getAsDouble())) : List.of(body);
    }

    private static SideView sideView(AvlLines lines, String keywordLine) {
        String rest = AvlLines.afterKeyword(keywordLine);
        boolean onOneLine = !rest.matches("[-\\d.,\\s]*")
                && lines.peek().map(AvlLines::isKeyword).orElse(true);
        if (onOneLine) {
            lines.noticeOneLine("BFILE");
        }
        String name = onOneLine ? rest : lines.line("a file name");
        Path file = lines.path(name.startsWith("\"") ? name.split("\"", -1)[1] : name);
        return new OutlineFile(file, InputFiles.text(file, OutlineFile.LIMIT_MEGABYTES)).sideView();
    }
}
