package lehr.report.internal.drawing;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;

/** A drawing as DXF of AutoCAD release 12, which every CAD program reads. It takes metres and writes millimetres. */
public final class Dxf {
    private static final int MILLIMETRES = 4;

    private final StringBuilder text = new StringBuilder();

    public Dxf() {
        put(0, "SECTION")
                .put(2, "HEADER")
                .put(9, "$ACADVER")
                .put(1, "AC1009")
                .put(9, "$INSUNITS")
                .put(70, MILLIMETRES);
        put(0, "ENDSEC").put(0, "SECTION").put(2, "ENTITIES");
    }

    public Dxf polyline(String layer, boolean closed, List<Coordinate> points) {
        put(0, "POLYLINE").put(8, layer).put(66, 1).point(new Coordinate(0, 0)).put(70, closed ? 1 : 0);
        points.forEach(point -> put(0, "VERTEX").put(8, layer).point(point));
        return put(0, "SEQEND").put(8, layer);
    }

    public Dxf circle(String layer, Coordinate centre, double radius) {
        return put(0, "CIRCLE").put(8, layer).point(centre).length(40, radius);
    }

    /** The finished file. */
    public String text() {
        return text + "0\nENDSEC\n0\nEOF\n";
    }

    private Dxf point(Coordinate point) {
        return length(10, point.x).length(20, point.y).length(30, 0);
    }

    private Dxf length(int code, double metres) {
        return put(code, String.format(Locale.ROOT, "%.2f", 1000 * metres));
    }

    private Dxf put(int code, Object value) {
        text.append(code).append('\n').append(value).append('\n');
        return this;
    }
}
