package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Parts;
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
            warnings.add("The design is not feasible. " + broken(evaluation));
        }
        outsidePolarRange(evaluation).ifPresent(warnings::add);
        warnings.addAll(misfits(evaluation));
        return warnings;
    }

    /** The same for a search's best design, with the conflicting constraints and the active bounds. */
    public static List<String> warnings(Optimum optimum) {
        Evaluation best = optimum.best();
        List<String> warnings = new ArrayList<>();
        if (!best.feasible()) {
            String active = labels(best.margins().stream().filter(Margin::active));
            warnings.add("No feasible design was found in " + optimum.evaluations()
                    + " evaluations. This one comes nearest. " + broken(best)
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
        outsidePolarRange(best).ifPresent(warnings::add);
        warnings.addAll(misfits(best));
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

    private static String broken(Evaluation evaluation) {
        // The console may not show a degree sign.
        return evaluation.margins().stream()
                .filter(margin -> !margin.holds())
                .sorted(Comparator.comparingDouble(Margin::relative))
                .map(margin -> {
                    String unit = margin.check().unit().replace("\u00b0", "deg");
                    return margin.check().key() + " is " + amount(margin.value(), unit) + ", "
                            + amount(-margin.margin(), unit) + (margin.check().atLeast() ? " under" : " over")
                            + " its limit of " + amount(margin.limit(), unit);
                })
                .collect(Collectors.joining("; ", "Broken: ", "."));
    }

    private static String labels(Stream<Margin> margins) {
        return margins.map(margin -> margin.check().key()).collect(Collectors.joining(", "));
    }

    private static List<String> misfits(Evaluation evaluation) {
        Parts parts = evaluation.airframe().design().parts();
        return Stream.of(parts.wingAirfoil(), parts.tailAirfoil())
                .distinct()
                .flatMap(airfoil -> airfoil.misfit().stream())
                .toList();
    }

    private static Optional<String> outsidePolarRange(Evaluation evaluation) {
        Airframe airframe = evaluation.airframe();
        Parts parts = airframe.design().parts();
        double perMetre =
                evaluation.rules().air().reynolds(evaluation.takeOff().flight().stallSpeed(), 1);
        double lowest = parts.wingAirfoil().lowestReynolds();
        double share = evaluation.aircraft().freeAir().wingStrips().stream()
                        .filter(strip -> perMetre * strip.chord() < lowest)
                        .mapToDouble(strip -> 2 * strip.chord() * strip.width())
                        .sum()
                / (2 * airframe.wing().area());
        List<String> places = new ArrayList<>();
        if (share > LARGEST_UNSEEN_SHARE) {
            places.add(Math.round(100 * share) + "% of the wing flies below its lowest polar, Re "
                    + Numbers.brief(lowest));
        }
        if (perMetre * airframe.tail().root().chord() < parts.tailAirfoil().lowestReynolds()) {
            places.add("the tail flies below its lowest polar, Re "
                    + Numbers.brief(parts.tailAirfoil().lowestReynolds()));
        }
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("At the stall " + String.join(", and ", places)
                        + ". Lift is cut and drag raised there by rule, not from data.");
    }
}
