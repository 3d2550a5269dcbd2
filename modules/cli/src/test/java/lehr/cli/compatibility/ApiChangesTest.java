package lehr.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The comparison of signatures, on two compiled versions of small classes. */
class ApiChangesTest {
    /** The released class, the changed one, and the end of the complaint or else "ok". */
    private static final List<String[]> CHANGES =
            """
            class A { public void f() {} } | class A {} | missing public void f()
            class A {} | class B {} | A: missing
            class A { public int f; } | class A { public long f; } | missing public int f
            interface A { Number f(); } | interface A { Long f(); } | missing public abstract Number f()
            interface A { List<Long> f(); } | interface A { List<Byte> f(); } | java.util.List<Long> f()
            interface A { void f(List<?> a); } | interface A { void f(List<Long> a); } | f(java.util.List<?>)
            class A<T> {} | class A<T extends Number> {} | missing public static class<T1>
            interface A { void f(); } | interface A { void f() throws Exception; } | missing public abstract void f()
            interface A { void f() throws Exception; } | interface A { void f(); } | f() throws Exception
            class A implements Cloneable {} | class A {} | missing extends Cloneable
            class A {} | final class A {} | became public static final class
            class A {} | abstract class A {} | became public abstract static class
            interface A {} | sealed interface A {} record B() implements A {} | became public static final interface
            class A {} | class A { public A(int a) {} } | missing public new()
            class A { public void f() {} } | class A { public final void f() {} } | became public final void f()
            class A { public void f() {} } | class A { public static void f() {} } | became public static void f()
            class A { public static int f; } | class A { public int f; } | became public int f
            class A { public int f; } | class A { public final int f = 0; } | became public final int f
            class A { public void f() {} } | class A { protected void f() {} } | became protected void f()
            interface A { void f(int... a); } | interface A { void f(int[] a); } | became public abstract void f(int[])
            interface A { int N = 1; } | interface A { int N = 2; } | missing public static final int N = "1"
            enum A { X, Y } | enum A { X } | A Y
            interface A {} | interface A { void f(); } | users' subtypes lack public abstract void f()
            interface A {} | interface A extends Runnable {} | users' subtypes lack public abstract void run()
            abstract class A {} | abstract class A { abstract void f(); } | users' subtypes lack abstract void f()
            interface A { default void f() {} } | interface A { void f(); } | became public abstract void f()
            interface A { void f(); } | interface A { default void f() {} } | missing functional
            class A {} | class A implements Cloneable { public int n; public void f() {} } | ok
            final class A { public void f() {} } | class A { public final void f() {} } | ok
            class A { protected void f() {} } | class A { public void f() {} } | ok
            class A { public void f() {} } | class A extends B {} static class B { public void f() {} } | ok
            interface A { Long f(); } | interface A extends B {} interface B { Long f(); } | ok
            interface A { List<Long> f(); } | interface A extends B<Long> {} interface B<T> { List<T> f(); } | ok
            interface A<T> { <U> T f(U a); } | interface A<X> { <Y> X f(Y b); } | ok
            interface A { void f(); } | interface A { void f() throws Error; default void g() {} } | ok
            sealed interface A {} enum B implements A {} | interface A { void f(); } | ok
            enum A { X } | enum A { X, Y } | ok
            """.lines().map(line -> line.split(" \\| ")).toList();

    private static Listing released;
    private static Listing changed;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        released = Signatures.toRecord(compiled(folder.resolve("released"), change -> change[0]));
        changed = Signatures.of(compiled(folder.resolve("changed"), change -> change[1]));
    }

    private static List<Class<?>> compiled(Path folder, Function<String[], String> version) throws Exception {
        StringBuilder source = new StringBuilder("import java.util.List; public interface All {");
        for (int i = 0; i < CHANGES.size(); i++) {
            source.append("class Case" + i + " { public static " + version.apply(CHANGES.get(i)) + " }\n");
        }
        Path file = Files.writeString(Files.createDirectory(folder).resolve("All.java"), source + "}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", folder.toString(), file.toString()))
                .isZero();
        // Not closed, since reflection loads the types of a signature later.
        ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        List<Class<?>> classes = new ArrayList<>(List.of(loader.loadClass("All").getNestMembers()));
        classes.removeIf(type -> !type.getSimpleName().equals("A"));
        return classes;
    }

    static IntStream cases() {
        return IntStream.range(0, CHANGES.size());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void onlyABreakingChangeIsReported(int index) {
        String[] change = CHANGES.get(index);
        Stream<String> found = ApiChanges.breaking(released, changed).stream()
                .filter(line -> line.startsWith("All$Case" + index + "$"));

        if (change[2].equals("ok")) {
            assertThat(found).as(change[1]).isEmpty();
        } else {
            assertThat(found).as(change[1]).anyMatch(line -> line.endsWith(change[2]));
        }
    }

    @Test
    void onlyAReleasedMemberMayExposeAnInternalType() {
        Listing before = new Listing();
        before.section("A").add("public lehr.internal.X old()");
        Listing after = new Listing();
        after.section("A").addAll(Set.of("public lehr.internal.X old()", "public void f(List<lehr.internal.X>)"));
        after.section("B").addAll(Set.of("public lehr.internal.X old()", "public int internal()"));

        assertThat(ApiChanges.newlyExposing(before, after))
                .containsExactly("A: public void f(List<lehr.internal.X>)", "B: public lehr.internal.X old()");
    }
}
