package lehr.eit.format;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lehr.eit.mesh.Mesh;
import lehr.files.InputException;
import lehr.files.InputFiles;

/** Reads a mesh in Gmsh's formats 1, 2.2 and 4.1, as text or binary. */
public final class GmshReader {
    private static final int LIMIT_MEGABYTES = 64;
    static final int MOST_LISTED_NODES = 2 * Mesh.MOST_NODES;
    static final int MOST_LISTED_ELEMENTS = 5 * Mesh.MOST_NODES;

    private final GmshLines lines;
    private final GmshModel model;
    private final GmshBlocks blocks;
    private boolean inBlocks;

    private GmshReader(GmshLines lines, double metres) {
        this.lines = lines;
        model = new GmshModel(lines.file, metres);
        blocks = new GmshBlocks(lines, model);
    }

    /** The mesh in a file of at most 64 MB, whose coordinates are metres. */
    public static Mesh read(Path file) {
        return read(file, 1);
    }

    /** The same for a file whose unit of length is this many metres. */
    public static Mesh read(Path file, double metres) {
        byte[] bytes = InputFiles.bytes(file, LIMIT_MEGABYTES);
        try {
            return new GmshReader(
                            GmshBytes.holds(bytes)
                                    ? new GmshBytes(file, ByteBuffer.wrap(bytes))
                                    : new GmshLines(
                                            file,
                                            InputFiles.decode(file, bytes)
                                                    .lines()
                                                    .iterator()),
                            metres)
                    .mesh();
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    private Mesh mesh() {
        boolean hasNodes = false;
        boolean hasElements = false;
        for (Optional<String> section = lines.nextSection(); section.isPresent(); section = lines.nextSection()) {
            switch (section.get()) {
                case "MESHFORMAT" -> checkFormat();
                case "PHYSICALNAMES" -> readNames();
                case "ENTITIES" -> blocks.readEntities();
                case "NOD", "NODES" -> {
                    String name = section.get().equals("NOD") ? "Nod" : "Nodes";
                    byFormat(blocks::readNodes, blocks::readOldBinaryNodes, () -> readNodes(name));
                    hasNodes = true;
                }
                case "ELM", "ELEMENTS" -> {
                    boolean formatOne = section.get().equals("ELM");
                    byFormat(blocks::readElements, blocks::readOldBinaryElements, () -> readElements(formatOne));
                    hasElements = true;
                }
                case "PARTITIONEDENTITIES" -> throw lines.error("the mesh is partitioned; save it whole");
                default -> {}
            }
        }
        if (!hasNodes || !hasElements) {
            throw new IllegalArgumentException(
                    hasNodes
                            ? "found nodes but no $Elements or $ELM section; the file is cut off"
                            : "found no $Nodes or $NOD section; expected a Gmsh mesh");
        }
        return model.toMesh();
    }

    private void byFormat(Runnable four, Runnable oldBinary, Runnable oldText) {
        (inBlocks ? four : lines instanceof GmshBytes ? oldBinary : oldText).run();
    }

    private void checkFormat() {
        List<String> words = lines.words(3, "the format's version, type and size of number");
        double version = lines.real(words.get(0));
        inBlocks = version == 4.1;
        if ((!inBlocks && (int) version != 2)
                || (lines instanceof GmshBytes && !words.get(2).equals("8"))) {
            throw lines.error("found Gmsh format " + InputException.quote(String.join(" ", words))
                    + ", expected 1, 2.2 or 4.1; convert it with gmsh -save -format msh41");
        }
        if (lines instanceof GmshBytes bytes) {
            bytes.readOrder();
        }
    }

    private void readNames() {
        int count = lines.count("physical names", MOST_LISTED_NODES);
        for (int i = 0; i < count; i++) {
            List<String> words = lines.words(3, "a dimension, a tag and a name");
            long dimension = lines.whole(words.get(0));
            if (dimension < 0 || dimension > 3) {
                throw lines.error("found dimension " + dimension + ", expected 0 to 3");
            }
            model.name(
                    (int) dimension,
                    lines.tag(words.get(1)),
                    String.join(" ", words.subList(2, words.size())).replace("\"", ""));
        }
        lines.end("PhysicalNames");
    }

    private void readNodes(String section) {
        int count = lines.count("nodes", MOST_LISTED_NODES);
        String expected = "one of " + count + " nodes: a number, x, y and z";
        for (int i = 0; i < count; i++) {
            List<String> words = lines.words(4, expected);
            if (words.size() > 4) {
                throw lines.error("found " + words.size() + " values, expected " + expected);
            }
            model.node(
                    lines.whole(words.get(0)),
                    lines.real(words.get(1)),
                    lines.real(words.get(2)),
                    lines.real(words.get(3)));
        }
        lines.end(section);
    }

    /**
     * Format 1 has number, type, physical tag, entity, node count, nodes; 2.2 has number, type, tag count, tags, nodes.
     */
    private void readElements(boolean formatOne) {
        int count = lines.count("elements", MOST_LISTED_ELEMENTS);
        String expected = "one of " + count + " elements";
        for (int i = 0; i < count; i++) {
            List<String> words = lines.words(4, expected);
            GmshShape.Type type = GmshShape.type(lines.whole(words.get(1)), lines);
            long first = formatOne ? 5 : 3 + lines.whole(words.get(2));
            if (first < 3 || words.size() != first + type.nodes()) {
                throw lines.error("element " + words.get(0) + " has " + words.size() + " values, expected "
                        + (first + type.nodes()));
            }
            List<Long> nodes = new ArrayList<>(type.nodes());
            for (String word : words.subList((int) first, words.size())) {
                nodes.add(lines.whole(word));
            }
            int tag = first == 3 ? 0 : lines.tag(words.get(formatOne ? 2 : 3));
            model.cell(lines.whole(words.get(0)), type.shape(), List.of(tag), nodes);
        }
        lines.end(formatOne ? "Elm" : "Elements");
    }
}
