package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.CompetitionDesign;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.Constraint;
import lehr.aircraft.internal.assessment.MissionFlight;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.selection.Gain;
import lehr.aircraft.internal.selection.Outcome;
import lehr.files.Numbers;

/** The warnings and the headline of a design for a competition with missions, as sentences. */
public final class CompetitionNotes {
    /** A limit is named as part of a conflict if its multiplier is at least this share of the greatest. */
    private static final double CONFLICT_SHARE = 0.05;

    private CompetitionNotes() {}

    /** The score, the loads and the empty mass. */
    public static String headline(CompetitionDesign design) {
        Assessment found = design.unwrap(Outcome.class).assessment();
        String loads = found.flights.stream()
                .filter(flight -> !flight.mission.loads().isEmpty())
                .map(flight ->
                        load(found, flight.mission) + (found.flights.size() > 1 ? " in " + flight.mission.name() : ""))
                .collect(Collectors.joining(", "));
        return "Score " + Numbers.rounded(found.score, 5) + (found.feasible() ? "" : " (not feasible)")
                + (loads.isEmpty() ? "" : " with " + loads) + ", at "
                + Numbers.rounded(found.heaviestEmpty().mass(), 3) + " kg empty";
    }

    /** What is broken, what rests on a bound, and where the design is outside its data. */
    public static List<String> warnings(CompetitionDesign design) {
        Outcome outcome = design.unwrap(Outcome.class);
        Assessment found = outcome.assessment();
        List<String> warnings = new ArrayList<>();
        if (!found.feasible()) {
            warnings.add((outcome.searched()
                            ? "No feasible design was found in " + outcome.evaluations()
                                    + " evaluations. This one comes nearest. "
                            : "The design is not feasible. ")
                    + DesignNotes.broken(Constraint.worst(found.constraints))
                    + conflicts(outcome));
        }
        if (!outcome.bounds().isEmpty()) {
            warnings.add("These parameters rest on a bound, so the bound and not the physics chose them: "
                    + outcome.bounds().stream()
                            .map(bound -> bound.name() + " = " + Numbers.rounded(bound.bound(), 3))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        warnings.addAll(DesignNotes.polarWarnings(found.heaviest().clean));
        found.flights.stream()
                .flatMap(CompetitionNotes::propellerWarnings)
                .distinct()
                .forEach(warnings::add);
        return warnings;
    }

    /** A mission's cargo in words. */
    static String load(Assessment found, Mission mission) {
        return mission.loads().stream()
                .map(load -> Numbers.rounded(found.candidate.get(load.variable()), 4)
                        + (load.payload().counted() ? " " : " kg of ")
                        + load.payload().name())
                .collect(Collectors.joining(" and "));
    }

    /** What a propeller's figures rest on. */
    static String source(Propeller propeller) {
        String kind = switch (propeller.source()) {
            case MEASURED -> "a table measured in a wind tunnel";
            case MEASURED_AT_REST -> "a table measured at rest, and an estimate of its fall with speed";
            case COMPUTED -> "a computed table";
            case ESTIMATED -> "an estimate from its size";
        };
        return kind + (propeller.corrected() ? ", corrected by a thrust stand's log" : "");
    }

    private static String conflicts(Outcome outcome) {
        Set<String> broken = outcome.assessment().constraints.stream()
                .filter(one -> !one.holds())
                .map(Constraint::name)
                .collect(Collectors.toSet());
        double greatest =
                outcome.gains().stream().mapToDouble(Gain::weight).max().orElse(0);
        String names = outcome.gains().stream()
                .filter(gain -> gain.weight() > CONFLICT_SHARE * greatest && !broken.contains(gain.name()))
                .sorted(Comparator.comparingDouble(gain -> -gain.weight()))
                .map(gain -> outcome.bounds().contains(gain) ? "the bound of " + gain.name() : gain.name())
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " That conflicts with these limits, the strongest first: " + names + ".";
    }

    private static Stream<String> propellerWarnings(MissionFlight flight) {
        Propeller propeller = flight.drive.propeller();
        List<String> warnings = new ArrayList<>();
        if (propeller.source() == Propeller.Source.COMPUTED) {
            warnings.add("Propeller " + propeller.name() + " rests on " + source(propeller)
                    + ". APC's tables of 2014 give up to 38% more thrust in flight than the wind tunnel does.");
        }
        if (propeller.source() == Propeller.Source.MEASURED
                && flight.phases.stream()
                        .anyMatch(phase -> phase.laps() > 0
                                && !propeller.covers(phase.drive().turns(), phase.speed()))) {
            warnings.add("Propeller " + propeller.name()
                    + " cruises beyond the advance ratios of its table. Its thrust is cut there by rule.");
        }
        return warnings.stream();
    }
}
