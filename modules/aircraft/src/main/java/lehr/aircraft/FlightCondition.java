package lehr.aircraft;

import java.nio.file.Path;
import java.util.List;
import lehr.aircraft.format.internal.avl.RunFile;
import lehr.aircraft.internal.stability.RunCase;

/**
 * What to solve an {@link AvlGeometry} for. Angles are in degrees, and whatever is not set is zero. Immutable: each
 * method gives a changed copy.
 */
public final class FlightCondition {
    final RunCase runCase;

    FlightCondition(RunCase runCase) {
        this.runCase = runCase;
    }

    /** Straight flight at no angle of attack, with the controls at zero. */
    public static FlightCondition neutral() {
        return new FlightCondition(RunCase.named(""));
    }

    /** The cases of an AVL run file. */
    public static List<FlightCondition> read(Path runFile) {
        return RunFile.read(runFile).stream().map(FlightCondition::new).toList();
    }

    /** Its name in a run file; empty otherwise. */
    public String name() {
        return runCase.name();
    }

    /** At this angle of attack. */
    public FlightCondition alpha(double degrees) {
        return set("alpha", degrees);
    }

    /** At the angle of attack that gives this lift coefficient. */
    public FlightCondition lift(double coefficient) {
        return trim("alpha", "CL", coefficient);
    }

    /** At the angle of attack at which the lift carries the weight. It needs a mass, and is in that's units. */
    public FlightCondition speed(double speed) {
        return new FlightCondition(runCase.levelAt(speed));
    }

    /** With this sideslip. Positive is wind from the right. */
    public FlightCondition beta(double degrees) {
        return set("beta", degrees);
    }

    /** With a control, a design variable, or one of the rates pb/2V, qc/2V and rb/2V at this value. */
    public FlightCondition set(String variable, double value) {
        return trim(variable, variable, value);
    }

    /** With a control moved until the pitching moment is zero. */
    public FlightCondition trim(String control) {
        return trim(control, "Cm", 0);
    }

    /** With any variable moved until CL, CY, Cl, Cm, Cn or another variable has this value. */
    public FlightCondition trim(String variable, String quantity, double value) {
        return new FlightCondition(runCase.with(variable, quantity, value));
    }

    /** With {@link #speed}, in a steady level turn at this bank. Positive is to the right. */
    public FlightCondition bank(double degrees) {
        return new FlightCondition(runCase.with(RunCase.Parameter.BANK, degrees));
    }

    /** In air of this density, in place of the mass file's. */
    public FlightCondition density(double density) {
        return new FlightCondition(runCase.with(RunCase.Parameter.DENSITY, density));
    }

    /** At this Mach number, in place of the geometry's. */
    public FlightCondition mach(double mach) {
        return new FlightCondition(runCase.with(RunCase.Parameter.MACH, mach));
    }
}
