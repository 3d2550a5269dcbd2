package lehr.aircraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.internal.Blueprint;
import lehr.aircraft.format.AvlWriter;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.format.internal.competition.MissionDesignFile;
import lehr.aircraft.format.internal.export.AvlExport;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.aerodynamics.LatticeSolution;
import lehr.aircraft.internal.aerodynamics.Trim;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.performance.LoadedAircraft;
import lehr.aircraft.internal.selection.DesignProblem;
import lehr.aircraft.internal.selection.DesignSearch;
import lehr.aircraft.internal.selection.Outcome;
import lehr.files.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs against `aircraft analyze` on their exported files, and what a search promises. */
class WinnerTest {
    /** A small search: the example design's parts and planform. */
    private static final String PINNED = "parameters={span=2.378, inner_share=0.6, outer_taper=0.7, tail='v', wings=1,"
            + " flaps=false, spar='carbon-caps', motors=2,"
            + " wing_airfoil='clarky', tail_airfoil='naca0009', bay_abreast=2,"
            + " bay_layers=1, motor='at2814-900',"
            + " propeller=['11x8', '10x7'], battery='3s-3300', take_off='long'}";

    @TempDir
    Path folder;

    private void agreesWithItsExport(Blueprint blueprint, Map<String, String> files, boolean mustFly)
            throws IOException {
        AvlGeometry geometry = Cases.exported(files, folder);
        LoadedAircraft model = blueprint.loaded();
        Configuration shape = blueprint.layout().configuration();
        assertThat(geometry.warnings()).isEmpty();
        for (int i = 0; i <= 4; i++) {
            double speed = blueprint.slowSpeed() + (blueprint.fastSpeed() - blueprint.slowSpeed()) * i / 4;
            Trim trim = model.trim(speed);
            Analysis analysis =
                    geometry.analyze(FlightCondition.neutral().speed(speed).trim("elevator"));
            Map<String, Double> found = analysis.coefficients();
            double lift = geometry.analyze(FlightCondition.neutral()
                            .alpha(Math.toDegrees(trim.alpha()))
                            .set("elevator", Math.toDegrees(trim.elevator())))
                    .coefficients()
                    .get("CL");

            assertThat(lift).isCloseTo(trim.liftArea() / shape.area(), withinPercentage(1));
            assertThat(found.get("Xnp"))
                    .isCloseTo(
                            model.masses.centre().x() + model.moments.stabilityArm(trim),
                            within(0.002 * shape.chord()));
            assertThat(analysis.controls().stream()
                            .filter(one -> one.name().equals("elevator"))
                            .findFirst()
                            .orElseThrow()
                            .deflection())
                    .isCloseTo(
                            Math.toDegrees(trim.elevator()),
                            within(Math.max(0.1, 0.03 * Math.abs(Math.toDegrees(trim.elevator())))));
            assertThat(analysis.controls()).extracting(ControlEffect::name).contains("aileron", "rudder");
            double spiral = model.modes(trim, speed, blueprint.profileDragArea()).stream()
                    .filter(root -> root.name().endsWith("spiral"))
                    .findFirst()
                    .orElseThrow()
                    .real();
            assertThat(analysis.modes())
                    .filteredOn(mode -> mode.name().endsWith("spiral"))
                    .singleElement()
                    .extracting(Mode::real)
                    .satisfies(real -> assertThat(real).isCloseTo(spiral, within(0.002)));
            if (mustFly) {
                flies(analysis, shape);
            }
        }
    }

    private static void flies(Analysis analysis, Configuration shape) {
        assertThat(analysis.coefficients().get("Clb")).isNegative();
        assertThat(analysis.coefficients().get("Cnb")).isGreaterThan(0.03);
        assertThat(analysis.modes())
                .filteredOn(mode -> !mode.name().equals("phugoid"))
                .allMatch(mode -> mode.real() < (mode.name().equals("spiral") ? Math.log(2) / 8 : 0));
        assertThat(shape.tail().span()).isLessThanOrEqualTo(0.45 * shape.span());
    }

    @ParameterizedTest
    @CsvSource({"1, v, naca2412", "1, t, s1223", "2, conventional, e423"})
    void everyLayoutAgreesWithItsExport(int wings, String tail, String airfoil) throws IOException {
        DesignProblem problem = MissionDesignFile.read(
                new MissionCase(Settings.read(Cases.CASE)),
                Cases.design(
                        folder,
                        "wings = " + wings,
                        "tail = '" + tail + "'",
                        "wing_airfoil = '" + airfoil + "'",
                        "rudder_share = 0.4",
                        "wing_gap = 0.2",
                        "stagger = 0.05",
                        "decalage = 1"));
        Candidate candidate = DesignSearch.typical(problem).candidate;
        Blueprint blueprint = new Assessment(
                        problem.rules(),
                        problem.quantities(),
                        candidate,
                        shape -> new LatticeSolution(shape, Fidelity.FINE))
                .blueprint();

        agreesWithItsExport(blueprint, AvlExport.files(blueprint), false);
    }

    @Test
    void thePapersAircraftFliesAndAgreesWithItsExport() throws IOException {
        Evaluation evaluation = Evaluation.fine(Examples.PLAIN, Examples.AERODESIGN.rules());

        agreesWithItsExport(Blueprint.of(evaluation), AvlWriter.files(evaluation), true);
    }

    /** With a quarter of the default budget. The figures of whole searches are in docs/competitions.md. */
    @ParameterizedTest
    @Tag("study")
    @ValueSource(strings = {"sae-brasil-2026", "sae-aero-design-2027", "air-cargo-challenge-2026", "aiaa-dbf-2024"})
    void eachShippedCaseHasAWinnerThatFlies(String name) throws IOException {
        CompetitionDesign best = Competition.read(Examples.FOLDER.resolve(name + ".toml"))
                .evaluations(15_000)
                .optimize(1);

        assertThat(best.limits()).allMatch(CompetitionDesign.Limit::holds);
        assertThat(best.unwrap(Outcome.class).bounds()).hasSizeLessThanOrEqualTo(2);
        agreesWithItsExport(Cases.assessment(best).blueprint(), best.files(), true);
    }

    /**
     * The reference is a second search under the relaxed limit. The load is loose, so that the score has no steps. The
     * current rises by only 1%: beyond that the throttle limits too, and at 5% the prediction is half too high.
     */
    @ParameterizedTest
    @Tag("study")
    @CsvSource({"max_current, rules.max_current=30.3, 0.3", "take_off_distance, choices.take_off.long.runway=63, 3"})
    void aLimitsPointsAreWhatRelaxingItGains(String limit, String change, double by) {
        String loose = "payloads.cans={size=[0.1, 0.13, 0.07], density=700}";
        CompetitionDesign before =
                Cases.competition(Cases.CASE, PINNED, loose).evaluations(8000).optimize(1);
        CompetitionDesign after = Cases.competition(Cases.CASE, PINNED, loose, change)
                .evaluations(8000)
                .optimize(1);

        assertThat(by * before.pointsPerUnit().get(limit))
                .isCloseTo(after.score() - before.score(), withinPercentage(25));
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 150, 900})
    void theBudgetHoldsAndThreadsDoNotMatter(long budget) {
        CompetitionDesign one = Cases.competition(Cases.CASE, PINNED)
                .evaluations(budget)
                .threads(1)
                .optimize(3);
        CompetitionDesign two = Cases.competition(Cases.CASE, PINNED)
                .evaluations(budget)
                .threads(2)
                .optimize(3);

        assertThat(one.evaluations()).isBetween(1L, budget);
        assertThat(one.parameters()).isEqualTo(two.parameters());
    }
}
