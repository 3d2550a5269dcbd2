package lehr.eit.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.files.Numbers;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Delaunay refinement by Ruppert's algorithm (J. Algorithms 18, 1995), in rounds. Each round splits the encroached
 * subsegments or, if there are none, inserts the circumcentres of triangles that are too large or too skinny. JTS does
 * the triangulating, but has no refinement.
 */
final class TankMesher {
    private static final double WANTED_QUALITY = Math.sin(Math.toRadians(25));
    private static final double SMOOTHED_QUALITY = Math.sin(Math.toRadians(35));
    private static final double SMALLEST_ANGLE = 15;
    /** A circumradius of this many wanted sizes gives edges of about that size. */
    private static final double LARGEST_RADIUS = 0.75;
    /** A subsegment is split if the curve's midpoint lies further from it than this fraction of its length. */
    private static final double GREATEST_SAGITTA = 0.07;
    /**
     * The smallest size, as a fraction of the wanted one. Refinement never ends in a sharp corner, so it stops here and
     * the angle is checked.
     */
    private static final double FINEST = 0.004;

    private static final int MOST_ROUNDS = 120;
    private static final int SMOOTHINGS = 4;
    private static final Region BACKGROUND = new Region(1, "background");

    private final Tank tank;
    private final SizeField size;
    private final SharpCorners sharp = new SharpCorners();
    private final List<Coordinate> nodes = new ArrayList<>();
    private List<Subsegment> subsegments = new ArrayList<>();

    TankMesher(Tank tank, Tank.Sizes sizes) {
        this.tank = tank;
        size = new SizeField(tank, sizes);
    }

    Mesh mesh() {
        discretise(tank.wall(), tank.electrodes());
        tank.inclusions().forEach(inclusion -> discretise(inclusion.outline(), List.of()));
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = split(subsegmentsToSplit()) || refine();
            if (nodes.size() > Mesh.MOST_NODES) {
                throw SizeField.tooMany();
            }
        }
        List<int[]> triangles = Triangles.within(nodes, inside(tank.wall()));
        BitSet fixed = new BitSet();
        subsegments.forEach(subsegment -> fixed.set(subsegment.start()));
        IntStream.range(0, SMOOTHINGS).forEach(pass -> Triangles.smooth(triangles, nodes, fixed, SMOOTHED_QUALITY));
        return build(triangles);
    }

    /** Nodes at the electrodes' ends and the corners, and between them at the wanted size. */
    private void discretise(Outline outline, List<Tank.Electrode> electrodes) {
        double length = outline.length();
        double[] ends = electrodes.stream()
                .flatMapToDouble(one -> DoubleStream.of(one.place() - one.width() / 2, one.place() + one.width() / 2))
                .toArray();
        // A corner this near an electrode's end would only make a tiny element.
        DoubleStream corners = outline.corners()
                .filter(corner -> Arrays.stream(ends)
                        .allMatch(end -> Math.abs(Math.IEEEremainder(end - corner, length))
                                > 0.05 * size.at(outline.at(corner))));
        double[] found = DoubleStream.concat(Arrays.stream(ends), corners)
                .map(place -> place - length * Math.floor(place / length))
                .sorted()
                .toArray();
        double[] places = found.length > 0 ? found : new double[] {0};
        int first = nodes.size();
        Arrays.stream(places).forEach(place -> nodes.add(outline.at(place)));
        for (int i = 0; i < places.length; i++) {
            double to = i + 1 < places.length ? places[i + 1] : places[0] + length;
            double middle = (places[i] + to) / 2;
            sharp.addIfSharp(first + i, outline, places[i]);
            OptionalInt electrode = IntStream.range(0, electrodes.size())
                    .filter(e -> Math.abs(Math.IEEEremainder(electrodes.get(e).place() - middle, length))
                            < electrodes.get(e).width() / 2)
                    .findFirst();
            Subsegment whole =
                    new Subsegment(outline, places[i], to, first + i, first + (i + 1) % places.length, electrode);
            subsegments.addAll(whole.split(nodes, splitFractions(whole)));
        }
    }

    /** The fractions that split a subsegment into pieces of the wanted size, none over an eighth of its outline. */
    private double[] splitFractions(Subsegment subsegment) {
        List<Double> steps = new ArrayList<>(List.of(0.0));
        double longest = subsegment.outline().length() / 8;
        int substeps = 8;
        while (steps.get(steps.size() - 1) < subsegment.length()) {
            double done = steps.get(steps.size() - 1);
            steps.add(done + Math.min(longest, size.at(subsegment.outline().at(subsegment.from() + done))) / substeps);
            if (steps.size() > substeps * Mesh.MOST_NODES) {
                throw SizeField.tooMany();
            }
        }
        int last = steps.size() - 1;
        double count = last - (steps.get(last) - subsegment.length()) / (steps.get(last) - steps.get(last - 1));
        int pieces = (int) Math.max(1, Math.ceil(count / substeps - 0.05));
        return IntStream.range(1, pieces)
                .mapToDouble(i -> count * i / pieces)
                .map(at -> (steps.get((int) at) + at % 1 * (steps.get((int) at + 1) - steps.get((int) at)))
                        / subsegment.length())
                .toArray();
    }

    private Set<Subsegment> subsegmentsToSplit() {
        STRtree index = subsegmentIndex();
        Set<Subsegment> encroached = new HashSet<>();
        nodes.forEach(node -> encroached.addAll(encroachedBy(node, index)));
        subsegments.stream()
                .filter(subsegment -> Distance.pointToSegment(
                                subsegment.outline().at(subsegment.from() + subsegment.length() / 2),
                                nodes.get(subsegment.start()),
                                nodes.get(subsegment.end()))
                        > GREATEST_SAGITTA * subsegment.length())
                .forEach(encroached::add);
        return encroached;
    }

    private boolean split(Set<Subsegment> chosen) {
        int before = nodes.size();
        List<Subsegment> next = new ArrayList<>();
        subsegments.forEach(subsegment -> next.addAll(
                chosen.contains(subsegment) && subsegment.length() > FINEST * size.at(nodes.get(subsegment.start()))
                        ? subsegment.split(nodes, sharp.splitFraction(subsegment))
                        : List.of(subsegment)));
        subsegments = next;
        return nodes.size() > before;
    }

    private boolean refine() {
        PointOnGeometryLocator body = inside(tank.wall());
        List<Triangle> poor = Triangles.within(nodes, body).stream()
                .filter(corners -> {
                    Triangle triangle = Triangles.of(corners, nodes);
                    double radius = triangle.circumradius() / size.at(triangle.centroid());
                    return radius > LARGEST_RADIUS
                            || (Triangles.quality(triangle) < sharp.attainableQuality(corners, WANTED_QUALITY)
                                    && radius > FINEST);
                })
                .map(corners -> Triangles.of(corners, nodes))
                .sorted(Comparator.comparingDouble(triangle -> -triangle.circumradius()))
                .toList();
        STRtree index = subsegmentIndex();
        KdTree added = new KdTree();
        Set<Subsegment> encroached = new HashSet<>();
        for (Triangle triangle : poor) {
            Coordinate centre = triangle.circumcentre();
            double radius = centre.distance(triangle.p0);
            Envelope circle = new Envelope(centre);
            circle.expandBy(radius);
            // A node inserted in its circumcircle in this round has already removed the triangle.
            if (((List<?>) added.query(circle))
                    .stream()
                            .noneMatch(other -> ((KdNode) other).getCoordinate().distance(centre) < radius)) {
                List<Subsegment> near = encroachedBy(centre, index);
                encroached.addAll(near);
                if (near.isEmpty() && body.locate(centre) == Location.INTERIOR) {
                    added.insert(centre);
                    nodes.add(centre);
                }
            }
        }
        return split(encroached) || !added.isEmpty();
    }

    private STRtree subsegmentIndex() {
        STRtree index = new STRtree();
        subsegments.forEach(subsegment -> index.insert(subsegment.diametralBox(nodes), subsegment));
        return index;
    }

    private List<Subsegment> encroachedBy(Coordinate point, STRtree index) {
        return ((List<?>) index.query(new Envelope(point)))
                .stream()
                        .map(Subsegment.class::cast)
                        .filter(subsegment -> subsegment.isEncroachedBy(point, nodes))
                        .toList();
    }

    /** The area that an outline's current subsegments enclose. */
    private PointOnGeometryLocator inside(Outline outline) {
        CoordinateList ring = new CoordinateList();
        subsegments.stream()
                .filter(subsegment -> subsegment.outline().equals(outline))
                .forEach(subsegment -> ring.add(nodes.get(subsegment.start()), true));
        ring.closeRing();
        return new IndexedPointInAreaLocator(new GeometryFactory().createPolygon(ring.toCoordinateArray()));
    }

    private Mesh build(List<int[]> triangles) {
        Triangle worst = triangles.stream()
                .map(corners -> Triangles.of(corners, nodes))
                .min(Comparator.comparingDouble(Triangles::quality))
                .orElseThrow();
        double angle = Math.toDegrees(Math.asin(Triangles.quality(worst)));
        if (angle < SMALLEST_ANGLE) {
            throw new IllegalArgumentException("the mesh would have an angle of " + Numbers.rounded(angle, 2)
                    + " degrees near " + Outline.place(worst.centroid())
                    + ", under the limit of 15; blunt that corner, or move regions from the wall and each other");
        }
        MeshBuilder builder = new MeshBuilder();
        // Ten digits keep mesh files short.
        double scale = StrictMath.pow(10, 9 - Math.floor(Math.log10(tank.wall().radius())));
        IntStream.range(0, nodes.size())
                .forEach(i -> builder.node(
                        i + 1L,
                        Math.rint(nodes.get(i).x * scale) / scale,
                        Math.rint(nodes.get(i).y * scale) / scale,
                        0));
        subsegments.forEach(subsegment -> subsegment
                .electrode()
                .ifPresent(electrode ->
                        builder.electrodeFacet(electrode, subsegment.start() + 1L, subsegment.end() + 1L)));
        List<PointOnGeometryLocator> areas = tank.inclusions().stream()
                .map(inclusion -> inside(inclusion.outline()))
                .toList();
        List<String> names =
                tank.inclusions().stream().map(Tank.Inclusion::name).toList();
        List<String> distinct = names.stream().distinct().toList();
        for (int i = 0; i < triangles.size(); i++) {
            int[] corners = triangles.get(i);
            Coordinate centroid = Triangles.of(corners, nodes).centroid();
            Region region = IntStream.range(0, areas.size())
                    .filter(k -> areas.get(k).locate(centroid) == Location.INTERIOR)
                    .mapToObj(k -> new Region(BACKGROUND.tag() + 1 + distinct.indexOf(names.get(k)), names.get(k)))
                    .findFirst()
                    .orElse(BACKGROUND);
            builder.element(i + 1L, region, corners[0] + 1L, corners[1] + 1L, corners[2] + 1L);
        }
        return builder.build();
    }
}
