package lehr.eit.format.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.mesh.Cylinder;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.Tank;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;

/** The [geometry] table of a case file. */
public final class GeometrySettings {
    public static final List<String> KEYS = List.of(
            "shape",
            "radius",
            "radii",
            "outline",
            "outline_unit",
            "height",
            "rings",
            "electrode_height",
            "electrodes",
            "electrode_width",
            "first_electrode_angle",
            "direction",
            "electrode_angles",
            "electrode_positions",
            "element_size",
            "wall_element_size",
            "edge_element_size",
            "regions");

    private static final Map<String, Double> METRES =
            new TreeMap<>(Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "um", 1e-6, "in", 0.0254));
    private static final int MOST_REGIONS = 100;

    private final Settings geometry;

    private GeometrySettings(Settings geometry) {
        this.geometry = geometry;
    }

    public static Mesh mesh(Settings root) {
        try {
            return new GeometrySettings(root.table("geometry")).mesh();
        } catch (IllegalArgumentException e) {
            throw root.get("geometry").error(String.valueOf(e.getMessage()));
        }
    }

    /** The flat tank that it describes, without any regions. */
    static Tank tank(Settings root) {
        GeometrySettings settings = new GeometrySettings(root.table("geometry"));
        Outline wall = settings.wall(settings.shape());
        return new Tank(wall, settings.electrodes(wall), List.of());
    }

    /** The metres in a unit of length. */
    public static double metres(Setting unit) {
        return METRES.getOrDefault(unit.or("m").word(METRES.keySet()), 1.0);
    }

    /** A polygon from a list of points, or from a table with x and y. */
    static Outline polygon(Setting outline, double metres) {
        List<double[]> points = outline.isText()
                ? points(NumberTable.read(outline.path()).requireComplete())
                : outline.rows(2, "a file name, or a list of [x, y]");
        try {
            return Outline.polygon(points.stream()
                    .map(point -> new double[] {metres * point[0], metres * point[1]})
                    .toList());
        } catch (IllegalArgumentException e) {
            throw outline.error(String.valueOf(e.getMessage()));
        }
    }

    private static List<double[]> points(NumberTable table) {
        OptionalInt x = table.column("x(?![a-z]).*");
        OptionalInt y = table.column("y(?![a-z]).*");
        NumberTable pairs = x.isPresent() && y.isPresent()
                ? table.select(x.getAsInt(), y.getAsInt())
                : table.width() == 3 ? table.withoutIndex().orElse(table) : table;
        if (pairs.width() != 2) {
            throw new InputException(table.file(), "found " + table.width() + " columns, expected x and y");
        }
        return pairs.rows().stream()
                .map(row -> new double[] {row.get(0), row.get(1)})
                .toList();
    }

    private String shape() {
        String implied = geometry.get("rings").isGiven()
                ? "cylinder"
                : geometry.get("outline").isGiven()
                        ? "polygon"
                        : geometry.get("radii").isGiven() ? "ellipse" : "disk";
        Setting shape = geometry.get("shape");
        if (shape.isText() && shape.text().matches("(?i)adult|neonate|pig|chest|thorax")) {
            throw shape.error("Lehr has no models of a chest yet; give the wall as outline, or as radii");
        }
        return shape.or(implied).word(List.of("disk", "ellipse", "polygon", "cylinder"));
    }

    private Mesh mesh() {
        String shape = shape();
        boolean solid = shape.equals("cylinder");
        refuse(
                !solid,
                "applies only to a cylinder; a flat body's thickness is mesh.height",
                "height",
                "rings",
                "electrode_height");
        Outline wall = wall(shape);
        List<Tank.Electrode> electrodes = electrodes(wall);
        double narrowest =
                electrodes.stream().mapToDouble(Tank.Electrode::width).min().orElseThrow();
        double inside = geometry.get("element_size")
                .or(wall.radius() / (solid ? 6 : 12))
                .positive();
        double onWall = geometry.get("wall_element_size")
                .or(Math.min(inside, narrowest / 2))
                .positive();
        Tank.Sizes sizes = new Tank.Sizes(
                geometry.get("edge_element_size")
                        .or(onWall * (solid ? 0.7 : 0.5))
                        .positive(),
                onWall,
                inside);
        Mesh flat = new Tank(wall, electrodes, inclusions()).mesh(sizes);
        if (!solid) {
            return flat;
        }
        double height = geometry.get("height").between(1e-6, 1e6);
        List<Double> rings = Arrays.stream(geometry.get("rings").or(height / 2).numbers())
                .boxed()
                .limit(Mesh.MOST_ELECTRODES)
                .toList();
        return new Cylinder(
                        height,
                        rings,
                        geometry.get("electrode_height").or(narrowest).positive())
                .mesh(flat, sizes);
    }

    /** A cylinder stands on whichever outline is given. */
    private Outline wall(String shape) {
        String key = switch (shape) {
            case "disk" -> "radius";
            case "ellipse" -> "radii";
            case "polygon" -> "outline";
            default ->
                Stream.of("outline", "radii")
                        .filter(one -> geometry.get(one).isGiven())
                        .findFirst()
                        .orElse("radius");
        };
        refuse(
                true,
                "does not go with " + key + ", which gives this " + shape + " its outline",
                Stream.of("radius", "radii", "outline")
                        .filter(one -> !one.equals(key))
                        .toArray(String[]::new));
        if (key.equals("outline")) {
            return polygon(geometry.get(key), metres(geometry.get("outline_unit")));
        }
        double[] radii = key.equals("radii")
                ? geometry.get(key).numbers(2, "[along x, along y]")
                : new double[] {geometry.get(key).between(1e-6, 1e6)};
        return Outline.ellipse(0, 0, radii[0], radii[radii.length - 1]);
    }

    private List<Tank.Electrode> electrodes(Outline wall) {
        Setting angles = geometry.get("electrode_angles");
        Setting positions = geometry.get("electrode_positions");
        refuse(
                angles.isGiven() || positions.isGiven(),
                "does not go with listed electrodes, whose order and places say all",
                "first_electrode_angle",
                "direction");
        refuse(angles.isGiven(), "does not go with electrode_angles", "electrode_positions");
        double[] places;
        if (angles.isGiven() || positions.isGiven()) {
            List<double[]> listed = angles.isGiven()
                    ? Arrays.stream(angles.numbers())
                            .mapToObj(angle -> new double[] {angle})
                            .toList()
                    : positions.rows(2, "a list of [x, y]");
            if (geometry.get("electrodes").or(listed.size()).integer(2, Mesh.MOST_ELECTRODES) != listed.size()) {
                throw geometry.get("electrodes").error("does not match the " + listed.size() + " that are listed");
            }
            places = listed.stream()
                    .mapToDouble(one -> one.length == 1 ? wall.placeAtAngle(one[0]) : wall.placeNearest(one[0], one[1]))
                    .toArray();
        } else {
            places = Tank.evenPlaces(
                    wall,
                    geometry.get("electrodes").integer(2, Mesh.MOST_ELECTRODES),
                    geometry.get("first_electrode_angle").or(90).between(-360, 360),
                    geometry.get("direction")
                            .or("clockwise")
                            .word(List.of("clockwise", "counter-clockwise"))
                            .equals("clockwise"));
        }
        double[] widths = geometry.get("electrode_width").numbers();
        if ((widths.length != 1 && widths.length != places.length)
                || Arrays.stream(widths).anyMatch(width -> width <= 0)) {
            throw geometry.get("electrode_width")
                    .error("expected a number above 0, or one for each of " + places.length + " electrodes");
        }
        return IntStream.range(0, places.length)
                .mapToObj(i -> new Tank.Electrode(places[i], widths[i % widths.length]))
                .toList();
    }

    private List<Tank.Inclusion> inclusions() {
        List<Settings> regions = geometry.tables("regions");
        if (regions.size() > MOST_REGIONS) {
            throw geometry.get("regions").error("found " + regions.size() + "; the limit is " + MOST_REGIONS);
        }
        return regions.stream()
                .map(region -> {
                    boolean round = !region.get("outline").isGiven();
                    region.allow(
                            round
                                    ? new String[] {"name", "centre", "radius", "outline"}
                                    : new String[] {"name", "outline"});
                    String name = region.get("name").text();
                    if (name.equalsIgnoreCase("background") || name.isBlank()) {
                        throw region.get("name")
                                .error("expected a name other than background, which is the rest of the body");
                    }
                    if (!round) {
                        return new Tank.Inclusion(
                                name, polygon(region.get("outline"), metres(geometry.get("outline_unit"))));
                    }
                    double[] centre = region.get("centre").numbers(2, "[x, y]");
                    double radius = region.get("radius").positive();
                    return new Tank.Inclusion(name, Outline.ellipse(centre[0], centre[1], radius, radius));
                })
                .toList();
    }

    private void refuse(boolean when, String reason, String... keys) {
        for (String key : keys) {
            if (when && geometry.get(key).isGiven()) {
                throw geometry.get(key).error(reason);
            }
        }
    }
}
