package lehr.eit.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A subsegment in Delaunay refinement: a piece of an outline that must be an edge of the mesh.
 *
 * @param outline the curve
 * @param from the place where it starts
 * @param to the place where it ends, which is greater
 * @param start its first node
 * @param end its second
 * @param electrode the one that it is part of, if any
 */
record Subsegment(Outline outline, double from, double to, int start, int end, OptionalInt electrode) {

    double length() {
        return to - from;
    }

    /**
     * Whether a point encroaches on it, by lying in its diametral circle. If no node does, it is an edge of the
     * Delaunay triangulation.
     */
    boolean isEncroachedBy(Coordinate point, List<Coordinate> nodes) {
        Coordinate a = nodes.get(start);
        Coordinate b = nodes.get(end);
        return (a.x - point.x) * (b.x - point.x) + (a.y - point.y) * (b.y - point.y)
                < 1e-6 * a.distance(point) * b.distance(point);
    }

    /** A bounding box of its diametral circle. */
    Envelope diametralBox(List<Coordinate> nodes) {
        Envelope box = new Envelope(LineSegment.midPoint(nodes.get(start), nodes.get(end)));
        box.expandBy(0.501 * length());
        return box;
    }

    /** Its parts between these shares of its length. The nodes between them are added to the list. */
    List<Subsegment> split(List<Coordinate> nodes, double... shares) {
        List<Subsegment> parts = new ArrayList<>();
        double place = from;
        int node = start;
        for (double share : shares) {
            double next = from + share * length();
            nodes.add(outline.at(next));
            parts.add(new Subsegment(outline, place, next, node, nodes.size() - 1, electrode));
            place = next;
            node = nodes.size() - 1;
        }
        parts.add(new Subsegment(outline, place, to, node, end, electrode));
        return parts;
    }
}
