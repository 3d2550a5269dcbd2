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
 * Takes records through a {@link State} component by component. Java's own serialization would let a file name classes.
 */
final class Records {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            try {
                List<Field> fields = new ArrayList<>();
                for (RecordComponent component : type.getRecordComponents()) {
                    fields.add(opened(type.getDeclaredField(component.getName())));
                }
                return new Shape(
                        opened(type.getDeclaredConstructor(
                                fields.stream().map(Field::getType).toArray(Class<?>[]::new))),
                        fields);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private record Shape(Constructor<?> constructor, List<Field> fields) {}

    private Records() {}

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
        return plain.isRecord() ? record(state, SHAPES.get(plain), value) : simple(state, plain, value);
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

    private static Object record(State state, Shape shape, @Nullable Object value) {
        try {
            Object[] parts = new Object[shape.fields.size()];
            for (int i = 0; i < parts.length; i++) {
                Field field = shape.fields.get(i);
                parts[i] = keep(state, field.getGenericType(), value == null ? null : field.get(value));
            }
            return value == null ? shape.constructor.newInstance(parts) : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }
}
