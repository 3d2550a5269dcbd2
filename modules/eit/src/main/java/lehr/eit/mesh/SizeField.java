package lehr.eit.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The mesh size function: the edge length that is wanted at each point of a tank. */
final class SizeField {
    /** The gradation: growth in edge length per unit of distance from the wall. */
    private static final double GROWTH = 0.3;
    /** The same per unit of distance from an electrode's end. */
    private static final double EDGE_GROWTH = 0.6;

    private static final int WALL_SAMPLES = 400;

    private final double atEdges;
    private final double onWall;
    private final double inside;
    private final List<Coordinate> edges;
    private final Coordinate[] wall;

    SizeField(Tank tank, Tank.Sizes sizes) {
        inside = Math.min(sizes.inside(), tank.wall().radius() / 2);
        onWall = Math.min(sizes.onWall(), inside);
        atEdges = Math.min(sizes.atEdges(), onWall);
        edges = tank.electrodes().stream()
                .flatMap(one ->
                        DoubleStream.of(-0.5, 0.5).mapToObj(side -> tank.wall().at(one.place() + side * one.width())))
                .toList();
        wall = IntStream.rangeClosed(0, WALL_SAMPLES)
                .mapToObj(i -> tank.wall().at(tank.wall().length() * i / WALL_SAMPLES))
                .toArray(Coordinate[]::new);
        double area = tank.wall().area().getArea();
        if (area / (inside * inside) + 2 * tank.wall().length() / onWall > Mesh.MOST_NODES) {
            throw tooMany();
        }
    }

    static IllegalArgumentException tooMany() {
        return new IllegalArgumentException(
                "the mesh would pass the limit of " + Mesh.MOST_NODES + " nodes; use larger elements");
    }

    double at(Coordinate point) {
        double size = onWall == inside
                ? inside
                : Math.min(inside, onWall + GROWTH * Math.sqrt(nearest(point, Arrays.asList(wall))));
        return atEdges == onWall ? size : Math.min(size, atEdges + EDGE_GROWTH * Math.sqrt(nearest(point, edges)));
    }

    private static double nearest(Coordinate point, List<Coordinate> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Coordinate other : others) {
            double squared = (other.x - point.x) * (other.x - point.x) + (other.y - point.y) * (other.y - point.y);
            least = squared < least ? squared : least;
        }
        return least;
    }
}
