package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.aircraft.Analysis;
import lehr.aircraft.Mode;
import lehr.aircraft.StripLoad;
import lehr.aircraft.Survey;
import lehr.files.Numbers;
import lehr.report.internal.drawing.Page;

/** What an analysis says of the aircraft, in words. */
final class AvlFindings {
    private AvlFindings() {}

    static void add(Page page, Survey survey) {
        Analysis analysis = survey.first();
        Map<String, Double> forces = analysis.coefficients();
        page.paragraph(
                        analysis.condition().name().isEmpty()
                                ? "Condition"
                                : analysis.condition().name(),
                        condition(analysis))
                .keyFigures(
                        "CL",
                        AvlTables.shown(analysis, "CL"),
                        "CD",
                        AvlTables.shown(analysis, "CD"),
                        "Cm",
                        AvlTables.shown(analysis, "Cm"),
                        "Static margin",
                        Numbers.rounded(100 * analysis.staticMargin(), 3) + "%")
                .paragraph("Static stability", stability(analysis));
        if (!analysis.modes().isEmpty()) {
            List<String> growing = analysis.modes().stream()
                    .filter(mode -> mode.real() > 0)
                    .map(mode -> "The " + mode.name() + " mode " + behaviour(mode, analysis) + ".")
                    .toList();
            page.paragraph(
                    "Dynamic stability",
                    growing.isEmpty() ? "Every mode dies out." : String.join(" ", growing) + " The others die out.");
        }
        analysis.nearestStall().ifPresent(strip -> page.paragraph("Stall", stall(survey, strip)));
        if (forces.getOrDefault("CDvis", 0.0) == 0) {
            page.paragraph("Drag", "The geometry has no CDp or CDCL, so CD is the induced drag alone.");
        }
    }

    static String condition(Analysis analysis) {
        return "At " + variables(analysis) + " (angles in degrees)";
    }

    static String variables(Analysis analysis) {
        String speed = analysis.speed().stream()
                .mapToObj(value -> Numbers.rounded(value, 4) + " " + speedUnit(analysis) + ", ")
                .findFirst()
                .orElse("");
        return speed
                + analysis.variables().entrySet().stream()
                        .filter(entry -> entry.getKey().equals("alpha") || Math.abs(entry.getValue()) > 1e-7)
                        .map(entry -> entry.getKey() + " " + Numbers.rounded(entry.getValue(), 4))
                        .collect(Collectors.joining(", "));
    }

    static String behaviour(Mode mode, Analysis analysis) {
        String unit = " " + unit(analysis, 2);
        return (mode.real() > 0 ? "doubles in " : "halves in ")
                + Numbers.rounded(mode.halvingOrDoublingTime(), 3)
                + unit
                + (mode.imaginary() > 0 ? ", with a period of " + Numbers.rounded(mode.period(), 3) + unit : "");
    }

    static String speedUnit(Analysis analysis) {
        return unit(analysis, 0) + "/" + unit(analysis, 2);
    }

    /** That of length, mass or time. */
    static String unit(Analysis analysis, int index) {
        return analysis.mass().map(mass -> mass.units().get(index)).orElse("");
    }

    private static String stability(Analysis analysis) {
        List<String> faults = Arrays.stream(ExpectedSign.values())
                .filter(sign -> !sign.holds(analysis))
                .map(sign -> sign.derivative + " is " + AvlTables.shown(analysis, sign.derivative) + ". "
                        + sign.verdict(analysis) + ".")
                .toList();
        return "The neutral point is at x = "
                + Numbers.rounded(analysis.coefficients().getOrDefault("Xnp", Double.NaN), 4) + ", and the "
                + (analysis.mass().isPresent() ? "centre of gravity" : "moment point") + " at "
                + Numbers.rounded(analysis.momentPoint().get(0), 4) + ". "
                + (faults.isEmpty() ? "It is stable in pitch, yaw and roll." : String.join(" ", faults));
    }

    private static String stall(Survey survey, StripLoad strip) {
        String first = survey.stallLift().isEmpty()
                ? ""
                : " A first section stalls at CL "
                        + Numbers.rounded(survey.stallLift().getAsDouble(), 3) + ".";
        return "Nearest its stall is " + strip.surface() + " at y = " + Numbers.rounded(strip.y(), 3) + ", at "
                + Math.round(100 * strip.shareOfStall()) + "% of it." + first
                + (strip.stallFromPolar()
                        ? ""
                        : " That is a rough estimate from the camber; a CDCL polar gives your own.");
    }
}
