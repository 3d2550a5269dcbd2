package lehr.eit.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.MeshBuilder;
import lehr.eit.mesh.Region;
import lehr.files.InputException;
import lehr.files.internal.Notices;

/** What a Gmsh file lists, and how that becomes a mesh of linear simplices. */
final class GmshModel {
    /** A triangle with this tag is not body: it joins a boundary edge to an electrode's own node. */
    private static final int ELECTRODE_TRIANGLE = 10_000;

    private static final String ONLY_GROUPS = "Gmsh saves only the elements of physical groups, so ";

    private final MeshBuilder builder = new MeshBuilder();
    private final Path file;
    private final double metres;
    private final Map<Long, double[]> nodes = new HashMap<>();
    private final List<GmshGroups> byDimension =
            Stream.generate(GmshGroups::new).limit(4).toList();
    private final Set<Long> bodyNodes = new HashSet<>();
    private boolean higherOrder;

    /** For a file whose unit of length is this many metres. */
    GmshModel(Path file, double metres) {
        this.file = file;
        this.metres = metres;
    }

    void node(long number, double x, double y, double z) {
        builder.node(number, metres * x, metres * y, metres * z);
        nodes.put(number, new double[] {x, y, z});
    }

    void name(int dimension, int tag, String name) {
        byDimension.get(dimension).names.put(tag, name);
    }

    /** Adds an element with all its nodes. The tag 0 stands for no group. */
    void cell(long number, GmshShape shape, List<Integer> tags, List<Long> all) {
        higherOrder |= all.size() > shape.corners;
        byDimension
                .get(shape.dimension)
                .add(new GmshCell(
                        number,
                        shape,
                        tags.contains(0) ? List.of() : tags,
                        List.copyOf(all.subList(0, shape.corners))));
    }

    Mesh toMesh() {
        int dimension = byDimension.get(3).cells.isEmpty() ? 2 : 3;
        checkGroups(dimension);
        GmshGroups boundary = byDimension.get(dimension - 1);
        List<GmshCell> body = new ArrayList<>();
        List<GmshCell> joins = new ArrayList<>();
        for (GmshCell cell : byDimension.get(dimension).cells) {
            boolean join = cell.shape() == GmshShape.TRIANGLE
                    && cell.groups().contains(ELECTRODE_TRIANGLE)
                    && boundary.cells.isEmpty();
            (join ? joins : body).add(cell);
        }
        addBody(body, byDimension.get(dimension));
        joins.forEach(this::addJoin);
        addElectrodes(boundary, dimension);
        Mesh mesh = builder.build();
        noteConversions(body, dimension);
        noteOverlaps(body, byDimension.get(dimension));
        return mesh;
    }

    /** Names the ways in which Gmsh leaves out the body or the groups. */
    private void checkGroups(int dimension) {
        GmshGroups body = byDimension.get(dimension);
        if (body.cells.isEmpty()) {
            throw new IllegalArgumentException("found no triangles or tetrahedra; "
                    + (body.names.isEmpty() && byDimension.get(1).isGrouped()
                            ? ONLY_GROUPS + addGroup(2)
                            : "mesh with gmsh -2 or gmsh -3"));
        }
        if (byDimension.stream().noneMatch(GmshGroups::isGrouped)) {
            boolean named = byDimension.stream().anyMatch(groups -> !groups.names.isEmpty());
            throw new IllegalArgumentException("no element lies in a physical group"
                    + (named
                            ? ": "
                            : "; mark each electrode with one named electrode-1, electrode-2, ... If you have, then ")
                    + "-save_all (Mesh.SaveAll) dropped the groups, as it does in formats 1 and 2.2;"
                    + " save without it, or with -format msh41");
        }
        if (dimension == 2 && isSurfaceOfSolid(body)) {
            throw new IllegalArgumentException("found the surface of a 3D body but no tetrahedra; "
                    + (byDimension.get(3).names.isEmpty() ? ONLY_GROUPS + addGroup(3) + ", and " : "")
                    + "mesh with gmsh -3. A 2D mesh must lie in one plane of constant z");
        }
    }

    private boolean isSurfaceOfSolid(GmshGroups surfaces) {
        if (!byDimension.get(1).isGrouped() && !GmshElectrodes.named(surfaces).isEmpty()) {
            return surfaces.size(ELECTRODE_TRIANGLE) == 0;
        }
        double[] extents = new double[3];
        Arrays.setAll(extents, axis -> {
            var range = surfaces.cells.stream()
                    .flatMap(cell -> cell.corners().stream())
                    .map(nodes::get)
                    .filter(Objects::nonNull)
                    .collect(Collectors.summarizingDouble(node -> node[axis]));
            return range.getMax() - range.getMin();
        });
        return surfaces.size(ELECTRODE_TRIANGLE) == 0 && extents[2] > 1e-6 * Math.max(0, extents[0] + extents[1]);
    }

    private static String addGroup(int dimension) {
        String kind = dimension == 2 ? "Surface" : "Volume";
        return "add Physical " + kind + "(\"body\") = {...}; with every " + kind.toLowerCase(Locale.ROOT)
                + " of the body to the .geo file";
    }

    private void addBody(List<GmshCell> body, GmshGroups groups) {
        GmshSplitter splitter = new GmshSplitter(nodes);
        Map<Integer, Region> regions = new HashMap<>();
        int count = 0;
        for (GmshCell cell : body) {
            Region region = regions.computeIfAbsent(groups.smallest(cell), tag -> new Region(tag, groups.name(tag)));
            for (long[] piece : splitter.element(cell)) {
                builder.element(cell.number(), region, piece);
                count++;
            }
            bodyNodes.addAll(cell.corners());
            if (count > GmshReader.MOST_LISTED_ELEMENTS) {
                throw new IllegalArgumentException("the body has more triangles or tetrahedra than the limit of "
                        + GmshReader.MOST_LISTED_ELEMENTS);
            }
        }
    }

    private void addJoin(GmshCell join) {
        List<Long> own = join.corners().stream()
                .filter(node -> !bodyNodes.contains(node))
                .toList();
        if (own.size() != 1) {
            throw new IllegalArgumentException("element " + join.number() + " is tagged " + ELECTRODE_TRIANGLE
                    + " and has " + own.size() + " nodes outside the body; expected one, the electrode's own");
        }
        builder.electrodeFacet(
                own.get(0),
                join.corners().stream()
                        .filter(bodyNodes::contains)
                        .mapToLong(Long::longValue)
                        .toArray());
    }

    private void addElectrodes(GmshGroups boundary, int dimension) {
        Map<Integer, Integer> keys = GmshElectrodes.keys(file, boundary);
        for (GmshCell cell : boundary.cells) {
            List<Integer> own = cell.groups().stream()
                    .map(keys::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (!own.isEmpty() && !bodyNodes.containsAll(cell.corners())) {
                throw new IllegalArgumentException("element " + cell.number()
                        + " of an electrode uses a node which is not in the body; if a part of the body is missing: "
                        + ONLY_GROUPS + addGroup(dimension));
            }
            own.forEach(key -> GmshSplitter.facet(cell.corners()).forEach(piece -> builder.electrodeFacet(key, piece)));
        }
    }

    private void noteConversions(List<GmshCell> body, int dimension) {
        if (higherOrder) {
            Notices.add(
                    file, "the elements are of order 2 or more; only their corners are used, so edges are straight");
        }
        Map<GmshShape, Integer> counts = new EnumMap<>(GmshShape.class);
        body.stream()
                .filter(cell -> !cell.shape().isSimplex())
                .forEach(cell -> counts.merge(cell.shape(), 1, Integer::sum));
        counts.forEach((shape, count) -> Notices.add(
                file,
                shape.plural + " were split into " + (dimension == 2 ? "triangles" : "tetrahedra") + ": " + count));
    }

    private void noteOverlaps(List<GmshCell> body, GmshGroups groups) {
        Set<Integer> larger = new TreeSet<>();
        for (GmshCell cell : body) {
            int smallest = groups.smallest(cell);
            cell.groups().stream().filter(tag -> tag != smallest).forEach(larger::add);
        }
        if (!larger.isEmpty()) {
            Notices.add(
                    file,
                    "physical groups overlap; the smaller group names the region, so elements were taken out of "
                            + larger.stream()
                                    .limit(10)
                                    .map(tag -> InputException.quote(groups.name(tag)))
                                    .collect(Collectors.joining(", ")));
        }
    }
}
