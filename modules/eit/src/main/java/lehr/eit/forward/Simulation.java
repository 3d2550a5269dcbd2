package lehr.eit.forward;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Region;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A synthetic measurement: the forward model's readings plus Gaussian noise.
 *
 * @param body the tank
 * @param protocol what is driven and read
 * @param conductivity S/m, for each region of the mesh
 * @param objects inclusions that overwrite those, in order
 * @param contactImpedance ohm m², for each electrode
 * @param noise the standard deviation of Gaussian noise, as a share of the readings' root mean square
 * @param frames how many
 * @param imaginary the imaginary parts of its values, if it is complex
 */
public record Simulation(
        Body body,
        Protocol protocol,
        Map<Region, Double> conductivity,
        List<Phantom> objects,
        List<Double> contactImpedance,
        double noise,
        int frames,
        Optional<ImaginaryParts> imaginary) {
    /**
     * What makes a simulation complex.
     *
     * @param susceptivity S/m, for each region of the mesh
     * @param objects the susceptivity of each object
     * @param contactReactance ohm m², for each electrode
     */
    public record ImaginaryParts(
            Map<Region, Double> susceptivity, List<Double> objects, List<Double> contactReactance) {}

    /** One whose values are real. */
    public Simulation(
            Body body,
            Protocol protocol,
            Map<Region, Double> conductivity,
            List<Phantom> objects,
            List<Double> contactImpedance,
            double noise,
            int frames) {
        this(body, protocol, conductivity, objects, contactImpedance, noise, frames, Optional.empty());
    }

    /** One frame of every electrode's potential, from regions alone. */
    public Simulation(
            Body body,
            PatternTable currents,
            Map<Region, Double> conductivity,
            List<Double> contactImpedance,
            double noise) {
        this(body, Protocol.singleEnded(currents), conductivity, List.of(), contactImpedance, noise, 1);
    }

    /** Each element's conductivity in a frame, counted from 0. */
    public double[] elementConductivity(int frame) {
        if (imaginary.isPresent()) {
            return elementAdmittivity(frame).real();
        }
        double[] values = byElement(conductivity);
        objects.forEach(object -> object.paint(body.mesh(), frame, values));
        return values;
    }

    /** Each element's conductivity and susceptivity in a frame, counted from 0. */
    public Phasors elementAdmittivity(int frame) {
        if (imaginary.isEmpty()) {
            return Phasors.of(elementConductivity(frame), new double[body.mesh().elementCount()]);
        }
        double[] real = byElement(conductivity);
        double[] other = byElement(imaginary.orElseThrow().susceptivity);
        // The geometric mean of complex numbers is that of their magnitudes, and of the exponentials of their phases.
        double[] sizes = Vectors.of(real.length, e -> StrictMath.hypot(real[e], other[e]));
        double[] turns = Vectors.of(real.length, e -> StrictMath.exp(StrictMath.atan2(other[e], real[e])));
        for (int i = 0; i < objects.size(); i++) {
            Phantom object = objects.get(i);
            Complex own = new Complex(
                    object.conductivity(), imaginary.orElseThrow().objects.get(i));
            new Phantom(object.holds(), own.abs(), object.shift()).paint(body.mesh(), frame, sizes);
            new Phantom(object.holds(), StrictMath.exp(own.phase()), object.shift()).paint(body.mesh(), frame, turns);
        }
        return Phasors.of(
                Vectors.of(real.length, e -> sizes[e] * StrictMath.cos(StrictMath.log(turns[e]))),
                Vectors.of(real.length, e -> sizes[e] * StrictMath.sin(StrictMath.log(turns[e]))));
    }

    /**
     * Each frame's readings in volts, in the protocol's order. Single-ended ones are taken against each pattern's mean.
     * A complex simulation gives the real parts of its {@link #complexReadings}.
     */
    public List<double[]> readings(UniformRandomProvider random) {
        if (imaginary.isPresent()) {
            return complexReadings(random).stream().map(Phasors::real).toList();
        }
        double[] contacts = unboxed(contactImpedance);
        ForwardModel model = new ForwardModel(body);
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        return IntStream.range(0, frames)
                .mapToObj(frame -> {
                    double[] clean =
                            protocol.read(model.potentials(elementConductivity(frame), contacts, protocol.currents()));
                    return measured(clean, noise * new PatternTable(clean.length, clean).rms(), gaussian);
                })
                .toList();
    }

    /**
     * The same with both parts, each of which has noise of that share of the magnitudes' root mean square. A real
     * simulation's imaginary parts are 0.
     */
    public List<Phasors> complexReadings(UniformRandomProvider random) {
        if (imaginary.isEmpty()) {
            return readings(random).stream()
                    .map(real -> Phasors.of(real, new double[real.length]))
                    .toList();
        }
        Phasors contacts = Phasors.of(unboxed(contactImpedance), unboxed(imaginary.orElseThrow().contactReactance));
        ForwardModel model = new ForwardModel(body);
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        return IntStream.range(0, frames)
                .mapToObj(frame -> {
                    Phasors clean = model.potentials(elementAdmittivity(frame), contacts, protocol.currents())
                            .map(part -> protocol.read(new PatternTable(contactImpedance.size(), part)));
                    return clean.map(part -> measured(part, noise * clean.rms(), gaussian));
                })
                .toList();
    }

    private double[] measured(double[] clean, double deviation, ZigguratSampler.NormalizedGaussian gaussian) {
        double[] noisy = Arrays.stream(clean)
                .map(value -> value + deviation * gaussian.sample())
                .toArray();
        boolean whole = protocol.isSingleEnded() && protocol.driven() != Protocol.Driven.OMITTED;
        return whole
                ? new PatternTable(protocol.channels().patterns(), noisy)
                        .centred()
                        .toArray()
                : noisy;
    }

    private double[] byElement(Map<Region, Double> values) {
        return Vectors.of(
                body.mesh().elementCount(),
                element -> Objects.requireNonNull(
                        values.get(body.mesh().region(element)), "a region has no conductivity"));
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
