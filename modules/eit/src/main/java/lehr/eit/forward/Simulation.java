package lehr.eit.forward;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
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
 */
public record Simulation(
        Body body,
        Protocol protocol,
        Map<Region, Double> conductivity,
        List<Phantom> objects,
        List<Double> contactImpedance,
        double noise,
        int frames) {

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
        double[] values = IntStream.range(0, body.mesh().elementCount())
                .mapToDouble(element -> Objects.requireNonNull(
                        conductivity.get(body.mesh().region(element)), "a region has no conductivity"))
                .toArray();
        objects.forEach(object -> object.paint(body.mesh(), frame, values));
        return values;
    }

    /**
     * Each frame's readings in volts, in the protocol's order. Single-ended ones are taken against each pattern's mean.
     */
    public List<double[]> readings(UniformRandomProvider random) {
        double[] contacts =
                contactImpedance.stream().mapToDouble(Double::doubleValue).toArray();
        ForwardModel model = new ForwardModel(body);
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        return IntStream.range(0, frames)
                .mapToObj(frame -> {
                    double[] clean =
                            protocol.read(model.potentials(elementConductivity(frame), contacts, protocol.currents()));
                    double deviation = noise * new PatternTable(clean.length, clean).rms();
                    double[] noisy = Arrays.stream(clean)
                            .map(value -> value + deviation * gaussian.sample())
                            .toArray();
                    boolean whole = protocol.isSingleEnded() && protocol.driven() != Protocol.Driven.OMITTED;
                    return whole
                            ? new PatternTable(protocol.channels().patterns(), noisy)
                                    .centred()
                                    .toArray()
                            : noisy;
                })
                .toList();
    }
}
