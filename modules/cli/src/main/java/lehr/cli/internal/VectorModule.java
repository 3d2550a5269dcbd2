package lehr.cli.internal;

/**
 * Loads the Vector API's module into the running JVM. The flag --add-modules does the same, but makes every run print a
 * warning that cannot be switched off.
 */
final class VectorModule {
    private VectorModule() {}

    /** Returns whether it worked. If not, the scalar kernels give the same results more slowly. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
