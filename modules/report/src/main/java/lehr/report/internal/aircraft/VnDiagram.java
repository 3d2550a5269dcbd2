package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.aircraft.evaluation.Curves;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;

/** The manoeuvre envelope: the load factors that the wing can reach, within those that the structure is sized for. */
final class VnDiagram {
    /** The negative limit load over the positive one, as in FAR 23.337. */
    private static final double NEGATIVE_SHARE = 0.4;

    /** The polars seldom reach the inverted stall, so the aircraft's lift coefficient there is assumed. */
    private static final double INVERTED_LIFT = 0.5;

    private static final int STEPS = 40;

    private VnDiagram() {}

    /**
     * Adds it to the present section.
     *
     * @param gust the load factor that a gust adds at a speed, if gusts are checked
     * @param flown speeds and load factors to mark
     */
    static void add(
            RunFiles files,
            LoadedAircraft aircraft,
            double limit,
            double dive,
            Optional<DoubleUnaryOperator> gust,
            List<Curves.Spot> flown) {
        double stall = aircraft.stallSpeed;
        double inverted = aircraft.aerodynamics.air.speedToCarry(
                aircraft.masses.mass(),
                INVERTED_LIFT * aircraft.aerodynamics.layout.configuration().area());
        double corner = stall * Math.sqrt(limit);
        double[] speeds = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> dive * i / STEPS),
                        DoubleStream.of(corner, inverted * Math.sqrt(NEGATIVE_SHARE * limit))
                                .filter(speed -> speed < dive))
                .sorted()
                .toArray();
        List<Curves.Spot> outline = new ArrayList<>();
        for (double speed : speeds) {
            outline.add(new Curves.Spot(speed, Math.min(limit, Math.pow(speed / stall, 2))));
        }
        for (int i = speeds.length - 1; i >= 0; i--) {
            outline.add(new Curves.Spot(
                    speeds[i], -Math.min(NEGATIVE_SHARE * limit, Math.pow(speeds[i] / inverted, 2))));
        }
        Chart chart = new Chart("True airspeed (m/s)", "Load factor").line("envelope", x(outline), y(outline));
        gust.ifPresent(added -> chart.guide("gust", new double[] {dive, 0, dive}, new double[] {
            1 + added.applyAsDouble(dive), 1, 1 - added.applyAsDouble(dive)
        }));
        files.key(
                "envelope",
                Json.object(
                        "massKg",
                        aircraft.masses.mass(),
                        "stallSpeed",
                        stall,
                        "manoeuvreSpeed",
                        corner,
                        "diveSpeed",
                        dive,
                        "loadFactor",
                        limit,
                        "negativeLoadFactor",
                        -NEGATIVE_SHARE * limit));
        files.page.halfFigure(
                "V-n diagram",
                chart.dots("flown", x(flown), y(flown)).svg(),
                "At " + Numbers.rounded(aircraft.masses.mass(), 3) + " kg. It stalls at " + Numbers.rounded(stall, 3)
                        + " m/s, can pull its limit of "
                        + Numbers.rounded(limit, 3) + " g from " + Numbers.rounded(corner, 3)
                        + " m/s, and is checked up to " + Numbers.rounded(dive, 3)
                        + " m/s. The lower half assumes an inverted lift coefficient of " + INVERTED_LIFT + ".");
    }

    static double[] x(List<Curves.Spot> spots) {
        return spots.stream().mapToDouble(Curves.Spot::x).toArray();
    }

    static double[] y(List<Curves.Spot> spots) {
        return spots.stream().mapToDouble(Curves.Spot::y).toArray();
    }
}
