package lehr.aircraft.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.performance.Aircraft;
import lehr.aircraft.internal.performance.Flight;
import lehr.aircraft.rules.Rule;

/** Off-design performance curves of a finished evaluation, for charts. */
public final class Curves {
    private static final int STEPS = 24;
    private static final double ALTITUDE_STEP = 250;
    private static final int ALTITUDES = 9;

    private Curves() {}

    /** One point of a curve. */
    public record Spot(double x, double y) {}

    /**
     * The drag polar: drag coefficient against lift coefficient, trimmed in free air at the lift-off's Reynolds
     * numbers, up to the stall.
     */
    public static List<Spot> dragPolar(Evaluation evaluation) {
        Flight flight = evaluation.takeOff().flight();
        double area = evaluation.airframe().area();
        double least = 0.8 * flight.liftAreaAt(flight.fastSpeed());
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> {
                    Trim trim = flight.moments().atLift(least + (flight.stall().liftArea() - least) * i / STEPS);
                    return new Spot(
                            evaluation.aircraft().freeAir().dragArea(trim, flight.liftOffSpeed()) / area,
                            trim.liftArea() / area);
                })
                .toList();
    }

    /** Speed against distance, through the rotation. */
    public static List<Spot> takeOffRun(Evaluation evaluation) {
        TakeOff takeOff = evaluation.takeOff();
        double speed = takeOff.flight().liftOffSpeed();
        Stream<Spot> rolling = IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> new Spot(takeOff.roll().distanceTo(speed * i / STEPS), speed * i / STEPS));
        return Stream.concat(rolling, Stream.of(new Spot(takeOff.flight().takeOffDistance(takeOff.roll()), speed)))
                .filter(spot -> Double.isFinite(spot.x()))
                .toList();
    }

    /**
     * The payload prediction: the payload that can take off and climb, ignoring structural limits, against density
     * altitude over a 2 km range that includes the field's.
     */
    public static List<Spot> liftableByAltitude(Evaluation evaluation) {
        double field = evaluation.rules().get(Rule.DENSITY_ALTITUDE);
        double lowest = ALTITUDE_STEP
                * (field < 0 ? Math.floor(field / ALTITUDE_STEP) : Math.max(0, Math.rint(field / ALTITUDE_STEP) - 4));
        return IntStream.range(0, ALTITUDES)
                .mapToDouble(i -> lowest + ALTITUDE_STEP * i)
                .mapToObj(altitude -> {
                    Aircraft aircraft = evaluation.aircraft().atAltitude(altitude);
                    double mass = aircraft.liftable(
                            2 * evaluation.rules().get(Rule.MAX_MASS),
                            aircraft.freeAir().onRunway());
                    return new Spot(
                            altitude, Math.max(0, mass - aircraft.masses().empty()));
                })
                .toList();
    }
}
