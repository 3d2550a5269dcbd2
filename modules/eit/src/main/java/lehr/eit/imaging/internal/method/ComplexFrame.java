package lehr.eit.imaging.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lehr.anneal.Generators;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.internal.calibration.ErrorAllowances;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.complex.ComplexErrors;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.imaging.internal.nodal.ComplexNodalFit;
import lehr.eit.imaging.internal.posterior.ComplexMaps;
import lehr.eit.inverse.Image;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * One complex frame with its errors learned, which turns a method's best fit into an {@link Estimate}.
 *
 * @param real the frame of its turned real parts
 * @param values gives any frame's turned values, from its readings
 */
record ComplexFrame(CalibratedFrame real, ComplexErrors errors, UnaryOperator<Phasors> values) {
    /** A nodal fit that has taken no step yet, with this much approximation error in its likelihood. */
    ComplexNodalFit nodalFit(double approximationError, double strength) {
        return new ComplexNodalFit(
                ComplexLikelihood.of(errors, ErrorAllowances.NOISE_INFLATION, approximationError), strength);
    }

    /** A finished nodal fit's estimate. */
    Estimate estimate(ComplexNodalFit fit, long seed) {
        return estimate(
                fit.likelihood(),
                errors,
                ComplexMaps.ofNodal(real.mesh, errors.background(), fit.image(), fit.draws(Generators.seeded(seed))),
                Stacked.split(fit.table()),
                fit.priorCost(),
                new Estimate.Effort(fit.evaluations(), fit.steps(), real.watch.seconds(), List.of()));
    }

    /** Another frame's one-step image, by a fit that was linearised for this frame. */
    Image oneStep(ComplexNodalFit fit, Phasors readings) {
        Phasors other = values.apply(readings);
        Complex level = errors.levelOf(other);
        double[] logarithms = fit.oneStep(fit.likelihood().with(other, level));
        return image(
                ComplexMaps.admittivities(
                        real.mesh.nodeCount(),
                        errors.background().times(level),
                        node -> Stacked.entry(logarithms, node).exp()),
                errors);
    }

    /** The estimate of the fit with this transfer table, whose errors were learned last. */
    Estimate estimate(
            ComplexLikelihood likelihood,
            ComplexErrors learned,
            ComplexMaps maps,
            Phasors table,
            double prior,
            Estimate.Effort effort) {
        // The real parts alone give the detection limits, the noise and the sizes of the errors.
        Estimate part = real.estimate(
                likelihood.real(),
                learned.real(),
                maps.conductivity(),
                1,
                learned.tables(table).real(),
                prior,
                effort);
        int channels = part.measured().electrodes();
        double[] residual = likelihood.residual(table);
        Phasors measured = learned.measured();
        Phasors modelled = learned.modelled(table);
        return new Estimate(
                image(maps.nodes(), learned),
                maps.background().re(),
                part.nodes(),
                part.pixels(),
                maps.objects(real.mesh),
                part.smallestSeen(),
                new Estimate.Fit(
                        Likelihood.misfit(residual),
                        prior,
                        Vectors.rms(residual),
                        new PatternTable(channels, measured.real()),
                        new PatternTable(channels, modelled.real()),
                        part.fit().noise(),
                        part.fit().errors()),
                effort,
                errors.change(learned, table),
                List.of(),
                Optional.of(new Estimate.ImaginaryParts(
                        maps.background().im(),
                        Arrays.stream(maps.pixels().imaginary()).boxed().toList(),
                        Arrays.stream(learned.contactImpedance().imaginary())
                                .boxed()
                                .toList(),
                        new PatternTable(channels, measured.imaginary()),
                        new PatternTable(channels, modelled.imaginary()))));
    }

    private Image image(Phasors admittivity, ComplexErrors learned) {
        return Image.of(
                        real.mesh,
                        admittivity.real(),
                        learned.contactImpedance().real())
                .withSusceptivity(admittivity.imaginary());
    }
}
