package lehr.report.internal.aircraft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.CompetitionDesign;
import lehr.aircraft.evaluation.Curves;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.assessment.MissionFlight;
import lehr.aircraft.internal.assessment.Phase;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.selection.Outcome;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;

/** The files of a design for a competition with missions, found or given. */
public final class CompetitionReport {
    private final CompetitionDesign design;
    private final Outcome outcome;
    private final Assessment found;
    private final RunFiles files;
    private final AirframeSections sections;
    private final List<Constraint> constraints;

    private CompetitionReport(RunInfo run, CompetitionDesign design) {
        this.design = design;
        outcome = design.unwrap(Outcome.class);
        found = outcome.assessment();
        files = new RunFiles(run);
        sections = new AirframeSections(files, found.blueprint());
        constraints = Constraint.worst(found.constraints);
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, CompetitionDesign design) {
        return new CompetitionReport(run, design).write();
    }

    private Map<String, byte[]> write() {
        MissionCase rules = design.unwrap(MissionCase.class);
        design.files().forEach(files::text);
        addSummary();
        MissionSections missions = new MissionSections(files, outcome);
        missions.missions();
        LimitSections.gains(
                files,
                found.feasible() ? outcome.gains() : List.of(),
                "They are Lagrange multipliers, which hold for small changes, and count parts of an item or"
                        + " a lap. A limit on a catalogue part shows none.");
        files.page.section("Performance");
        missions.prediction();
        addEnvelope();
        sections.aerodynamics("cruise", found.heaviest().cruiseSpeed());
        PropulsionSections.matched(files, found.heaviest(), found.candidate.get(AirframeParameter.DIVE_SPEED));
        PropulsionSections.standTests(files, rules.standTests);
        sections.stability();
        addParameters();
        addNotes(rules.notes);
        LimitSections.margins(files, constraints);
        files.key("values", design.values());
        files.page
                .foldedSection("Every name that a formula may use")
                .table(
                        List.of("Name", "Value"),
                        design.values().entrySet().stream()
                                .map(one -> List.of(one.getKey(), Numbers.rounded(one.getValue(), 5)))
                                .toList());
        return files.finish();
    }

    private void addSummary() {
        MissionFlight flight = found.heaviest();
        double payload = flight.mission.payload(found.candidate);
        double empty = flight.clean.masses.mass() - payload;
        files.key("score", found.score)
                .key("payloadKg", payload)
                .key("emptyMassKg", empty)
                .key("feasible", found.feasible())
                .key("evaluations", outcome.evaluations())
                .key("parameters", design.parameters())
                .key("stallSpeed", flight.flapped.stallSpeed)
                .key("liftOffSpeed", flight.liftOffSpeed());
        if (outcome.searched()) {
            files.key("annealSeconds", outcome.seconds());
        }
        files.page.keyFigures(
                "Score", Numbers.rounded(found.score, 4),
                "Payload", Numbers.rounded(payload, 4) + " kg",
                "Empty", Numbers.rounded(empty, 3) + " kg",
                "Span", Numbers.rounded(found.layout.configuration().span(), 3) + " m",
                "Wing area", Numbers.rounded(found.layout.configuration().area(), 3) + " m\u00b2",
                "Cruise", Numbers.rounded(flight.cruiseSpeed(), 3) + " m/s",
                "Limits met", LimitSections.met(constraints));
        files.warn(CompetitionNotes.warnings(design));
        Components parts = found.candidate.parts;
        sections.threeView(List.of(
                "Spar: " + parts.spar().name()
                        + (parts.flaps()
                                ? ". Flaps at " + Math.round(found.candidate.get(AirframeParameter.FLAP_ANGLE))
                                        + "\u00b0"
                                : ""),
                parts.motors() + " \u00d7 " + parts.motor().name() + ", "
                        + flight.drive.propeller().name() + ", "
                        + flight.drive.battery().name()));
    }

    private void addEnvelope() {
        double weight = found.designCase.weight();
        VnDiagram.add(
                files,
                found.designCase,
                found.candidate.get(AirframeParameter.LOAD_FACTOR),
                found.candidate.get(AirframeParameter.DIVE_SPEED),
                Optional.of(speed -> found.gustLoad(found.designCase, speed)),
                found.flights.stream()
                        .map(flight -> new Curves.Spot(
                                flight.cruiseSpeed(),
                                flight.greatest(Phase::loadFactor) * flight.clean.weight() / weight))
                        .toList());
    }

    private void addParameters() {
        Map<String, String> units = outcome.problem().variables().stream()
                .collect(Collectors.toMap(
                        DesignVariable::name, variable -> variable.unit().symbol()));
        files.page
                .section("Parameters and masses")
                .narrowTable(
                        List.of("Parameter", "Value"),
                        design.parameters().entrySet().stream()
                                .map(one -> List.of(
                                        one.getKey(),
                                        one.getValue() instanceof Double value
                                                ? DesignNotes.amount(value, units.getOrDefault(one.getKey(), ""))
                                                : one.getValue().toString()))
                                .toList());
        sections.masses();
        if (!outcome.alternatives().isEmpty()) {
            files.key(
                    "alternatives",
                    outcome.alternatives().stream()
                            .map(one ->
                                    Json.object("choice", one.choice(), "option", one.option(), "share", one.share()))
                            .toList());
            files.page
                    .section(
                            "Other layouts",
                            "The best score found with each option, on the coarse lattice and with items split."
                                    + " Those within a few percent may change places in the final check.")
                    .table(
                            List.of("Choice", "Option", "Share of the best"),
                            outcome.alternatives().stream()
                                    .map(one -> List.of(
                                            one.choice(), one.option(), Numbers.rounded(100 * one.share(), 3) + "%"))
                                    .toList());
        }
    }

    private void addNotes(MissionCase.Notes notes) {
        List<List<String>> rows = Stream.concat(
                        notes.leftOut().stream().map(text -> List.of("Left out", text)),
                        notes.assumed().stream().map(text -> List.of("Assumed", text)))
                .toList();
        if (notes.year().isPresent() || !rows.isEmpty()) {
            files.page.section(
                    "The rules",
                    (notes.year().isPresent()
                                    ? "The case file has those of "
                                            + notes.year().getAsInt() + ". "
                                    : "") + "Check it against the current rule book.");
        }
        if (!rows.isEmpty()) {
            files.page.table(List.of("", "What"), rows);
        }
    }
}
