package lehr.aircraft.internal.stability;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A flight condition as AVL states it. Each variable is zero unless it is constrained, directly or through another
 * quantity.
 *
 * @param name its name
 * @param constraints by the name of the variable that each moves
 * @param parameters those that it sets
 * @param level whether the angle of attack is set so that the lift carries the weight
 */
public record RunCase(
        String name, Map<String, Constraint> constraints, Map<Parameter, Double> parameters, boolean level) {
    /** A variable's or a coefficient's name, and the value that it must have. */
    public record Constraint(String quantity, double value) {}

    /** What a case may set in place of the geometry's and the mass file's own. Angles are in degrees. */
    public enum Parameter {
        PROFILE_DRAG("CDo"),
        BANK("bank"),
        ELEVATION("elevation"),
        MACH("Mach"),
        SPEED("velocity"),
        DENSITY("density"),
        GRAVITY("grav.acc."),
        X("X_cg"),
        Y("Y_cg"),
        Z("Z_cg"),
        MASS("mass"),
        IXX("Ixx"),
        IYY("Iyy"),
        IZZ("Izz"),
        IXY("Ixy"),
        IYZ("Iyz"),
        IZX("Izx");

        /** Its name in a run file. */
        public final String label;

        Parameter(String label) {
            this.label = label;
        }
    }

    /** One with every variable at zero. */
    public static RunCase named(String name) {
        return new RunCase(name, Map.of(), Map.of(), false);
    }

    /** With this constraint in place of the variable's earlier one. */
    public RunCase with(String variable, String quantity, double value) {
        Map<String, Constraint> changed = new LinkedHashMap<>(constraints);
        changed.put(variable, new Constraint(quantity, value));
        return new RunCase(name, changed, parameters, level && !variable.equals(OperatingPoint.ALPHA_NAME));
    }

    /** With this parameter. */
    public RunCase with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new EnumMap<>(Parameter.class);
        changed.putAll(parameters);
        changed.put(parameter, value);
        return new RunCase(name, constraints, changed, level);
    }

    /** In level flight at this speed. */
    public RunCase levelAt(double speed) {
        return new RunCase(name, constraints, with(Parameter.SPEED, speed).parameters, true);
    }

    /** A parameter, or this if it is not set. */
    public double get(Parameter parameter, double otherwise) {
        return parameters.getOrDefault(parameter, otherwise);
    }

    /** The geometry's reference under this case. A mass file's centre of gravity goes before the case's own. */
    public Reference reference(Reference own, Optional<MassProperties> file) {
        Vector3 point = own.point();
        return new Reference(
                own.area(),
                own.chord(),
                own.span(),
                file.map(MassProperties::centre)
                        .orElse(new Vector3(
                                get(Parameter.X, point.x()), get(Parameter.Y, point.y()), get(Parameter.Z, point.z()))),
                get(Parameter.PROFILE_DRAG, own.profileDrag()));
    }

    /**
     * A mass file's properties or, without one, this case's, with this case's air and gravity. AVL writes 1 for any of
     * these that was never set.
     */
    public Optional<MassProperties> mass(Vector3 centre, Optional<MassProperties> file) {
        boolean hasOwn = get(Parameter.MASS, 0) > 0
                && Stream.of(Parameter.MASS, Parameter.IXX, Parameter.IYY).anyMatch(one -> get(one, 1) != 1);
        boolean unset = get(Parameter.DENSITY, 0) == 1 && get(Parameter.GRAVITY, 0) == 1;
        return file.or(() -> hasOwn ? Optional.of(own(centre)) : Optional.empty())
                .map(base -> unset
                        ? base
                        : new MassProperties(
                                base.mass(),
                                centre,
                                base.inertia(),
                                base.units(),
                                get(Parameter.GRAVITY, base.gravity()),
                                get(Parameter.DENSITY, base.density())));
    }

    /** A run file holds the tensor's entries, and a mass file the products of inertia. */
    private MassProperties own(Vector3 centre) {
        Tensor inertia = new Tensor(
                get(Parameter.IXX, 0),
                get(Parameter.IYY, 0),
                get(Parameter.IZZ, 0),
                get(Parameter.IXY, 0),
                get(Parameter.IZX, 0),
                get(Parameter.IYZ, 0));
        return new MassProperties(get(Parameter.MASS, 0), centre, inertia, MassProperties.Units.SI, 1, 1);
    }
}
