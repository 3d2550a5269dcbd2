package lehr.cli.compatibility;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes types as the users of one class see them: with its supertypes' type arguments filled in, and with type
 * variables numbered, since renaming one breaks nothing.
 */
final class TypeNames {
    private final Map<Type, Type> arguments = new HashMap<>();
    private final Map<Class<?>, Type> supertypes = new LinkedHashMap<>();

    TypeNames(Class<?> type) {
        addSupertypes(type);
    }

    /** Direct and indirect ones, each with its type arguments. */
    Map<Class<?>, Type> supertypes() {
        return supertypes;
    }

    String of(Type type) {
        if (type instanceof ParameterizedType generic) {
            return of(generic.getRawType()) + "<" + of(generic.getActualTypeArguments(), ", ") + ">";
        }
        if (type instanceof GenericArrayType array) {
            return of(array.getGenericComponentType()) + "[]";
        }
        if (type instanceof WildcardType wildcard) {
            return wildcard.getLowerBounds().length > 0
                    ? "? super " + of(wildcard.getLowerBounds()[0])
                    : "?" + bounds(wildcard.getUpperBounds());
        }
        if (type instanceof TypeVariable<?> variable) {
            return arguments.containsKey(variable) ? of(arguments.get(variable)) : numbered(variable);
        }
        return type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    }

    String of(Type[] types, String separator) {
        return Arrays.stream(types).map(this::of).collect(Collectors.joining(separator));
    }

    /** The declaration of type parameters, or nothing if there are none. */
    String declaring(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> of(variable) + bounds(variable.getBounds()))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private String bounds(Type[] upper) {
        return upper.length == 1 && upper[0] == Object.class ? "" : " extends " + of(upper, " & ");
    }

    private static String numbered(TypeVariable<?> variable) {
        return (variable.getGenericDeclaration() instanceof Method ? "M" : "T")
                + (List.of(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable) + 1);
    }

    private void addSupertypes(Class<?> type) {
        List<Type> direct = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getGenericSuperclass() != null) {
            direct.add(type.getGenericSuperclass());
        }
        for (Type supertype : direct) {
            Class<?> raw = (Class<?>) (supertype instanceof ParameterizedType given ? given.getRawType() : supertype);
            if (supertype instanceof ParameterizedType generic) {
                for (int i = 0; i < raw.getTypeParameters().length; i++) {
                    arguments.put(raw.getTypeParameters()[i], generic.getActualTypeArguments()[i]);
                }
            }
            supertypes.put(raw, supertype);
            addSupertypes(raw);
        }
    }
}
