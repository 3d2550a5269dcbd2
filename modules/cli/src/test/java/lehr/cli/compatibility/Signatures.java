package lehr.cli.compatibility;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what other packages can use of a class. Inherited members count as its own, so that a member may move up. */
final class Signatures {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString()", "hashCode()", "equals(Object)");

    private final Class<?> type;
    private final TypeNames names;
    private final boolean extensible;

    private Signatures(Class<?> type) {
        this.type = type;
        names = new TypeNames(type);
        extensible = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors())
                                .anyMatch(one -> (one.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    static Listing of(Collection<Class<?>> classes) {
        return of(classes, member -> true);
    }

    /** Without the members that the JDK implements: they vary with its version, and the supertypes imply them. */
    static Listing toRecord(Collection<Class<?>> classes) {
        return of(
                classes,
                member -> !member.getDeclaringClass().getName().startsWith("java.")
                        || Modifier.isAbstract(member.getModifiers()));
    }

    private static Listing of(Collection<Class<?>> classes, Predicate<Member> wanted) {
        Listing listing = new Listing();
        classes.forEach(type -> new Signatures(type).addTo(listing.section(type.getName()), wanted));
        return listing;
    }

    private void addTo(Set<String> lines, Predicate<Member> wanted) {
        lines.add(header());
        names.supertypes().forEach((raw, supertype) -> {
            // The JDK adds interfaces to its own classes from one version to the next.
            if (raw != Object.class
                    && SupportedClasses.isVisible(raw)
                    && !raw.getName().contains(".constant.")) {
                lines.add("extends " + names.of(supertype));
            }
        });
        List<Method> methods = methods();
        if (extensible
                && type.isInterface()
                && methods.stream().filter(this::mustBeImplemented).count() == 1) {
            lines.add("functional");
        }
        methods.stream().filter(wanted).forEach(method -> lines.add(line(method)));
        Arrays.stream(type.getDeclaredConstructors())
                .filter(this::isUsable)
                .forEach(constructor -> lines.add(line(constructor)));
        fields().stream().filter(wanted).forEach(field -> lines.add(line(field)));
    }

    /** Final stands for every reason that users cannot extend it: final, sealed, or no constructor for them. */
    private String header() {
        int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
        int modifiers = type.getModifiers() & (extensible && !type.isInterface() ? shown | Modifier.ABSTRACT : shown);
        return Modifier.toString(extensible ? modifiers : modifiers | Modifier.FINAL)
                + (type.isInterface() ? " interface" : " class")
                + names.declaring(type.getTypeParameters());
    }

    private Stream<Class<?>> withSuperclasses() {
        return Stream.iterate(type, Objects::nonNull, Class::getSuperclass);
    }

    private List<Method> methods() {
        Map<String, Method> nearest = new LinkedHashMap<>();
        Stream.concat(
                        withSuperclasses().flatMap(owner -> Arrays.stream(owner.getDeclaredMethods())),
                        Arrays.stream(type.getMethods()).sorted(Comparator.comparing(this::mustBeImplemented)))
                .filter(this::isUsable)
                .forEach(method -> nearest.putIfAbsent(method.getName() + parameters(method), method));
        nearest.keySet().removeAll(OF_EVERY_OBJECT);
        return List.copyOf(nearest.values());
    }

    private Collection<Field> fields() {
        Map<String, Field> nearest = new LinkedHashMap<>();
        Stream.concat(withSuperclasses(), names.supertypes().keySet().stream())
                .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
                .filter(this::isUsable)
                .forEach(field -> nearest.putIfAbsent(field.getName(), field));
        return nearest.values();
    }

    /** An abstract method counts whatever its access, since one that users cannot see stops their subclasses. */
    private boolean isUsable(Member member) {
        return !member.isSynthetic()
                && (Modifier.isPublic(member.getModifiers())
                        || (extensible && Modifier.isProtected(member.getModifiers()))
                        || (member.getDeclaringClass() == type && mustBeImplemented(member)));
    }

    private boolean mustBeImplemented(Member member) {
        return extensible && Modifier.isAbstract(member.getModifiers());
    }

    private String line(Method method) {
        return modifiers(method, extensible ? Modifier.FINAL | Modifier.ABSTRACT : 0)
                + call(method, names.of(method.getGenericReturnType()) + " " + method.getName());
    }

    private String line(Constructor<?> constructor) {
        return modifiers(constructor, 0) + call(constructor, "new");
    }

    private String line(Field field) {
        return modifiers(field, Modifier.FINAL) + names.of(field.getGenericType()) + " " + field.getName()
                + value(field);
    }

    private static String modifiers(Member member, int further) {
        int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | further;
        return Modifier.toString(member.getModifiers() & shown) + " ";
    }

    private String call(Executable executable, String name) {
        Type[] checked = Arrays.stream(executable.getGenericExceptionTypes())
                .filter(thrown -> !(thrown instanceof Class<?> raw
                        && (RuntimeException.class.isAssignableFrom(raw) || Error.class.isAssignableFrom(raw))))
                .sorted(Comparator.comparing(names::of))
                .toArray(Type[]::new);
        return (executable.isVarArgs() ? "varargs " : "")
                + (names.declaring(executable.getTypeParameters()) + " " + name).strip()
                + parameters(executable)
                + (checked.length == 0 ? "" : " throws " + names.of(checked, ", "));
    }

    private String parameters(Executable executable) {
        return "(" + names.of(executable.getGenericParameterTypes(), ", ") + ")";
    }

    /** The compiler copies a constant into the programs that use it, so its value is part of the signature. */
    private static String value(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return constant && field.trySetAccessible()
                    ? " = \"" + String.valueOf(field.get(null)).replace("\n", "\\n") + "\""
                    : "";
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
