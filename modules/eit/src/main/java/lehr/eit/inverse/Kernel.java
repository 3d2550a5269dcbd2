package lehr.eit.inverse;

import lehr.eit.math.internal.algebra.Kernels;

/** Which code runs the hot loops. Both give the same result, bit for bit. */
public enum Kernel {
    /** The Vector API where the JVM has the module jdk.incubator.vector, and plain Java where not. */
    VECTOR,
    /** Plain Java. */
    SCALAR;

    Kernels create() {
        return this == VECTOR ? Kernels.vector().orElseGet(Kernels::scalar) : Kernels.scalar();
    }

    /** The kernel that really runs when this one is asked for. */
    Kernel available() {
        return this == VECTOR && Kernels.vector().isPresent() ? VECTOR : SCALAR;
    }
}
