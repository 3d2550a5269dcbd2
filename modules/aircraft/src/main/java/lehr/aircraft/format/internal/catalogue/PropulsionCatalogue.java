package lehr.aircraft.format.internal.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.propeller.PropellerTable;
import lehr.aircraft.format.internal.thrust.StandLog;
import lehr.aircraft.internal.propulsion.Battery;
import lehr.aircraft.internal.propulsion.Motor;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.propulsion.PropellerSweep;
import lehr.aircraft.internal.propulsion.StandCorrection;
import lehr.aircraft.internal.propulsion.StandTest;
import lehr.aircraft.rules.Air;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Notices;
import lehr.files.internal.Unit;

/** Motors, propellers and batteries: those in tables, and typical ones that a name alone describes. */
public final class PropulsionCatalogue {
    private static final double INCH = 0.0254;
    private static final String NUMBER = "(\\d{1,5}(?:\\.\\d{1,3})?)";
    private static final Pattern MOTOR = Pattern.compile(NUMBER + "g-" + NUMBER + "kv");
    private static final Pattern PROPELLER = Pattern.compile(NUMBER + "x" + NUMBER);
    private static final Pattern BATTERY = Pattern.compile("(\\d{1,2})s-?(\\d{3,5})(?:mah)?");

    /** The pitch over the diameter for which an estimate is given. */
    private static final double FLATTEST = 0.25;

    private static final double STEEPEST = 1.05;

    /** A log that corrects a propeller by more than this gets a notice. */
    private static final double USUAL_FACTOR = 1.5;

    public final List<StandTest> standTests = new ArrayList<>();
    private final Settings root;
    private final Map<String, Motor> motors = new LinkedHashMap<>();
    private final Map<String, Propeller> propellers = new LinkedHashMap<>();
    private final Map<String, Battery> batteries = new LinkedHashMap<>();

    public PropulsionCatalogue(Settings root, Catalogue catalogue) {
        this.root = root;
        List.of(catalogue.builtIn, root)
                .forEach(one -> Catalogue.read(one, "motors", motors, PropulsionCatalogue::motor));
        Catalogue.read(root, "propellers", propellers, PropulsionCatalogue::propeller);
        Catalogue.read(root, "batteries", batteries, PropulsionCatalogue::battery);
        Map<String, StandTest> tests = new LinkedHashMap<>();
        Catalogue.read(root, "stand_logs", tests, this::correct);
        standTests.addAll(tests.values());
    }

    /** The case's own motors or, if it has none, outrunners of six sizes with four windings each. */
    public List<String> usualMotors() {
        return ownOr(
                "motors",
                IntStream.of(50, 80, 120, 180, 270, 400)
                        .boxed()
                        .flatMap(grams -> DoubleStream.of(0.35, 0.52, 0.78, 1.17)
                                .mapToObj(winding -> grams + "g-"
                                        + 10 * Math.round(100 * winding * Math.pow(150.0 / grams, 0.55)) + "kv")));
    }

    public List<String> usualPropellers() {
        return ownOr(
                "propellers",
                Stream.of(("8x4 8x6 9x4.5 9x6 9x7.5 10x5 10x7 11x5.5 11x8 11x10 12x6"
                                + " 12x8 12x10 13x6.5 13x10 14x7 14x10 14x12 15x8 15x10"
                                + " 16x8 16x12 18x8 18x12 20x8 20x10 22x10")
                        .split(" ")));
    }

    public List<String> usualBatteries() {
        return ownOr(
                "batteries",
                IntStream.of(3, 4, 6)
                        .boxed()
                        .flatMap(cells -> IntStream.of(650, 1000, 1500, 2200, 3000, 4000, 5200)
                                .mapToObj(capacity -> cells + "s-" + capacity)));
    }

    public Motor motor(Setting place, String name) {
        return find(
                place,
                name,
                motors,
                MOTOR,
                "150g-900kv",
                size -> size[0] >= 5 && size[0] <= 5000 && size[1] >= 50
                        ? Optional.of(Motor.typical(Spelling.normal(name), size[0] / 1000, size[1]))
                        : Optional.empty());
    }

    public Propeller propeller(Setting place, String name) {
        return find(
                place,
                name,
                propellers,
                PROPELLER,
                "12x6, in inches, with a pitch of a quarter to one diameter",
                size -> size[0] >= 2 && size[0] <= 40 && size[1] >= FLATTEST * size[0] && size[1] <= STEEPEST * size[0]
                        ? Optional.of(Propeller.estimated(Spelling.normal(name), size[0] * INCH, size[1] * INCH))
                        : Optional.empty());
    }

    public Battery battery(Setting place, String name) {
        return find(
                place,
                name,
                batteries,
                BATTERY,
                "4s-2200",
                size -> size[0] >= 1 && size[0] <= 24 && size[1] >= 100
                        ? Optional.of(Battery.typical(Spelling.normal(name), (int) size[0], size[1] / 1000))
                        : Optional.empty());
    }

    private List<String> ownOr(String kind, Stream<String> typical) {
        List<String> own = root.table(kind).keys();
        return own.isEmpty() ? typical.toList() : own;
    }

    private static <T> T find(
            Setting place,
            String name,
            Map<String, T> entries,
            Pattern form,
            String example,
            Function<double[], Optional<T>> typical) {
        Matcher match = form.matcher(Spelling.normal(name));
        return Optional.ofNullable(entries.get(Spelling.normal(name)))
                .or(() -> match.matches()
                        ? typical.apply(
                                new double[] {Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))})
                        : Optional.empty())
                .orElseThrow(() -> place.error("found " + InputException.quote(name) + "; "
                        + (entries.isEmpty() ? "expected" : Spelling.suggestion(name, entries.keySet()) + " Or give")
                        + " a size such as " + example));
    }

    private static Motor motor(String name, Settings entry) {
        entry.allow("kv", "resistance", "no_load_current", "max_current", "mass");
        double mass = Unit.MASS.read(entry.get("mass"), 0.002, 5);
        double resistance = Unit.RESISTANCE.read(entry.get("resistance"), 0.001, 2);
        return new Motor(
                name,
                entry.get("kv").between(20, 30_000),
                resistance,
                Unit.CURRENT.read(entry.get("no_load_current"), 0, 20),
                Unit.CURRENT.read(entry.get("max_current").or(Motor.typicalMaxCurrent(mass, resistance)), 0.5, 1000),
                mass);
    }

    private static Battery battery(String name, Settings entry) {
        entry.allow("cells", "capacity", "resistance", "mass", "max_current", "cell_voltage");
        Battery typical = Battery.typical(
                name, entry.get("cells").integer(1, 24), Unit.CHARGE.read(entry.get("capacity"), 0.05, 50));
        return new Battery(
                name,
                typical.cells(),
                typical.capacity(),
                Unit.RESISTANCE.read(entry.get("resistance").or(Math.min(2, typical.resistance())), 0, 2),
                Unit.MASS.read(entry.get("mass").or(typical.mass()), 0.005, 31),
                Unit.CURRENT.read(entry.get("max_current").or(typical.maxCurrent()), 0.5, 3000),
                Unit.VOLTAGE.read(entry.get("cell_voltage").or(Battery.LIPO_VOLTAGE), 1, 4));
    }

    private static Propeller propeller(String name, Settings entry) {
        entry.allow("files", "diameter", "pitch", "mass");
        Optional<PropellerTable> table = entry.get("files").isGiven()
                ? Optional.of(PropellerTable.read(entry.get("files").paths()))
                : Optional.empty();
        double diameter = size(entry.get("diameter"), table.map(PropellerTable::diameter));
        double pitch = size(entry.get("pitch"), table.map(PropellerTable::pitch));
        if (table.map(one -> one.sweeps().isEmpty()).orElse(true)
                && !(pitch >= FLATTEST * diameter && pitch <= STEEPEST * diameter)) {
            throw entry.get("pitch").error("without a table in flight, expected a quarter to one diameter");
        }
        if (table.filter(one -> Math.abs(one.diameter() / diameter - 1) > 0.05).isPresent()) {
            Notices.add("propeller " + name + " takes the coefficients of one of another diameter, "
                    + Numbers.rounded(table.orElseThrow().diameter() / INCH, 3) + " in");
        }
        return new Propeller(
                name,
                diameter,
                pitch,
                Unit.MASS.read(entry.get("mass").or(Propeller.typicalMass(diameter)), 0, 2),
                table.map(PropellerTable::source).orElse(Propeller.Source.ESTIMATED),
                table.map(one -> one.sweeps(pitch / diameter))
                        .orElseGet(() -> List.of(PropellerSweep.estimated(pitch / diameter))));
    }

    private static double size(Setting setting, Optional<Double> ofFiles) {
        return Unit.LENGTH.read(
                ofFiles.filter(Double::isFinite).map(setting::or).orElse(setting), 0.01, 1.5);
    }

    /** The corrected propeller replaces the one of its name. */
    private StandTest correct(String name, Settings entry) {
        entry.allow("file", "motor", "propeller", "air_density", "rows", "check_rows");
        Motor motor = motor(entry.get("motor"), entry.get("motor").text());
        Propeller propeller =
                propeller(entry.get("propeller"), entry.get("propeller").text());
        double density = Unit.DENSITY.read(entry.get("air_density").or(Air.SEA_LEVEL_DENSITY), 0.6, 1.5);
        StandLog log = new StandLog(entry.get("file").path());
        List<StandCorrection.Reading> fitted =
                log.readings(entry.get("rows").or(List.of()).texts());
        List<String> heldOut = entry.get("check_rows").or(List.of()).texts();
        StandCorrection correction = StandCorrection.fit(motor, propeller, density, fitted);
        StandTest test = new StandTest(
                name, motor, correction, density, fitted, heldOut.isEmpty() ? List.of() : log.readings(heldOut));
        if (Math.max(Math.abs(Math.log(correction.thrustFactor())), Math.abs(Math.log(correction.powerFactor())))
                > Math.log(USUAL_FACTOR)) {
            Notices.add(
                    entry.get("file").path(),
                    "has " + Numbers.rounded(correction.thrustFactor(), 2) + " times the thrust and "
                            + Numbers.rounded(correction.powerFactor(), 2) + " times the power of propeller "
                            + propeller.name() + "; is it of these parts?");
        }
        propellers.put(propeller.name(), correction.propeller());
        return test;
    }
}
