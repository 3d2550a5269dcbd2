package lehr.aircraft.internal.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.evaluation.internal.HandlingChecks;
import lehr.aircraft.internal.aerodynamics.Aerodynamics;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.Segment;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.internal.performance.GroundRoll;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.performance.Rotation;
import lehr.aircraft.internal.propulsion.Powertrain;
import lehr.aircraft.internal.structure.MassBreakdown;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;

/**
 * Flies one mission as a point mass, segment by segment. Each airborne segment is steady, at one speed, and pays for
 * its change of height and speed by the energy method (Rutowski, 1954). The wind acts on the ground rolls alone.
 */
public final class MissionFlight {
    private static final double HOUR = 3600;
    private static final int ROLL_INTERVALS = 6;
    private static final double ROLLING_SPEED_SHARE = 0.8;
    private static final double STEEPEST_CLIMB = 0.5;
    private static final double APPROACH_SPEED_RATIO = 1.3;
    private static final double TOUCHDOWN_SPEED_RATIO = 1.15;

    /** The share of the lift in reserve at the lift-off that the pull-up to the climb uses. */
    private static final double TRANSITION_SHARE = 0.8;

    /** A net force below this share of the weight tends to zero, so that an aircraft that cannot fly gets figures. */
    private static final double LEAST_FORCE = 0.004;

    public final Mission mission;
    public final LoadedAircraft clean;

    /** With the flaps set for take-off and landing. */
    public final LoadedAircraft flapped;

    public final Powertrain drive;
    public final List<Phase> phases = new ArrayList<>();
    private final Assessment owner;
    private final Terms terms;
    private final Aerodynamics onRunway;
    private final String place;
    private final double addedDrag;
    private double drawn;
    private double height;
    private double speed;

    MissionFlight(Assessment owner, Mission mission, MassBreakdown masses, Powertrain drive) {
        this.owner = owner;
        this.mission = mission;
        this.drive = drive;
        terms = owner.rules.terms();
        place = owner.place(mission);
        onRunway = owner.onRunway;
        addedDrag = Math.max(0, owner.value(mission.addedDrag()));
        clean = new LoadedAircraft(owner.freeAir, masses, 0);
        flapped = owner.candidate.parts.flaps()
                ? new LoadedAircraft(owner.freeAir, masses, owner.candidate.radians(AirframeParameter.FLAP_ANGLE))
                : clean;
        speed = cruiseSpeed();
        for (Segment segment : mission.segments()) {
            if (segment instanceof Segment.TakeOff takeOff) {
                takeOff(takeOff);
            } else if (segment instanceof Segment.Climb climb) {
                climb(climb);
            } else if (segment instanceof Segment.Laps laps) {
                laps(laps);
            } else {
                land((Segment.Landing) segment);
            }
        }
    }

    public double cruiseSpeed() {
        return owner.candidate.get(mission.speedVariable());
    }

    /** With whatever it tows or carries outside. */
    public double drag(LoadedAircraft aircraft, double airspeed, double loadFactor) {
        return aircraft.drag(airspeed, loadFactor) + addedDrag * onRunway.air.pressure(airspeed);
    }

    public double liftOffSpeed() {
        return terms.get(Rule.LIFT_OFF_SPEED_RATIO) * flapped.stallSpeed;
    }

    public double sum(ToDoubleFunction<Phase> value) {
        return phases.stream().mapToDouble(value).sum();
    }

    public double greatest(ToDoubleFunction<Phase> value) {
        return phases.stream().mapToDouble(value).max().orElseThrow();
    }

    /** The time from the start to the end of a phase. */
    public double elapsed(int phase) {
        return phases.stream().limit(phase + 1L).mapToDouble(Phase::time).sum();
    }

    private void takeOff(Segment.TakeOff segment) {
        double liftOff = liftOffSpeed();
        double share = clean.aerodynamics.installedThrustShare(liftOff);
        GroundRoll roll = roll(liftOff, terms.get(Rule.ROLLING_FRICTION));
        double wind = wind(liftOff);
        double time = 0;
        double distance = 0;
        double energy = 0;
        double charge = 0;
        Powertrain.State state = Phase.OFF;
        Powertrain.State hardest = Phase.OFF;
        for (int i = 0; i <= ROLL_INTERVALS; i++) {
            double airspeed = wind + (liftOff - wind) * i / ROLL_INTERVALS;
            state = drive.full(airspeed, drawn);
            double step = simpson(i, liftOff - wind) / acceleration(share * state.thrust() - roll.resistance(airspeed));
            time += step;
            distance += step * (airspeed - wind);
            energy += step * state.power();
            charge += step * state.current();
            hardest = state.current() > hardest.current() ? state : hardest;
        }
        double thrust = share * state.thrust();
        double excess = thrust - drag(flapped, liftOff, 1);
        height = Math.max(0, owner.value(segment.obstacle()));
        double further = terms.get(Rule.ROTATION_TIME) + clearObstacle(liftOff, excess) / liftOff;
        distance += further * (liftOff - wind);
        speed = liftOff;
        add(
                segment.name(),
                time + further,
                distance,
                energy + further * state.power(),
                charge + further * state.current(),
                hardest,
                1,
                0);
        owner.add(Limit.TAKE_OFF_DISTANCE, place, distance, owner.value(segment.within()));
        owner.add(Limit.CLIMB_GRADIENT, place, excess / clean.weight(), terms.get(Rule.CLIMB_GRADIENT));
        Rotation rotation =
                Rotation.of(flapped, onRunway, owner.mainWheels, liftOff, thrust, terms.get(Rule.ROLLING_FRICTION));
        owner.add(HandlingChecks.liftOff(onRunway, rotation, owner.mainWheels, liftOff, terms::get), place);
    }

    /** The path through the air to the present height: a circular arc, and then a straight climb (Raymer, 17.8). */
    private double clearObstacle(double liftOff, double excess) {
        double gradient = Math.min(STEEPEST_CLIMB, acceleration(excess) / Air.GRAVITY);
        double reserve = Math.max(0.01, Math.pow(terms.get(Rule.LIFT_OFF_SPEED_RATIO), 2) - 1);
        double radius = liftOff * liftOff / (Air.GRAVITY * TRANSITION_SHARE * reserve);
        return radius * gradient * gradient / 2 >= height
                ? Math.sqrt(2 * radius * height)
                : radius * gradient / 2 + height / gradient;
    }

    private void climb(Segment.Climb segment) {
        double airspeed = terms.get(MissionRule.CRUISE_SPEED_RATIO) * clean.stallSpeed;
        double share = clean.aerodynamics.installedThrustShare(airspeed);
        double drag = drag(clean, airspeed, 1);
        double speedHeight = (airspeed * airspeed - speed * speed) / (2 * Air.GRAVITY);
        double gain = Math.max(0.01, owner.value(segment.height()) - height + speedHeight);
        double allowed = owner.value(segment.time());
        double wanted = Math.min(STEEPEST_CLIMB, Double.isFinite(allowed) ? gain / (airspeed * allowed) : 1);
        Powertrain.State state = Phase.OFF;
        double time = 0;
        double available = 0;
        double gradient = 0;
        // The second pass has the battery's voltage at the middle of the climb.
        for (int pass = 0; pass < 2; pass++) {
            double middle = drawn + state.current() * time / (2 * HOUR);
            state = drive.full(airspeed, middle);
            available = (share * state.thrust() - drag) / clean.weight();
            gradient = Math.min(wanted, acceleration(available * clean.weight()) / Air.GRAVITY);
            state = gradient < available
                    ? drive.giving((drag + gradient * clean.weight()) / share, airspeed, middle)
                    : state;
            time = Double.isFinite(allowed) ? allowed : gain / (airspeed * gradient);
        }
        height += gradient * airspeed * time - speedHeight;
        speed = airspeed;
        add(segment.name(), time, airspeed * time, time * state.power(), time * state.current(), state, 1, 0);
        owner.add(Limit.CLIMB_GRADIENT, place, available, terms.get(Rule.CLIMB_GRADIENT));
    }

    private void laps(Segment.Laps segment) {
        double airspeed = cruiseSpeed();
        Map<Double, Double> lengths = new LinkedHashMap<>();
        List<Double> loadFactors = new ArrayList<>();
        double lap = 0;
        for (Segment.Leg leg : segment.lap()) {
            double tangent = bankTangent(leg, airspeed);
            double size = Math.max(1e-3, owner.value(leg.size()));
            double length = leg.turn() ? Math.toRadians(size) * airspeed * airspeed / (Air.GRAVITY * tangent) : size;
            loadFactors.add(Math.hypot(1, tangent));
            lengths.merge(Math.hypot(1, tangent), length, Double::sum);
            lap += length;
        }
        double count = segment.countVariable() == Segment.NO_VARIABLE
                ? owner.value(segment.count())
                : owner.candidate.get(segment.countVariable());
        double distance = Math.max(1e-3, Double.isFinite(count) ? count * lap : airspeed * owner.value(segment.time()));
        double time = distance / airspeed;
        double end = segment.endHeight() == Expression.NONE ? height : owner.value(segment.endHeight());
        double climbing =
                clean.weight() * (end - height + (airspeed * airspeed - speed * speed) / (2 * Air.GRAVITY)) / distance;
        double share = clean.aerodynamics.installedThrustShare(airspeed);
        Map<Double, Powertrain.State> states = new LinkedHashMap<>();
        lengths.keySet()
                .forEach(n ->
                        states.put(n, drive.giving((drag(clean, airspeed, n) + climbing) / share, airspeed, drawn)));
        // The power does not depend on the battery's voltage, but the current and the throttle do.
        double middle = drawn + time * mean(lengths, states, Powertrain.State::current) / (2 * HOUR);
        states.replaceAll((n, state) -> drive.at(state.turns(), airspeed, middle));
        String where = place.isEmpty() ? segment.name() : place + "." + segment.name();
        for (double n : loadFactors) {
            Powertrain.State state = Objects.requireNonNull(states.get(n));
            owner.add(Limit.THROTTLE, where, state.throttle(), 1);
            owner.add(Limit.POWER_USED, where, state.ofLimits(), 1);
            owner.add(
                    Limit.STALL_MARGIN,
                    where,
                    airspeed / (clean.stallSpeed * Math.sqrt(n)),
                    terms.get(MissionRule.CRUISE_SPEED_RATIO));
        }
        owner.add(Limit.TIME, where, time, owner.value(segment.within()));
        height = end;
        speed = airspeed;
        add(
                segment.name(),
                time,
                distance,
                time * mean(lengths, states, Powertrain.State::power),
                time * mean(lengths, states, Powertrain.State::current),
                Collections.max(states.values(), Comparator.comparingDouble(Powertrain.State::power)),
                Collections.max(loadFactors),
                Double.isFinite(count) ? count : distance / lap);
    }

    private double bankTangent(Segment.Leg leg, double airspeed) {
        if (!leg.turn()) {
            return 0;
        }
        if (leg.radius() != Expression.NONE) {
            return airspeed * airspeed / (Air.GRAVITY * owner.value(leg.radius()));
        }
        return Math.tan(Math.toRadians(
                leg.bank() == Expression.NONE ? owner.candidate.get(mission.bankVariable()) : owner.value(leg.bank())));
    }

    /** Over a lap, whose legs are keyed by their load factors. */
    private static double mean(
            Map<Double, Double> lengths,
            Map<Double, Powertrain.State> states,
            ToDoubleFunction<Powertrain.State> value) {
        double sum = 0;
        double lap = 0;
        for (Map.Entry<Double, Double> leg : lengths.entrySet()) {
            sum += leg.getValue() * value.applyAsDouble(Objects.requireNonNull(states.get(leg.getKey())));
            lap += leg.getValue();
        }
        return sum / lap;
    }

    private void land(Segment.Landing segment) {
        double approach = APPROACH_SPEED_RATIO * flapped.stallSpeed;
        double touchdown = TOUCHDOWN_SPEED_RATIO * flapped.stallSpeed;
        double glide = Math.max(0, height + (speed * speed - touchdown * touchdown) / (2 * Air.GRAVITY))
                * flapped.weight()
                / drag(flapped, approach, 1);
        height = 0;
        speed = touchdown;
        add(Phase.APPROACH, glide / approach, glide, 0, 0, Phase.OFF, 1, 0);
        GroundRoll roll = roll(touchdown, terms.get(MissionRule.BRAKING_FRICTION));
        double wind = wind(touchdown);
        double time = 0;
        double distance = 0;
        for (int i = 0; i <= ROLL_INTERVALS; i++) {
            double airspeed = wind + (touchdown - wind) * i / ROLL_INTERVALS;
            double step = simpson(i, touchdown - wind) / acceleration(roll.resistance(airspeed));
            time += step;
            distance += step * (airspeed - wind);
        }
        add(segment.name(), time, distance, 0, 0, Phase.OFF, 1, 0);
        owner.add(Limit.LANDING_ROLL, place, distance, owner.value(segment.within()));
    }

    private double wind(double flying) {
        return Math.min(terms.get(MissionRule.HEADWIND), 0.9 * flying);
    }

    /** On three wheels, in ground effect. */
    private GroundRoll roll(double flying, double friction) {
        Trim level = onRunway.level(flapped.stall.flap());
        return new GroundRoll(
                clean.masses.mass(),
                any -> 0,
                onRunway.air,
                friction,
                level.liftArea(),
                onRunway.dragArea(level, ROLLING_SPEED_SHARE * flying) + addedDrag);
    }

    /** The weight of Simpson's rule at one point of a range of speeds. */
    private static double simpson(int point, double range) {
        return (point % ROLL_INTERVALS == 0 ? 1 : 2 + 2 * (point % 2)) * range / (3 * ROLL_INTERVALS);
    }

    /** Always above zero. */
    private double acceleration(double force) {
        return (force + Math.hypot(force, LEAST_FORCE * clean.weight())) / (2 * clean.masses.mass());
    }

    private void add(
            String name,
            double time,
            double distance,
            double joules,
            double coulombs,
            Powertrain.State hardest,
            double loadFactor,
            double laps) {
        drawn += coulombs / HOUR;
        phases.add(new Phase(
                name, time, distance, joules / HOUR, coulombs / HOUR, height, speed, hardest, loadFactor, laps));
    }
}
