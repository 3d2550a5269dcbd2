package lehr.eit.forward;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.forward.internal.fem.ComplexLdl;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.ExactSolve;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.Vectors;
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
        requireSizes(conductivity.length, contactImpedance.length, currents);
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

    /**
     * The complex potentials in volts, pattern after pattern, with zero mean in each.
     *
     * @param admittivity the conductivity plus j times the susceptivity in S/m, for each element
     * @param contactImpedance ohm m², for each electrode
     * @param currents amperes into the body, all in phase
     */
    public Phasors potentials(Phasors admittivity, Phasors contactImpedance, PatternTable currents) {
        int electrodes = mesh.electrodeCount();
        requireSizes(admittivity.real().length, contactImpedance.real().length, currents);
        ComplexLdl factor = new ComplexLdl(system, Kernels.scalar());
        factor.factor(coefficients(admittivity, contactImpedance));
        int first = mesh.nodeCount();
        Block block = Block.zeros(2 * system.size(), system.ports());
        IntStream.range(0, system.ports()).forEach(port -> block.set(2 * (first + port), port, 1));
        factor.solveFrom(block, first, system.ports());
        IntFunction<double[]> part = which -> Vectors.of(currents.patterns() * electrodes, i -> {
            double sum = 0;
            for (int driven = 0; i % electrodes < system.ports() && driven < system.ports(); driven++) {
                sum += block.get(2 * (first + i % electrodes) + which, driven) * currents.get(i / electrodes, driven);
            }
            return sum;
        });
        return Phasors.of(part.apply(0), part.apply(1))
                .map(values -> new PatternTable(electrodes, values).centred().toArray());
    }

    private static Phasors coefficients(Phasors admittivity, Phasors contactImpedance) {
        double[] resistance = contactImpedance.real();
        double[] reactance = contactImpedance.imaginary();
        List<Complex> contacts = IntStream.range(0, resistance.length)
                .mapToObj(e -> Complex.ONE.over(new Complex(resistance[e], reactance[e])))
                .toList();
        double[] real = DoubleStream.concat(
                        Arrays.stream(admittivity.real()), contacts.stream().mapToDouble(Complex::re))
                .toArray();
        double[] imaginary = DoubleStream.concat(
                        Arrays.stream(admittivity.imaginary()),
                        contacts.stream().mapToDouble(Complex::im))
                .toArray();
        if (!IntStream.range(0, real.length).allMatch(i -> real[i] > 0 && Double.isFinite(real[i] + imaginary[i]))) {
            throw new IllegalArgumentException(
                    "admittivities and contact impedances must be finite, with positive real parts");
        }
        return Phasors.of(real, imaginary);
    }

    private void requireSizes(int elements, int contacts, PatternTable currents) {
        int electrodes = mesh.electrodeCount();
        if (elements != mesh.elementCount() || contacts != electrodes || currents.electrodes() != electrodes) {
            throw new IllegalArgumentException(
                    "expected values for " + mesh.elementCount() + " elements and " + electrodes + " electrodes");
        }
    }
}
