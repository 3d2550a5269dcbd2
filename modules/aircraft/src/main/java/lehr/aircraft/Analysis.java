package lehr.aircraft;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.SectionStall;
import lehr.aircraft.internal.lattice.Strip;
import lehr.aircraft.internal.lattice.Surface;
import lehr.aircraft.internal.stability.ModeNames;
import lehr.aircraft.internal.stability.OperatingPoint;
import lehr.aircraft.internal.stability.SteadyFlight;
import lehr.aircraft.internal.stability.Tensor;
import org.jspecify.annotations.Nullable;

/** A vortex-lattice solution in one flight condition, in AVL's names, axes and signs. For one thread. */
public final class Analysis {
    /** The suffixes of the derivatives in the motion's variables. */
    private static final String SUFFIXES = "abpqr";

    final SteadyFlight flight;
    private final AvlModel model;
    private final OperatingPoint point;
    private final Optional<double[][]> system;
    private final List<Mode> modes;
    private @Nullable Map<String, Double> coefficients;

    /**
     * An aircraft's mass and the air that it flies in.
     *
     * @param mass in the named unit
     * @param centre the x, y and z of its centre of gravity, in the geometry's unit
     * @param inertia Ixx, Iyy, Izz, and the products Ixy, Ixz and Iyz, about that centre
     * @param density the air's
     * @param units the names of the units of length, mass and time
     */
    public record Mass(double mass, List<Double> centre, List<Double> inertia, double density, List<String> units) {}

    Analysis(AvlModel model, SteadyFlight flight) {
        this.model = model;
        this.flight = flight;
        point = flight.point();
        system = flight.system();
        modes = system.stream()
                .flatMap(rows -> ModeNames.roots(rows).stream())
                .map(root -> new Mode(root.name(), root.real(), root.imaginary()))
                .toList();
    }

    /** The geometry that was solved. */
    public AvlModel model() {
        return model;
    }

    /** What it was solved for. */
    public FlightCondition condition() {
        return new FlightCondition(flight.runCase());
    }

    /** The angle of attack. */
    public double alphaDegrees() {
        return point.value(0);
    }

    /** The values of alpha and beta in degrees, of pb/2V, qc/2V and rb/2V, and of each control. */
    public Map<String, Double> variables() {
        List<String> names = OperatingPoint.variables(point.solved.controls);
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> named.putIfAbsent(names.get(i), point.value(i)));
        return named;
    }

    /** The x, y and z of the point that moments are taken about. */
    public List<Double> momentPoint() {
        return Arrays.stream(point.reference.point().toArray()).boxed().toList();
    }

    /**
     * CL, CD, CY, Cl, Cm and Cn, with CDi from the Trefftz plane and the profile drag CDvis. CD is the sum of those
     * two, and CDtot the drag from the forces on the surfaces.
     */
    public Map<String, Double> forces() {
        double[] values = point.coefficients();
        Map<String, Double> named = named(values, "", 1);
        double induced = point.loading.inducedDrag(false) / point.reference.area();
        double profile = point.loading.profileDrag() / point.reference.area();
        named.put("CD", induced + profile);
        named.put("CDi", induced);
        named.put("CDvis", profile);
        named.put("CDtot", values[1]);
        return named;
    }

    /**
     * The {@link #forces}, their derivatives such as CLa and Cnr, and the neutral point Xnp. Derivatives in alpha and
     * beta are per radian, and those of CD are CDtot's.
     */
    public Map<String, Double> coefficients() {
        if (coefficients == null) {
            Map<String, Double> named = forces();
            for (int i = 0; i < SUFFIXES.length(); i++) {
                named.putAll(named(point.slopes(i), SUFFIXES.substring(i, i + 1), i < 2 ? 180 / Math.PI : 1));
            }
            double arm = named.getOrDefault("Cma", 0.0) / named.getOrDefault("CLa", 0.0);
            named.put("Xnp", point.reference.point().x() - point.reference.chord() * arm);
            coefficients = Collections.unmodifiableMap(named);
        }
        return coefficients;
    }

    /** How far the neutral point lies behind the moment point, over Cref. */
    public double staticMargin() {
        return (coefficients().getOrDefault("Xnp", Double.NaN)
                        - point.reference.point().x())
                / point.reference.chord();
    }

    /** The controls, and then the design variables. */
    public List<ControlEffect> controls() {
        List<ControlSurfaces.Variable> variables = point.solved.controls.variables();
        double[] hinges = point.loading.hingeMoments();
        return IntStream.range(0, variables.size())
                .mapToObj(i -> new ControlEffect(
                        variables.get(i).name(),
                        variables.get(i).design(),
                        point.controls()[i],
                        named(point.slopesAsInAvl(i), "", 1),
                        named(point.slopes(OperatingPoint.MOTION.size() + i), "", 1),
                        variables.get(i).design() ? 0 : hinges[i] / (point.reference.area() * point.reference.chord())))
                .toList();
    }

    /** The strips whose loads count, surface after surface and then their mirror images. */
    public List<StripLoad> strips() {
        Lattice lattice = model.lattice();
        double[] lift = point.loading.sectionLift();
        List<SectionStall.Limits> limits = SectionStall.of(lattice, point.solved.controls, point.controls());
        return IntStream.range(0, lift.length)
                .filter(i -> lattice.isLoaded(lattice.strips().get(i)))
                .mapToObj(i -> {
                    Strip strip = lattice.strips().get(i);
                    boolean upright = Math.abs(strip.normal().y()) > Math.sqrt(0.75);
                    double sign = Math.signum(
                            upright ? -strip.normal().y() : strip.normal().z());
                    boolean stalls = !lattice.surface(strip).exemptions().contains(Surface.Exemption.NOWAKE);
                    double stall =
                            lift[i] < 0 ? limits.get(i).least() : limits.get(i).most();
                    return new StripLoad(
                            lattice.surface(strip).name(),
                            strip.centre().y(),
                            strip.centre().z(),
                            strip.chord(),
                            strip.width(),
                            sign * lift[i],
                            stalls ? sign * stall : Double.POSITIVE_INFINITY,
                            limits.get(i).given(),
                            upright);
                })
                .toList();
    }

    /** The strip that is nearest its stall, or furthest past it. */
    public Optional<StripLoad> nearestStall() {
        return strips().stream().max(Comparator.comparingDouble(StripLoad::shareOfStall));
    }

    /** Each spanwise strip's circulation over the free-stream speed, in the geometry's unit of length. */
    public double[] circulation() {
        return point.loading.circulation();
    }

    /** The mass, if it is known. */
    public Optional<Mass> mass() {
        return flight.mass().map(own -> {
            Tensor i = own.inertia();
            return new Mass(
                    own.mass(),
                    momentPoint(),
                    List.of(i.xx(), i.yy(), i.zz(), 0 - i.xy(), 0 - i.xz(), 0 - i.yz()),
                    own.density(),
                    List.of(
                            own.units().length(),
                            own.units().mass(),
                            own.units().time()));
        });
    }

    /** The speed, if the condition has one and the mass is known. */
    public OptionalDouble speed() {
        return flight.speed();
    }

    /** With a speed, the matrix of the linear dynamics. Its state is u, w, q, theta, v, p, r and phi, in body axes. */
    public Optional<double[][]> stateMatrix() {
        return system.map(rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
    }

    /** With a speed, the dynamic modes; none otherwise. */
    public List<Mode> modes() {
        return modes;
    }

    /** Why these figures may not hold for the real aircraft. */
    public List<String> warnings() {
        return AnalysisWarnings.of(this);
    }

    private static Map<String, Double> named(double[] values, String suffix, double scale) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .forEach(i -> named.put(OperatingPoint.COEFFICIENTS.get(i) + suffix, scale * values[i]));
        return named;
    }
}
