package lehr.eit.inverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.anneal.Annealer;
import lehr.anneal.Generators;
import lehr.anneal.Stop;
import lehr.eit.RandomTanks;
import lehr.eit.forward.Body;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Simulation;
import lehr.eit.mesh.Disk;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Region;
import lehr.files.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconstructorTest {

    private static Measurement uniformTank(double conductivity, double contact, double sign) {
        Mesh mesh = new Disk(0.1, 8, 0.02, 90, true, List.of(new Disk.Inclusion("core", 0, 0, 0.04))).mesh(0.02, 0.01);
        Body body = new Body(mesh, 0.03, ContactModel.CONSISTENT);
        PatternTable currents = new PatternTable(8, new Random(1).doubles(56).toArray()).centred();
        Map<Region, Double> regions =
                mesh.regions().stream().collect(Collectors.toMap(region -> region, region -> conductivity));
        double[] volts = new Simulation(body, currents, regions, Collections.nCopies(8, contact), 0)
                .readings(Generators.seeded(1))
                .get(0);
        return Measurement.singleEnded(
                body,
                currents,
                new PatternTable(8, Arrays.stream(volts).map(v -> sign * v + 5).toArray()),
                OptionalInt.empty());
    }

    @ParameterizedTest
    @CsvSource({"0.3,0.002", "2000,1e-7", "0.001,50"})
    void theUniformFitFindsAUniformBodyInAnyUnits(double conductivity, double contact) {
        UniformFit fit = UniformFit.of(uniformTank(conductivity, contact, 1));
        assertThat(fit.conductivity()).isCloseTo(conductivity, withinPercentage(1));
        assertThat(fit.contactImpedance()).isCloseTo(contact, withinPercentage(5));
    }

    @Test
    void voltagesOfTheWrongSignAreRefused() {
        assertThatThrownBy(() -> UniformFit.of(uniformTank(1, 0.01, -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sign");
    }

    @Property(tries = 6, seed = "1")
    void theReportedCostIsThatOfTheImageAndBeatsTheUniformBody(@ForAll long seed) {
        Reconstruction result = Reconstructor.reconstruct(RandomTanks.measurement(new Random(seed)), seed);
        assertThat(result.cost())
                .isCloseTo(new ReferenceCost(result.problem()).of(result.image()), withinPercentage(1e-7));
        assertThat(result.cost()).isLessThan(result.problem().start().misfit());
    }

    @Test
    void keepsToBoundsTiesAndPins() {
        InverseProblem free = InverseProblem.withDefaults(uniformTank(0.3, 0.002, 1));
        Mesh mesh = free.measurement().body().mesh();
        InverseProblem held = new InverseProblem(
                free.measurement(),
                free.start(),
                new Bounds(0.1, 0.32),
                new Bounds(0.003, 0.003),
                List.of(mesh.regions().get(1)),
                0);
        Image image = new Reconstructor(Schedule.suggested(held).annealer().build(), Solver.LOCAL, Kernel.SCALAR)
                .run(held, 1, progress -> true)
                .image();
        double[] conductivity = image.conductivity();
        assertThat(image.contactImpedance()).containsOnly(0.003);
        assertThat(Arrays.stream(conductivity))
                .allMatch(value -> value >= 0.1 && value <= 0.32)
                .anyMatch(value -> value != conductivity[0]);
        assertThat(IntStream.range(0, mesh.nodeCount())
                        .filter(node -> Math.hypot(mesh.coordinate(node, 0), mesh.coordinate(node, 1)) < 0.0401)
                        .mapToDouble(node -> conductivity[node])
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aLaterFramesMisfitIsAShareOfItsOwnReadings() {
        Measurement first = uniformTank(0.3, 0.002, 1);
        InverseProblem problem = InverseProblem.withDefaults(first);
        Measurement tripled = new Measurement(
                first.body(), first.currents(), first.channels(), first.values().scaled(3));
        // As in a series, it keeps the first frame's start. That misses two thirds of three times its readings.
        InverseProblem later = new InverseProblem(
                tripled, problem.start(), problem.conductivity(), problem.contactImpedance(), List.of(), 0);
        Annealer still =
                Schedule.suggested(later).annealer().stop(Stop.evaluations(1)).build();

        assertThat(new Reconstructor(still, Solver.LOCAL, Kernel.SCALAR)
                        .run(later, 1, progress -> true)
                        .relativeMisfit())
                .isCloseTo(2.0 / 3, withinPercentage(1));
    }

    @Test
    void segmentsBothSignsAndLeavesARippleAlone() {
        assertThat(Segmentation.of(new double[] {Double.NaN, 1, 1.1, 0.9, 0.2, 4, 1}))
                .containsExactly(0, 0, 0, 0, 1, 2, 0);
        assertThat(Segmentation.of(new double[] {1, 1.02, 0.98})).containsOnly(0);
    }
}
