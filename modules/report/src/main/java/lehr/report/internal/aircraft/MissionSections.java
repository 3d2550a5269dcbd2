package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.aircraft.evaluation.Curves;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.MissionFlight;
import lehr.aircraft.internal.assessment.Phase;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.propulsion.Battery;
import lehr.aircraft.internal.selection.FlightPlan;
import lehr.aircraft.internal.selection.Outcome;
import lehr.aircraft.rules.Rule;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;

/** Each mission's profile and energy, and the payload prediction. */
final class MissionSections {
    private final RunFiles files;
    private final Outcome outcome;
    private final Assessment found;

    MissionSections(RunFiles files, Outcome outcome) {
        this.files = files;
        this.outcome = outcome;
        found = outcome.assessment();
    }

    void missions() {
        files.key("missions", found.flights.stream().map(this::result).toList());
        for (MissionFlight flight : found.flights) {
            Battery battery = flight.drive.battery();
            String load = CompetitionNotes.load(found, flight.mission);
            double[] times = IntStream.rangeClosed(-1, flight.phases.size() - 1)
                    .mapToDouble(flight::elapsed)
                    .toArray();
            double[] energy = DoubleStream.concat(
                            DoubleStream.of(0), flight.phases.stream().mapToDouble(Phase::energy))
                    .toArray();
            Arrays.parallelPrefix(energy, Double::sum);
            files.page
                    .section(
                            found.flights.size() > 1 ? "Mission " + flight.mission.name() : "The mission",
                            "It carries " + (load.isEmpty() ? "nothing" : load) + ", and takes off at "
                                    + Numbers.rounded(flight.clean.masses.mass(), 3)
                                    + " kg. Power and current are at the battery, and the greatest of each segment.")
                    .table(
                            List.of(
                                    "Segment",
                                    "Time (s)",
                                    "Distance (m)",
                                    "Speed (m/s)",
                                    "End height (m)",
                                    "Load factor",
                                    "Throttle",
                                    "Power (W)",
                                    "Current (A)",
                                    "Energy (Wh)"),
                            flight.phases.stream().map(MissionSections::row).toList())
                    .halfFigure(
                            "Profile",
                            new Chart("Time (s)", "Height (m)")
                                    .fromZero()
                                    .line(
                                            "",
                                            times,
                                            DoubleStream.concat(
                                                            DoubleStream.of(0),
                                                            flight.phases.stream()
                                                                    .mapToDouble(Phase::height))
                                                    .toArray())
                                    .svg(),
                            Numbers.rounded(flight.sum(Phase::distance), 4) + " m in "
                                    + Numbers.rounded(flight.sum(Phase::time), 3) + " s.")
                    .halfFigure(
                            "Energy",
                            new Chart("Time (s)", "Energy drawn (Wh)")
                                    .fromZero()
                                    .line("drawn", times, energy)
                                    .guide("rated", new double[] {0, times[times.length - 1]}, new double[] {
                                        battery.energy(), battery.energy()
                                    })
                                    .svg(),
                            "It draws " + Numbers.rounded(flight.sum(Phase::charge), 3) + " Ah of the "
                                    + Numbers.rounded(battery.capacity(), 3) + " Ah of battery " + battery.name()
                                    + ".");
        }
    }

    /** Two charts in the present section. */
    void prediction() {
        int index = found.flights.indexOf(found.heaviest());
        Mission mission = found.heaviest().mission;
        List<FlightPlan.AtAltitude> all = outcome.byAltitude();
        double[] altitudes =
                all.stream().mapToDouble(FlightPlan.AtAltitude::altitude).toArray();
        double[] payloads = all.stream()
                .mapToDouble(at ->
                        at.flown().map(one -> mission.payload(one.candidate)).orElse(Double.NaN))
                .toArray();
        double[] scores = all.stream()
                .mapToDouble(at -> at.flown().map(one -> one.score).orElse(Double.NaN))
                .toArray();
        files.key(
                "payloadByDensityAltitude",
                IntStream.range(0, all.size())
                        .mapToObj(i -> Json.object(
                                "altitude",
                                altitudes[i],
                                "payloadKg",
                                Double.isNaN(payloads[i]) ? 0 : payloads[i],
                                "score",
                                scores[i],
                                "liftableKg",
                                all.get(i).liftable().get(index)))
                        .toList());
        List<Curves.Spot> liftable = all.stream()
                .map(at -> new Curves.Spot(at.altitude(), at.liftable().get(index)))
                .filter(spot -> Double.isFinite(spot.y()))
                .toList();
        double[] field = {found.rules.terms().get(Rule.DENSITY_ALTITUDE)};
        files.page
                .halfFigure(
                        "Payload against density altitude",
                        new Chart("Density altitude (m)", "Payload (kg)")
                                .line("payload", altitudes, payloads)
                                .guide(
                                        "without the bay's and the structure's limits",
                                        VnDiagram.x(liftable),
                                        VnDiagram.y(liftable))
                                .dots("the field", field, new double[] {mission.payload(found.candidate)})
                                .svg(),
                        "The load that scores most" + (found.flights.size() > 1 ? " in " + mission.name() : "") + ". "
                                + (liftable.size() > 1
                                        ? DesignNotes.fittedLine(liftable).replace("As a", "The dashed curve as a")
                                                + "."
                                        : ""))
                .halfFigure(
                        "Score against density altitude",
                        new Chart("Density altitude (m)", "Score")
                                .line("score", altitudes, scores)
                                .dots("the field", field, new double[] {found.score})
                                .svg(),
                        "This aircraft, with its loads and speeds chosen again at each altitude. There is"
                                + " no line where it cannot fly within the rules.");
    }

    private Map<String, Object> result(MissionFlight flight) {
        return Json.object(
                "name", flight.mission.name(),
                "payloadKg", flight.mission.payload(found.candidate),
                "massKg", flight.clean.masses.mass(),
                "time", flight.sum(Phase::time),
                "distance", flight.sum(Phase::distance),
                "energyWh", flight.sum(Phase::energy),
                "chargeAh", flight.sum(Phase::charge),
                "segments",
                        flight.phases.stream()
                                .map(phase -> Json.object(
                                        "name", phase.name(),
                                        "time", phase.time(),
                                        "distance", phase.distance(),
                                        "energyWh", phase.energy(),
                                        "chargeAh", phase.charge(),
                                        "height", phase.height(),
                                        "speed", phase.speed(),
                                        "laps", phase.laps(),
                                        "loadFactor", phase.loadFactor(),
                                        "throttle", phase.drive().throttle(),
                                        "rpm", 60 * phase.drive().turns(),
                                        "thrust", phase.drive().thrust(),
                                        "power", phase.drive().power(),
                                        "current", phase.drive().current(),
                                        "voltage", phase.drive().voltage()))
                                .toList());
    }

    private static List<String> row(Phase phase) {
        return List.of(
                phase.name()
                        + (phase.laps() > 0 && phase.laps() != 1
                                ? ", " + Numbers.rounded(phase.laps(), 3) + " laps"
                                : ""),
                Numbers.rounded(phase.time(), 3),
                Numbers.rounded(phase.distance(), 4),
                Numbers.rounded(phase.speed(), 3),
                Numbers.rounded(phase.height(), 3),
                Numbers.rounded(phase.loadFactor(), 3),
                Math.round(100 * phase.drive().throttle()) + "%",
                Numbers.rounded(phase.drive().power(), 3),
                Numbers.rounded(phase.drive().current(), 3),
                Numbers.rounded(phase.energy(), 3));
    }
}
