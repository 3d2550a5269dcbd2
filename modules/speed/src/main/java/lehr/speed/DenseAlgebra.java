package lehr.speed;

import java.util.concurrent.TimeUnit;
import lehr.anneal.Generators;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Our dense kernels against EJML's, on one thread. The sizes are the readings of 16 electrodes, and the independent
 * ones of 32.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "--add-modules=jdk.incubator.vector",
            "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
            "-XX:+UseSerialGC"
        })
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DenseAlgebra {
    @Param({"208", "496"})
    public int size;

    private Matrix ours = new Matrix(0, 0);
    private DMatrixRMaj theirs = new DMatrixRMaj();

    /** One positive definite matrix, in both forms. */
    @Setup
    public void fill() {
        UniformRandomProvider random = Generators.seeded(1);
        ours = Matrix.of(size, size, row -> random.doubles(size).toArray()).gram();
        theirs = new DMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            ours.add(row, row, 1);
            System.arraycopy(ours.row(row), 0, theirs.data, row * size, size);
        }
    }

    @Benchmark
    public Matrix product() {
        return ours.times(ours);
    }

    @Benchmark
    public DMatrixRMaj productEjml() {
        return CommonOps_DDRM.mult(theirs, theirs, new DMatrixRMaj(size, size));
    }

    @Benchmark
    public Cholesky cholesky() {
        return new Cholesky(ours, 1, Double.MIN_NORMAL);
    }

    @Benchmark
    public DMatrixRMaj choleskyEjml() {
        CholeskyDecomposition_F64<DMatrixRMaj> factor = DecompositionFactory_DDRM.chol(size, true);
        factor.decompose(theirs.copy());
        return factor.getT(new DMatrixRMaj(size, size));
    }

    /** The factor, and a triangular solve for as many right-hand sides as rows. */
    @Benchmark
    public Matrix whitening() {
        return cholesky().whiten(ours);
    }

    @Benchmark
    public DMatrixRMaj whiteningEjml() {
        DMatrixRMaj right = theirs.copy();
        TriangularSolver_DDRM.solveL(choleskyEjml().data, right.data, size, size);
        return right;
    }
}
