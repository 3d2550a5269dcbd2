package lehr.eit.imaging.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import lehr.anneal.Generators;
import lehr.eit.Eit;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.Simulation;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.complex.ComplexLeadFields;
import lehr.eit.imaging.internal.complex.ComplexMatrix;
import lehr.eit.imaging.internal.complex.ComplexModel;
import lehr.eit.imaging.internal.complex.ComplexUniformFit;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The complex model against the real one, and its Jacobian against finite differences. */
class ComplexCoverageTest {
    /** Electrodes 1 to 3 drive nothing, so the transfer table's order is not the electrodes'. */
    private static final Recording TANK = tank();

    private static final Calibration CALIBRATION =
            new Calibration(TANK.measurement(0), UniformFit.of(TANK.measurement(0)), true);

    private static Recording tank() {
        Simulation simulation =
                Eit.of(Settings.parse(Path.of("case.toml"), """
                        geometry = {radius = 0.1, electrodes = 8, electrode_width = 0.03, element_size = 0.025}
                        protocol = {drive = 'adjacent', amplitude = 0.001}
                        simulate = {conductivity = {background = 0.5}, contact_impedance = 0.01}
                        """)).simulation();
        PatternTable currents = new PatternTable(
                8, Arrays.copyOfRange(simulation.protocol().currents().toArray(), 3 * 8, 7 * 8));
        Simulation some = new Simulation(
                simulation.body(), currents, simulation.conductivity(), simulation.contactImpedance(), 0);
        return new Recording(
                some.body(), some.protocol(), some.readings(Generators.seeded(1)), List.of(), OptionalInt.empty());
    }

    private static ComplexLeadFields fields(double contactPhase) {
        return new ComplexLeadFields(
                new ComplexModel(CALIBRATION, TANK.protocol().currents(), new ComplexUniformFit(0, contactPhase)));
    }

    @Test
    void realValuesGiveTheRealModelsTable() {
        double[] relative = Vectors.of(TANK.body().mesh().elementCount(), element -> 0.2 + element % 5);
        Phasors table = fields(0).solve(element -> new Complex(relative[element], 0));
        assertThat(table.real()).containsExactly(new LeadFields(CALIBRATION.model()).solve(relative), within(1e-10));
        assertThat(Vectors.rms(table.imaginary())).isZero();
    }

    @Test
    void theJacobianIsThatOfCentralDifferences() {
        Domain domain = new Domain(TANK.body().mesh());
        ComplexInclusion disc = ComplexInclusion.around(
                domain, ComplexInclusion.Filling.near(new Complex(-0.7, 0.6), 0.2), (Polygon) new GeometryFactory()
                        .createPoint(new Coordinate(0.02, 0.01))
                        .buffer(0.04));
        ComplexLeadFields fields = fields(-0.5);
        ComplexCoverage coverage = new ComplexCoverage(domain, List.of(disc));
        fields.solve(coverage::relative);
        ComplexMatrix jacobian = coverage.jacobian(fields);
        int count = disc.parameters().length;
        double step = 1e-5;
        for (int parameter : new int[] {0, FlatInclusion.RADIUS, count - 2, count - 1}) {
            DoubleFunction<double[]> table = by -> Stacked.of(fields.solve(new ComplexCoverage(
                    domain, List.of(disc.moved(Vectors.of(count, p -> p == parameter ? by : 0), 0)))::relative));
            double[] expected = Vectors.scaled(0.5 / step, Vectors.plus(table.apply(step), -1, table.apply(-step)));
            assertThat(Stacked.join(
                            jacobian.real().row(parameter), jacobian.imaginary().row(parameter)))
                    .containsExactly(expected, within(1e-3 * Vectors.rms(expected)));
        }
    }
}
