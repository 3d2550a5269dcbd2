package lehr.anneal.checkpoint;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Serializes records through a {@link State}, by the position of their components. Java's own serialization is avoided
 * because it would let a file name the classes to load.
 */
final class RecordCodec {
    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            try {
                List<Field> fields = new ArrayList<>();
                for (RecordComponent component : type.getRecordComponents()) {
                    fields.add(accessible(type.getDeclaredField(component.getName())));
                }
                return new Layout(
                        accessible(type.getDeclaredConstructor(
                                fields.stream().map(Field::getType).toArray(Class<?>[]::new))),
                        fields);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private record Layout(Constructor<?> constructor, List<Field> fields) {}

    private RecordCodec() {}

    /** The value is null when restoring. */
    static Object keep(State state, Type type, @Nullable Object value) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            List<?> items = value == null ? List.of() : (List<?>) value;
            return IntStream.range(0, state.count(items.size()))
                    .mapToObj(i -> keep(state, list.getActualTypeArguments()[0], value == null ? null : items.get(i)))
                    .toList();
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            String name = state.keep(value == null ? "" : ((Enum<?>) value).name());
            return Arrays.stream(plain.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(name))
                    .findFirst()
                    .orElseThrow(StateMismatchException::new);
        }
        return plain.isRecord() ? record(state, LAYOUTS.get(plain), value) : simple(state, plain, value);
    }

    private static Object simple(State state, Class<?> type, @Nullable Object value) {
        Number number = value instanceof Number given ? given : 0;
        return switch (type.getSimpleName()) {
            case "double", "Double" -> state.keep(number.doubleValue());
            case "long", "Long" -> state.keep(number.longValue());
            case "int", "Integer" -> state.keep(number.intValue());
            case "boolean" -> state.keep(Boolean.TRUE.equals(value));
            case "String" -> state.keep(String.valueOf(value));
            case "double[]" -> state.keep(value instanceof double[] numbers ? numbers : new double[0]);
            default -> throw new IllegalArgumentException("a checkpoint cannot hold a " + type.getName());
        };
    }

    private static Object record(State state, Layout layout, @Nullable Object value) {
        try {
            Object[] parts = new Object[layout.fields.size()];
            for (int i = 0; i < parts.length; i++) {
                Field field = layout.fields.get(i);
                parts[i] = keep(state, field.getGenericType(), value == null ? null : field.get(value));
            }
            return value == null ? layout.constructor.newInstance(parts) : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T extends AccessibleObject> T accessible(T member) {
        member.setAccessible(true);
        return member;
    }
}
