package lehr.aircraft.internal.stability;

import java.util.Optional;
import java.util.OptionalDouble;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.lattice.UnitSolutions;
import lehr.files.Numbers;

/**
 * An operating point with the mass that flies it, if that is known.
 *
 * @param runCase what was asked for
 * @param point what meets it
 * @param mass the aircraft's, with the case's air and gravity
 */
public record SteadyFlight(RunCase runCase, OperatingPoint point, Optional<MassProperties> mass) {
    private static final double STEEPEST_BANK = 85;

    /**
     * Meets a case's constraints.
     *
     * @throws IllegalArgumentException if they cannot be met
     */
    public static SteadyFlight of(UnitSolutions solved, Reference own, Optional<MassProperties> file, RunCase runCase) {
        Reference reference = runCase.reference(own, file);
        Optional<MassProperties> mass = runCase.mass(reference.point(), file);
        if (mass.filter(one -> !(one.density() > 0 && one.gravity() >= 0)).isPresent()) {
            throw new IllegalArgumentException("expected a density above 0, and a gravity of 0 or more");
        }
        RunCase stated = runCase.level() ? level(runCase, reference, mass) : runCase;
        return new SteadyFlight(runCase, Trimmer.solve(solved, reference, stated.constraints()), mass);
    }

    /** The case's speed, if it has one and the mass is known. */
    public OptionalDouble speed() {
        double speed = runCase.get(RunCase.Parameter.SPEED, 0);
        return speed > 0 && mass.isPresent() ? OptionalDouble.of(speed) : OptionalDouble.empty();
    }

    /** The speed at which a lift coefficient carries the weight, at the case's bank. */
    public double speedFor(double lift) {
        return Math.sqrt(liftAtUnitSpeed(runCase, point.reference, mass.orElseThrow()) / lift);
    }

    /** The state matrix, if it has a speed. */
    public Optional<double[][]> system() {
        return speed().stream()
                .mapToObj(speed -> Dynamics.matrix(
                        point,
                        mass.orElseThrow(),
                        speed,
                        Math.toRadians(runCase.get(RunCase.Parameter.BANK, 0)),
                        Math.toRadians(runCase.get(RunCase.Parameter.ELEVATION, 0))))
                .findFirst();
    }

    /** With a bank, a steady level turn. */
    private static RunCase level(RunCase runCase, Reference reference, Optional<MassProperties> known) {
        MassProperties mass = known.orElseThrow(() -> new IllegalArgumentException("a speed needs a mass file"));
        double speed = runCase.get(RunCase.Parameter.SPEED, 0);
        double degrees = runCase.get(RunCase.Parameter.BANK, 0);
        if (!(speed > 0 && Math.abs(degrees) <= STEEPEST_BANK)) {
            throw new IllegalArgumentException(
                    "expected a speed above 0, and a bank of at most " + Numbers.brief(STEEPEST_BANK) + " degrees");
        }
        RunCase stated = runCase.with(
                OperatingPoint.ALPHA_NAME, "CL", liftAtUnitSpeed(runCase, reference, mass) / (speed * speed));
        double bank = Math.toRadians(degrees);
        double turn = mass.gravity() * Math.tan(bank) * mass.units().geometry() / (2 * speed * speed);
        return bank == 0
                ? stated
                : stated.with("qc/2V", "qc/2V", turn * Math.sin(bank) * reference.chord())
                        .with("rb/2V", "rb/2V", turn * Math.cos(bank) * reference.span());
    }

    private static double liftAtUnitSpeed(RunCase runCase, Reference reference, MassProperties mass) {
        double area = reference.area() * Math.pow(mass.units().geometry(), 2);
        double bank = Math.toRadians(runCase.get(RunCase.Parameter.BANK, 0));
        return 2 * mass.mass() * mass.gravity() / (mass.density() * area * Math.cos(bank));
    }
}
