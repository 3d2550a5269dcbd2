package lehr.eit.format.internal.gmsh;

import java.util.HashMap;
import java.util.Map;

/** The shapes of Gmsh's elements. At any order an element lists its corners first. */
public enum GmshShape {
    POINT("points", 0, 1),
    LINE("lines", 1, 2),
    TRIANGLE("triangles", 2, 3),
    QUADRANGLE("quadrangles", 2, 4),
    TETRAHEDRON("tetrahedra", 3, 4),
    HEXAHEDRON("hexahedra", 3, 8),
    PRISM("prisms", 3, 6),
    PYRAMID("pyramids", 3, 5);

    /** A shape at one order, which sets its number of nodes. */
    public record Type(GmshShape shape, int nodes) {}

    private static final Map<Long, Type> TYPES = new HashMap<>();

    // Type and number of nodes, for orders 1 to 5, complete and then incomplete.
    static {
        POINT.types(15, 1);
        LINE.types(1, 2, 8, 3, 26, 4, 27, 5, 28, 6);
        TRIANGLE.types(2, 3, 9, 6, 21, 10, 23, 15, 25, 21, 20, 9, 22, 12, 24, 15);
        QUADRANGLE.types(3, 4, 10, 9, 36, 16, 37, 25, 38, 36, 16, 8, 39, 12, 40, 16, 41, 20);
        TETRAHEDRON.types(4, 4, 11, 10, 29, 20, 30, 35, 31, 56, 137, 16, 32, 22, 33, 28);
        HEXAHEDRON.types(5, 8, 12, 27, 92, 64, 93, 125, 94, 216, 17, 20, 99, 32, 100, 44, 101, 56);
        PRISM.types(6, 6, 13, 18, 90, 40, 91, 75, 106, 126, 18, 15, 111, 24, 112, 33, 113, 42);
        PYRAMID.types(7, 5, 14, 14, 118, 30, 119, 55, 120, 91, 19, 13, 125, 21, 126, 29, 127, 37);
    }

    final String plural;
    final int dimension;
    final int corners;

    GmshShape(String plural, int dimension, int corners) {
        this.plural = plural;
        this.dimension = dimension;
        this.corners = corners;
    }

    /** The type that a file gives by this number. */
    public static Type type(long number, GmshLines place) {
        Type type = TYPES.get(number);
        if (type == null) {
            throw place.error("an element has type " + number
                    + ", which is no standard shape of order 1 to 5; mesh with gmsh -order 1");
        }
        return type;
    }

    boolean isSimplex() {
        return corners == dimension + 1;
    }

    private void types(int... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            TYPES.put((long) pairs[i], new Type(this, pairs[i + 1]));
        }
    }
}
