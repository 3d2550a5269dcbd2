package lehr.eit.forward;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.ExactSolve;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.mesh.Mesh;

/**
 * Solves the complete electrode model for the electrode potentials, given a conductivity for each element. Immutable.
 */
public final class ForwardModel {
    private final Mesh mesh;
    private final ElectrodeSystem system;

    /** Assembles the body's terms and orders its nodes. */
    public ForwardModel(Body body) {
        mesh = body.mesh();
        Assembly assembly = new Assembly(mesh, body.height(), body.contact() == ContactModel.LUMPED);
        system = assembly.system(assembly.elements(), mesh.elementCount());
    }

    /**
     * The potentials in volts, with zero mean in each pattern.
     *
     * @param conductivity S/m, for each element
     * @param contactImpedance ohm m², for each electrode
     * @param currents amperes into the body, summing to zero in each pattern
     */
    public PatternTable potentials(double[] conductivity, double[] contactImpedance, PatternTable currents) {
        int electrodes = mesh.electrodeCount();
        if (conductivity.length != mesh.elementCount()
                || contactImpedance.length != electrodes
                || currents.electrodes() != electrodes) {
            throw new IllegalArgumentException(
                    "expected values for " + mesh.elementCount() + " elements and " + electrodes + " electrodes");
        }
        double[] coefficients = DoubleStream.concat(
                        Arrays.stream(conductivity),
                        Arrays.stream(contactImpedance).map(z -> 1 / z))
                .toArray();
        if (!Arrays.stream(coefficients).allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("conductivities and contact impedances must be positive");
        }
        Block impedance = new ExactSolve(system).impedance(coefficients);
        double[] potentials = new double[currents.patterns() * electrodes];
        for (int pattern = 0; pattern < currents.patterns(); pattern++) {
            for (int at = 0; at < system.ports(); at++) {
                for (int driven = 0; driven < system.ports(); driven++) {
                    potentials[pattern * electrodes + at] += impedance.get(at, driven) * currents.get(pattern, driven);
                }
            }
        }
        return new PatternTable(electrodes, potentials).centred();
    }
}
