package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.Curves;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.search.Optimum;
import lehr.files.Numbers;

/** The warnings and the headline of a design, as sentences. */
public final class DesignNotes {
    private static final double LARGEST_UNSEEN_SHARE = 0.02;

    private DesignNotes() {}

    /** The constraints that a design violates, and where it is outside the range of its polars. */
    public static List<String> warnings(Evaluation evaluation) {
        List<String> warnings = new ArrayList<>();
        if (!evaluation.feasible()) {
            warnings.add("The design is not feasible. " + broken(constraints(evaluation)));
        }
        warnings.addAll(polarWarnings(evaluation.takeOff().flight().loaded()));
        return warnings;
    }

    /** The same for a search's best design, with the conflicting constraints and the active bounds. */
    public static List<String> warnings(Optimum optimum) {
        Evaluation best = optimum.best();
        List<String> warnings = new ArrayList<>();
        if (!best.feasible()) {
            String active = labels(best.margins().stream().filter(Margin::active));
            warnings.add("No feasible design was found in " + optimum.evaluations()
                    + " evaluations. This one comes nearest. " + broken(constraints(best))
                    + (active.isEmpty()
                            ? ""
                            : " These limits are only just met, and pull against that: " + active + "."));
        }
        if (!optimum.onBounds().isEmpty()) {
            warnings.add("These parameters rest on a bound, so the bound and not the physics chose them: "
                    + optimum.onBounds().stream()
                            .map(parameter -> parameter.key() + " = "
                                    + Numbers.rounded(best.airframe().design().get(parameter), 3))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        warnings.addAll(polarWarnings(best.takeOff().flight().loaded()));
        return warnings;
    }

    /** The payload, the masses and the score, and what stops the payload from being larger. */
    public static String headline(Evaluation evaluation) {
        String limits = labels(
                evaluation.margins().stream().filter(margin -> margin.check().limitsPayload() && margin.active()));
        return "Payload " + Numbers.rounded(evaluation.payload(), 4) + " kg at "
                + Numbers.rounded(evaluation.masses().empty(), 3) + " kg empty, score "
                + Numbers.rounded(evaluation.score(), 5) + (evaluation.feasible() ? "" : " (not feasible)")
                + (limits.isEmpty() ? "" : "; limited by " + limits);
    }

    /** A value with its unit. */
    static String amount(double value, String unit) {
        return Numbers.rounded(value, 4) + (unit.isEmpty() || unit.equals("\u00b0") ? "" : " ") + unit;
    }

    static List<Constraint> constraints(Evaluation evaluation) {
        return evaluation.margins().stream()
                .map(margin -> Constraint.of(margin, ""))
                .toList();
    }

    /** Each violated constraint with its shortfall, the worst first. */
    static String broken(List<Constraint> constraints) {
        // The console may not show a degree sign.
        return constraints.stream()
                .filter(one -> !one.holds())
                .sorted(Comparator.comparingDouble(Constraint::relative))
                .map(one -> {
                    String unit = one.limit().unit().replace("\u00b0", "deg");
                    return one.name() + " is " + amount(one.value(), unit) + ", " + amount(-one.margin(), unit)
                            + (one.limit().atLeast() ? " under" : " over") + " its limit of "
                            + amount(one.bound(), unit);
                })
                .collect(Collectors.joining("; ", "Broken: ", "."));
    }

    /** The least-squares line through payloads against density altitude. */
    static String fittedLine(List<Curves.Spot> payloads) {
        double x = payloads.stream().mapToDouble(Curves.Spot::x).average().orElseThrow();
        double y = payloads.stream().mapToDouble(Curves.Spot::y).average().orElseThrow();
        double slope = payloads.stream()
                        .mapToDouble(spot -> (spot.x() - x) * (spot.y() - y))
                        .sum()
                / payloads.stream()
                        .mapToDouble(spot -> (spot.x() - x) * (spot.x() - x))
                        .sum();
        return "As a straight line: " + Numbers.rounded(y - slope * x, 4) + " kg less "
                + Numbers.rounded(-1000 * slope, 3) + " kg for each 1,000 m";
    }

    private static String labels(Stream<Margin> margins) {
        return margins.map(margin -> margin.check().key()).collect(Collectors.joining(", "));
    }

    /** Where an aircraft is outside the range of its polars, or they do not fit its sections. */
    static List<String> polarWarnings(LoadedAircraft aircraft) {
        Configuration configuration = aircraft.aerodynamics.layout.configuration();
        Airfoil wing = configuration.wing().airfoil().orElseThrow();
        Airfoil tail = configuration.tail().airfoil().orElseThrow();
        double perMetre = aircraft.aerodynamics.air.reynolds(aircraft.stallSpeed, 1);
        double share = aircraft.aerodynamics.wingStrips().stream()
                        .filter(strip -> perMetre * strip.chord() < wing.lowestReynolds())
                        .mapToDouble(strip -> 2 * strip.chord() * strip.width())
                        .sum()
                / (configuration.wings().size() * configuration.wing().area());
        List<String> places = new ArrayList<>();
        if (share > LARGEST_UNSEEN_SHARE) {
            places.add(Math.round(100 * share) + "% of the wing flies below its lowest polar, Re "
                    + Numbers.brief(wing.lowestReynolds()));
        }
        if (perMetre * configuration.tail().planform().root().chord() < tail.lowestReynolds()) {
            places.add("the tail flies below its lowest polar, Re " + Numbers.brief(tail.lowestReynolds()));
        }
        Stream<String> outside = Stream.of("At the stall " + String.join(", and ", places)
                        + ". Lift is cut and drag raised there by rule, not from data.")
                .filter(text -> !places.isEmpty());
        return Stream.concat(outside, Stream.of(wing, tail).distinct().flatMap(airfoil -> airfoil.misfit().stream()))
                .toList();
    }
}
