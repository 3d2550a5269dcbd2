package lehr.aircraft.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import lehr.aircraft.Examples;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.rules.Material;
import lehr.aircraft.rules.Tube;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StructureTest {
    private static final Tube TUBE = new Tube("t", new Material(2700, 70e9, 26e9, 2e8, 1e8), 0.03, 0.002);
    private static final double INERTIA = Math.PI * (Math.pow(0.03, 4) - Math.pow(0.026, 4)) / 64;

    /** The textbook cantilever: W L³/8EI and P L³/3EI, W L²/6EI and P L²/2EI, T L/2GJ. */
    @Property(tries = 30, seed = "3")
    void aUniformCantileverMatchesItsClosedFormHoweverItIsDivided(
            @ForAll @IntRange(min = 1, max = 9) int pieces, @ForAll @DoubleRange(min = 0, max = 90) double tip) {
        Cantilever beam = Cantilever.of(
                Collections.nCopies(pieces, new Cantilever.Segment(TUBE, 2.0 / pieces, 100.0 / pieces, 5.0 / pieces)),
                tip);
        assertThat(beam.deflection()).isCloseTo(8 * (100.0 / 8 + tip / 3) / (70e9 * INERTIA), withinPercentage(1e-8));
        assertThat(beam.slope()).isCloseTo(4 * (100.0 / 6 + tip / 2) / (70e9 * INERTIA), withinPercentage(1e-8));
        assertThat(beam.twist()).isCloseTo(5 * 2 / (2 * 26e9 * 2 * INERTIA), withinPercentage(1e-8));
        assertThat(beam.bendingStress()).isCloseTo((100 + 2 * tip) * 0.015 / INERTIA, withinPercentage(1e-8));
        assertThat(beam.shearStress())
                .isCloseTo(
                        2 * (100 + tip) / (Math.PI * 0.028 * 0.002) + 5 * 0.015 / (2 * INERTIA),
                        withinPercentage(1e-8));
    }

    /** A tip load on two halves of length 1: P/3E (7/I of the inner + 1/I of the outer). */
    @Test
    void aSteppedBeamMatchesItsClosedForm() {
        double outer = Math.PI * (Math.pow(0.02, 4) - Math.pow(0.016, 4)) / 64;
        Cantilever beam = Cantilever.of(
                List.of(new Cantilever.Segment(TUBE, 1, 0, 0), new Cantilever.Segment(TUBE.narrowedTo(0.02), 1, 0, 0)),
                10);
        assertThat(beam.deflection()).isCloseTo(10 / (3 * 70e9) * (7 / INERTIA + 1 / outer), withinPercentage(1e-8));
        assertThat(beam.bendingStress()).isCloseTo(10 * 0.01 / outer, withinPercentage(1e-8));
    }

    /**
     * Worked by hand, for a flat 2 m by 0.4 m wing of NACA 0012, whose section has 0.0822 chords squared. The spar is
     * 1550 x pi x 0.024 x 0.001 x 2 = 0.23373 kg. 25 ribs are 25 x 0.7 x 0.0822 x 0.16 x 0.003 x 160 = 0.11048, the
     * sheeting 0.8 x 2.06 x 0.35 x 0.0015 x 160 = 0.13843, and the film 0.8 x 2.06 x 0.06 = 0.09888. Joints add 15%.
     */
    @Test
    void aRectangularWingWeighsWhatItsPartsDo() {
        Parts parts = Examples.PLAIN.parts();
        Design design = new Design(
                        Examples.PLAIN::get,
                        new Parts(parts.tailAirfoil(), parts.tailAirfoil(), parts.engine(), parts.spar()))
                .with(Parameter.SPAN, 2)
                .with(Parameter.WING_AREA, 0.8)
                .with(Parameter.OUTER_TAPER, 1)
                .with(Parameter.DIHEDRAL, 0);
        Airframe airframe = Airframe.of(design, Examples.AERODESIGN.rules());
        Masses masses = new Masses(airframe, Examples.AERODESIGN.rules());
        assertThat(masses.items().get(0).mass()).isCloseTo(1.15 * 0.23373, withinPercentage(0.01));
        assertThat(masses.items().get(0).centre().x()).isCloseTo(0.1, within(1e-9));
        assertThat(masses.items().get(1).mass()).isCloseTo(1.15 * (0.11048 + 0.13843 + 0.09888), withinPercentage(0.2));
        assertThat(masses.items().get(1).centre().x()).isCloseTo(0.16, within(1e-9));
        // A payload as heavy as the aircraft takes the centre of gravity half way to the bay.
        assertThat(masses.centre(2 * masses.empty()).x())
                .isCloseTo((masses.centre(0).x() + airframe.pod().cargoCentre().x()) / 2, within(1e-12));
    }
}
