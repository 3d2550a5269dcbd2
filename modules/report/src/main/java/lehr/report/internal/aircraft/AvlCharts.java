package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lehr.aircraft.Analysis;
import lehr.aircraft.Mode;
import lehr.aircraft.StripLoad;
import lehr.aircraft.Survey;
import lehr.files.Numbers;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;
import lehr.report.internal.drawing.Page;

/** The charts of an analysis. */
final class AvlCharts {
    private AvlCharts() {}

    static void addLoads(Page page, Survey survey) {
        List<Analysis> sweep = survey.sweep();
        List<Analysis> first = List.of(survey.first());
        double stall = survey.stallLift().orElse(Double.NaN);
        Chart polar = new Chart("CD", "CL").line("total", of(sweep, "CD"), of(sweep, "CL"));
        if (survey.first().coefficients().getOrDefault("CDvis", 0.0) != 0) {
            polar.line("induced", of(sweep, "CDi"), of(sweep, "CL"));
        }
        polar.dots("this condition", of(first, "CD"), of(first, "CL"));
        if (Double.isFinite(stall)) {
            double most = Arrays.stream(of(sweep, "CD")).max().orElse(0);
            polar.guide("first stall", new double[] {0, most}, new double[] {stall, stall});
        }
        double[] alphas = sweep.stream().mapToDouble(Analysis::alphaDegrees).toArray();
        page.section("Loads")
                .figure(
                        "Span loading",
                        spanLoading(survey.first().strips()),
                        "Each strip's lift coefficient on its own chord. Upright surfaces are in strips.csv.")
                .figure("Polar", polar.svg(), "Over the sweep, with the same controls held or trimmed.")
                .figure(
                        "Lift and pitching moment",
                        new Chart("Angle of attack (degrees)", "Coefficient")
                                .line("CL", alphas, of(sweep, "CL"))
                                .line("Cm", alphas, of(sweep, "Cm"))
                                .svg(),
                        "The same sweep. A vortex lattice goes on rising past the stall.");
    }

    static void addSpeeds(Page page, Survey survey) {
        List<Analysis> flights = survey.overSpeed();
        if (flights.isEmpty()) {
            return;
        }
        String unit = AvlFindings.speedUnit(survey.first());
        double[] speeds =
                flights.stream().mapToDouble(one -> one.speed().orElseThrow()).toArray();
        Chart trim = new Chart("Speed (" + unit + ")", "Degrees");
        for (String name : survey.first().variables().keySet()) {
            double[] values = flights.stream()
                    .mapToDouble(one -> one.variables().getOrDefault(name, 0.0))
                    .toArray();
            if (!name.endsWith("/2V") && Arrays.stream(values).anyMatch(value -> Math.abs(value) > 1e-6)) {
                trim.line(name, speeds, values);
            }
        }
        boolean trimmed = Arrays.stream(of(flights, "Cm")).allMatch(moment -> Math.abs(moment) < 1e-6);
        page.section(
                        "Against speed",
                        "In level flight from " + Numbers.rounded(speeds[0], 3) + " to "
                                + Numbers.rounded(speeds[speeds.length - 1], 3) + " " + unit + "."
                                + (trimmed ? "" : " No control trims the pitching moment; name one with --trim."))
                .figure("Trim", trim.svg(), "From the first section's stall up.")
                .figure(
                        "Root locus",
                        locus(survey, mode -> true),
                        "A root to the right of zero grows. The fast roots move outward with speed.")
                .figure(
                        "Root locus of the slow modes",
                        locus(
                                survey,
                                mode -> mode.name().equals("phugoid")
                                        || mode.name().endsWith("spiral")),
                        "The same, enlarged about the origin. speeds.csv has the figures.");
    }

    private static Markup locus(Survey survey, Predicate<Mode> shown) {
        Chart chart = new Chart("Real part (1/" + AvlFindings.unit(survey.first(), 2) + ")", "Imaginary part");
        List<Mode> modes = survey.overSpeed().stream()
                .flatMap(one -> one.modes().stream())
                .filter(shown)
                .toList();
        modes.stream()
                .collect(Collectors.groupingBy(Mode::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> dots(chart, name, own));
        List<Mode> present = survey.first().modes().stream().filter(shown).toList();
        if (!present.isEmpty()) {
            dots(chart, "this speed", present);
        }
        double top = modes.stream().mapToDouble(Mode::imaginary).max().orElse(1);
        return chart.guide("", new double[2], new double[] {0, top}).svg();
    }

    private static void dots(Chart chart, String name, List<Mode> modes) {
        chart.dots(
                name,
                modes.stream().mapToDouble(Mode::real).toArray(),
                modes.stream().mapToDouble(Mode::imaginary).toArray());
    }

    private static Markup spanLoading(List<StripLoad> strips) {
        Chart chart = new Chart("y", "Section lift coefficient").fromZero();
        List<StripLoad> level = strips.stream()
                .filter(strip -> !strip.upright())
                .sorted(Comparator.comparingDouble(StripLoad::y))
                .toList();
        Map<String, List<StripLoad>> surfaces = level.stream()
                .collect(Collectors.groupingBy(StripLoad::surface, LinkedHashMap::new, Collectors.toList()));
        surfaces.forEach((name, own) -> chart.line(name, of(own, StripLoad::y), of(own, StripLoad::lift)));
        String label = "stall";
        for (List<StripLoad> own : surfaces.values()) {
            List<StripLoad> lifting = own.stream()
                    .filter(strip -> strip.shareOfStall() > 0.25 && strip.lift() > 0)
                    .toList();
            if (!lifting.isEmpty()) {
                List<StripLoad> all =
                        own.stream().filter(strip -> strip.lift() > 0).toList();
                chart.guide(label, of(all, StripLoad::y), of(all, StripLoad::stallLift));
                label = "";
            }
        }
        return chart.svg();
    }

    private static double[] of(List<StripLoad> strips, ToDoubleFunction<StripLoad> value) {
        return strips.stream().mapToDouble(value).toArray();
    }

    private static double[] of(List<Analysis> analyses, String coefficient) {
        return analyses.stream()
                .mapToDouble(one -> one.coefficients().getOrDefault(coefficient, Double.NaN))
                .toArray();
    }
}
