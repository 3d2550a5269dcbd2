package lehr.benchmarks.internal.study;

import java.util.function.LongFunction;
import lehr.anneal.Algorithm;
import lehr.benchmarks.functions.TestFunction;

/**
 * One cell of a results table: one algorithm on one function, to be run with several seeds.
 *
 * @param algorithm its name
 * @param bySeed the algorithm itself, whose options a paper may draw anew for each run
 * @param function what it minimises
 * @param dimension in how many variables
 * @param budget the evaluations of each run
 * @param stopsWhenSolved whether a run ends at an error of 1e-8
 */
public record Cell(
        String algorithm,
        LongFunction<Algorithm> bySeed,
        TestFunction function,
        int dimension,
        long budget,
        boolean stopsWhenSolved) {

    /** Names the problem instance. Cells are compared only if they share it. */
    public String problem() {
        return function.name() + ", n = " + dimension + ", " + budget + " evaluations";
    }
}
