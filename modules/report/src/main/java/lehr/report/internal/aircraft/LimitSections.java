package lehr.report.internal.aircraft;

import java.util.List;
import lehr.aircraft.evaluation.Check;
import lehr.aircraft.evaluation.internal.HandlingChecks;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.assessment.Limit;
import lehr.aircraft.internal.selection.Gain;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;

/** A design's constraints, and what the active ones cost. */
final class LimitSections {
    private LimitSections() {}

    /** Nothing if there are none. */
    static void gains(RunFiles files, List<Gain> gains, String method) {
        if (gains.isEmpty()) {
            return;
        }
        files.key(
                "sensitivities",
                gains.stream()
                        .map(gain -> Json.object(
                                "name",
                                gain.name(),
                                "limit",
                                gain.bound(),
                                "unit",
                                gain.unit(),
                                "pointsPerUnit",
                                gain.pointsPerUnit()))
                        .toList());
        files.page
                .section(
                        "What limits the score",
                        "The points that relaxing each active limit would gain, once the aircraft is sized again. "
                                + method)
                .table(
                        List.of("Limit", "Key", "Now", "Relaxed by", "Points gained"),
                        gains.stream()
                                .map(gain -> List.of(
                                        gain.label(),
                                        gain.name(),
                                        DesignNotes.amount(gain.bound(), gain.unit()),
                                        DesignNotes.amount(
                                                Double.parseDouble(Numbers.rounded(gain.step(), 2)), gain.unit()),
                                        Numbers.rounded(gain.points(), 2)))
                                .toList());
    }

    static void margins(RunFiles files, List<Constraint> constraints) {
        files.key(
                "constraints",
                constraints.stream()
                        .map(one -> Json.object(
                                "name",
                                one.name(),
                                "value",
                                one.value(),
                                "limit",
                                one.bound(),
                                "margin",
                                one.margin(),
                                "unit",
                                one.limit().unit(),
                                "active",
                                one.active()))
                        .toList());
        (constraints.stream().allMatch(Constraint::holds)
                        ? files.page.foldedSection("Every margin")
                        : files.page.section("Every margin"))
                .table(
                        List.of("Check", "Key", "Value", "Limit", "Margin", "State"),
                        constraints.stream().map(LimitSections::row).toList(),
                        row -> constraints.get(row).active()
                                ? "marked"
                                : constraints.get(row).holds() ? "" : "failed");
    }

    static String met(List<Constraint> constraints) {
        return constraints.stream().filter(Constraint::holds).count() + " of " + constraints.size();
    }

    private static List<String> row(Constraint one) {
        boolean stable =
                one.limit().equals(Limit.of(Check.SPIRAL_DOUBLING)) && one.value() > HandlingChecks.STABLE_SPIRAL - 1;
        return List.of(
                one.limit().label(),
                one.name(),
                stable ? "never" : DesignNotes.amount(one.value(), one.limit().unit()),
                (one.limit().atLeast() ? "\u2265 " : "\u2264 ") + Numbers.rounded(one.bound(), 4),
                stable ? "" : Numbers.rounded(Math.abs(one.relative()) < 1e-5 && one.holds() ? 0 : one.margin(), 2),
                one.active() ? "active" : one.holds() ? "" : "BROKEN");
    }
}
