package lehr.aircraft.format.internal.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import lehr.aircraft.format.AirfoilFiles;
import lehr.aircraft.format.internal.thrust.ThrustFile;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.aircraft.internal.airfoil.Polar;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Engine;
import lehr.aircraft.rules.Material;
import lehr.aircraft.rules.Tube;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.NumberTable;
import lehr.files.internal.Unit;

/** The built-in airfoils, engines and tubes, with those that a case file adds or replaces. */
public final class Catalogue {
    private static final int MOST_ENTRIES = 200;

    public final Map<String, Airfoil> airfoils = new LinkedHashMap<>();
    public final Map<String, Engine> engines = new LinkedHashMap<>();
    public final Map<String, Tube> tubes = new LinkedHashMap<>();

    public final Map<String, Material> materials = new LinkedHashMap<>();
    final Settings builtIn = Settings.parse(Path.of("catalogue.toml"), resource("catalogue.toml"));

    public Catalogue(Settings own) {
        Map<String, List<Polar>> polars = builtInPolars();
        read(
                builtIn,
                "airfoils",
                airfoils,
                (name, entry) -> new Airfoil(name, shape(entry), polars.getOrDefault(name, List.of())));
        read(own, "airfoils", airfoils, Catalogue::airfoil);
        List.of(builtIn, own).forEach(root -> read(root, "materials", materials, (name, entry) -> material(entry)));
        List.of(builtIn, own).forEach(root -> read(root, "tubes", tubes, this::tube));
        List.of(builtIn, own).forEach(root -> read(root, "engines", engines, Catalogue::engine));
    }

    /** The entry that a setting names. */
    public static <T> T named(Setting setting, Map<String, T> entries) {
        return Objects.requireNonNull(entries.get(setting.word(entries.keySet())));
    }

    /** The entries that a setting lists. */
    public static <T> List<T> listed(Setting setting, Map<String, T> entries) {
        List<String> names = setting.texts();
        if (names.isEmpty()) {
            throw setting.error("the list is empty; expected one or more of " + String.join(", ", entries.keySet()));
        }
        return names.stream()
                .map(Spelling::normal)
                .distinct()
                .map(name -> {
                    T entry = entries.get(name);
                    if (entry == null) {
                        throw setting.error("found " + InputException.quote(name) + "; "
                                + Spelling.suggestion(name, entries.keySet()));
                    }
                    return entry;
                })
                .toList();
    }

    static <T> void read(Settings root, String kind, Map<String, T> entries, BiFunction<String, Settings, T> reader) {
        Settings table = root.table(kind);
        if (table.keys().size() > MOST_ENTRIES) {
            throw root.get(kind).error("has more than the limit of " + MOST_ENTRIES + " entries");
        }
        for (String name : table.keys()) {
            try {
                entries.put(Spelling.normal(name), reader.apply(Spelling.normal(name), table.table(name)));
            } catch (IllegalArgumentException e) {
                throw table.get(name).error(String.valueOf(e.getMessage()));
            }
        }
    }

    private static Airfoil airfoil(String name, Settings entry) {
        entry.allow("file", "polars");
        return new Airfoil(
                name,
                AirfoilFiles.shape(entry.get("file").path()),
                entry.get("polars").paths().stream().map(AirfoilFiles::polar).toList());
    }

    private static Shape shape(Settings entry) {
        return Shape.fromCoefficients(
                entry.get("upper").numbers(),
                entry.get("lower").numbers(),
                entry.get("nose").number(),
                entry.get("trailing_edge").number());
    }

    private static Material material(Settings entry) {
        entry.allow("density", "stiffness", "shear_stiffness", "strength", "shear_strength");
        // The lower limits catch figures typed in g/cm³, GPa or MPa.
        return new Material(
                Unit.DENSITY.read(entry.get("density"), 30, 25_000),
                Unit.STRESS.read(entry.get("stiffness"), 1e7, 2e12),
                Unit.STRESS.read(entry.get("shear_stiffness"), 1e6, 1e12),
                Unit.STRESS.read(entry.get("strength"), 1e5, 1e10),
                Unit.STRESS.read(entry.get("shear_strength"), 1e4, 1e10));
    }

    private Tube tube(String name, Settings entry) {
        entry.allow("material", "diameter", "wall");
        double diameter = Unit.LENGTH.read(entry.get("diameter"), 0.002, 0.3);
        return new Tube(
                name,
                named(entry.get("material"), materials),
                diameter,
                Unit.LENGTH.read(entry.get("wall"), 0.0001, diameter / 2));
    }

    private static Engine engine(String name, Settings entry) {
        entry.allow(
                "kind",
                "mass",
                "propeller_diameter",
                "air_density",
                "speeds",
                "thrust",
                "thrust_rows",
                "power",
                "efficiency");
        Setting thrust = entry.get("thrust");
        if (thrust.isGiven() == entry.get("power").isGiven()) {
            throw new IllegalArgumentException("expected either thrust, as a file or a list, or power");
        }
        Engine.Kind kind = entry.get("kind").choice(thrust.isGiven() ? Engine.Kind.GLOW : Engine.Kind.ELECTRIC);
        double diameter = Unit.LENGTH.read(entry.get("propeller_diameter"), 0.05, 1.5);
        double density = entry.get("air_density").or(Air.SEA_LEVEL_DENSITY).between(0.6, 1.5);
        Curve curve;
        if (thrust.isText()) {
            curve = ThrustFile.read(
                    thrust.path(), entry.get("thrust_rows").or(List.of()).texts());
        } else if (thrust.isGiven()) {
            curve = Engine.measured(entry.get("speeds").numbers(), thrust.numbers());
        } else {
            curve = Engine.actuatorDisk(
                    entry.get("power").between(10, 10_000)
                            * entry.get("efficiency").or(0.55).between(0.05, 1),
                    diameter,
                    density);
        }
        return new Engine(name, kind, entry.get("mass").between(0.01, 30), diameter, density, curve);
    }

    private static Map<String, List<Polar>> builtInPolars() {
        Map<String, Map<Double, List<Polar.Sample>>> samples = new LinkedHashMap<>();
        for (NumberTable.Row row :
                NumberTable.parse(Path.of("polars.csv"), resource("polars.csv")).rows()) {
            samples.computeIfAbsent(row.labels().get(0), name -> new TreeMap<>())
                    .computeIfAbsent(row.get(0), reynolds -> new ArrayList<>())
                    .add(new Polar.Sample(row.get(1), row.get(2), row.get(3), row.get(4)));
        }
        Map<String, List<Polar>> polars = new LinkedHashMap<>();
        samples.forEach((name, byReynolds) -> polars.put(
                name,
                byReynolds.entrySet().stream()
                        .map(one -> new Polar(one.getKey(), one.getValue()))
                        .toList()));
        return polars;
    }

    private static String resource(String name) {
        return InputFiles.resource(Catalogue.class, name);
    }
}
