package lehr.eit.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lehr.anneal.Acceptance;
import lehr.anneal.Evaluator;
import lehr.anneal.Move;
import lehr.anneal.Trial;
import lehr.anneal.Variable;
import lehr.eit.RandomTanks;
import lehr.eit.mesh.Disk;
import lehr.eit.mesh.Mesh;
import lehr.files.InputException;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Intervals where both pairs of bounds are 1e8 apart, the most that a case accepts, against {@link ExtendedCost}. */
class WidestBoundsTest {
    private static final double CONTRAST = 1e8;

    /** Counts of one solver's intervals, by outcome. */
    private static final class Tally {
        int intervals;
        int outside;
        int infinite;
        /** Of the last interval of each trial, where rounding is all that is left. */
        double largestShareUsed;

        final List<Double> lastWidths = new ArrayList<>();

        void check(Trial trial, double exact, int steps, double scale) {
            boolean open = true;
            for (int step = 0; open && step <= steps; step++) {
                intervals++;
                outside += trial.lower() <= exact && exact <= trial.upper() ? 0 : 1;
                infinite += Double.isInfinite(trial.upper()) ? 1 : 0;
                open = step == steps || trial.tighten();
            }
            if (!open) {
                double half = (trial.upper() - trial.lower()) / 2;
                double share = Double.isFinite(half) ? Math.abs(exact - trial.estimate()) / half : 0;
                largestShareUsed = Math.max(largestShareUsed, share);
                lastWidths.add(2 * half / scale);
            }
        }

        double medianWidth() {
            return lastWidths.stream().sorted().toList().get(lastWidths.size() / 2);
        }
    }

    @Test
    void theExactCostLiesInsideEveryInterval() {
        Mesh small = new Disk(0.1, 5, 0.05, 0, true, List.of()).mesh(0.05, 0.05);
        List<Tally> tallies = List.of(new Tally(), new Tally(), new Tally());
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            walk(RandomTanks.measurement(seed % 4 == 0 ? RandomTanks.bar(3, true) : small, random), random, tallies);
        }
        assertInside(tallies, 1e-4);
    }

    @Test
    @Tag("study")
    void theExactCostLiesInsideEveryIntervalOnManyTanks() {
        List<Tally> tallies = List.of(new Tally(), new Tally(), new Tally());
        for (int seed = 100; seed < 100 + Integer.getInteger("lehr.tanks", 40); seed++) {
            Random random = new Random(seed);
            walk(RandomTanks.measurement(random), random, tallies);
        }
        for (Solver solver : Solver.values()) {
            Tally tally = tallies.get(solver.ordinal());
            System.out.printf(
                    "%s: %d intervals, %d outside, %d infinite;"
                            + " last width %.1e of the cost (median), %.3f of it used%n",
                    solver,
                    tally.intervals,
                    tally.outside,
                    tally.infinite,
                    tally.medianWidth(),
                    tally.largestShareUsed);
        }
        // These larger meshes are worse conditioned: even a fresh factor's median width is 5e-4.
        assertInside(tallies, 1e-2);
    }

    private static void assertInside(List<Tally> tallies, double widest) {
        for (Solver solver : Solver.values()) {
            Tally tally = tallies.get(solver.ordinal());
            assertThat(tally.outside).as(solver + " of " + tally.intervals).isZero();
            // Intervals that hold by being vast would be of no use.
            assertThat(tally.medianWidth()).as(solver.toString()).isLessThan(widest);
        }
    }

    /** The bounds lie anywhere about the fit. Half the problems have no prior, which would else dwarf the misfit. */
    private static InverseProblem problem(Measurement measurement, Random random) {
        InverseProblem defaults = InverseProblem.withDefaults(measurement);
        double sigma = defaults.start().conductivity() * Math.pow(CONTRAST, -random.nextInt(3) / 2.0);
        double z = defaults.start().contactImpedance() * Math.pow(CONTRAST, -random.nextInt(3) / 2.0);
        return new InverseProblem(
                measurement,
                defaults.start(),
                new Bounds(sigma, sigma * CONTRAST),
                new Bounds(z, z * CONTRAST),
                List.of(),
                random.nextBoolean() ? 0 : defaults.priorWeight());
    }

    /** At the lower bound with this probability; else at the upper one, or log-uniform between them. */
    private static double anyValue(ImageProblem posed, int variable, double low, Random random) {
        Variable.Real range = (Variable.Real) posed.space().variables().get(variable);
        double share = random.nextDouble() < low ? 0 : Math.min(1, 1.5 * random.nextDouble());
        double value = variable < posed.unknowns.conductivities
                ? range.lower() * Math.pow(CONTRAST, share)
                : range.lower() + share * (range.upper() - range.lower());
        return Math.min(range.upper(), value);
    }

    /** Gives all solvers the same 40 candidates, often of one or neighbouring unknowns, so that updates pile up. */
    private static void walk(Measurement measurement, Random random, List<Tally> tallies) {
        InverseProblem problem = problem(measurement, random);
        List<ImageProblem> all = List.of(Solver.values()).stream()
                .map(solver -> new ImageProblem(problem, solver, Kernel.SCALAR, 1))
                .toList();
        ImageProblem posed = all.get(0);
        int count = posed.unknowns.count();
        double low = random.nextInt(3) * 0.48;
        Move move = new Move(posed.space()
                .point(IntStream.range(0, count)
                        .mapToDouble(v -> anyValue(posed, v, low, random))
                        .toArray()));
        List<Evaluator> evaluators;
        try {
            evaluators = all.stream().map(each -> each.begin(move.current())).toList();
        } catch (InputException singularStart) {
            return;
        }
        DD current = ExtendedCost.of(problem, posed.image(move.current()));
        int variable = 0;
        for (int candidate = 0; candidate < 40; candidate++) {
            for (int changed = random.nextInt(8) == 0 ? random.nextInt(2, 30) : 1; changed > 0; changed--) {
                int[] choices = {variable, (variable + 1) % count, random.nextInt(count), count - 1 - random.nextInt(3)
                };
                variable = choices[random.nextInt(choices.length)];
                double from = move.current().value(variable);
                double to = anyValue(posed, variable, 0.3, random);
                move.set(
                        variable, random.nextBoolean() ? to : from + (to - from) * Math.pow(10, -random.nextInt(1, 9)));
            }
            DD exact = ExtendedCost.of(problem, posed.image(move.candidate()));
            int steps = random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(3);
            boolean accepted = random.nextBoolean();
            List<Trial> trials =
                    evaluators.stream().map(each -> each.trial(move)).toList();
            for (int i = 0; i < trials.size(); i++) {
                Trial trial = trials.get(i);
                tallies.get(i).check(trial, exact.subtract(current).doubleValue(), steps, exact.hi() + current.hi());
                accepted &= Acceptance.exact().accepts(trial, 1, Double.POSITIVE_INFINITY);
            }
            if (accepted) {
                trials.forEach(Trial::commit);
                move.accept();
                current = exact;
            } else {
                move.reject();
            }
        }
    }
}
