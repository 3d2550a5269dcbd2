package lehr.anneal.checkpoint;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.jspecify.annotations.Nullable;

/**
 * A two-way serializer for checkpoints. When saving, each {@code keep} method writes its argument and returns it. When
 * restoring, it returns the value that it reads. One method thus defines both directions, which cannot disagree.
 */
public final class State {
    private final boolean restoring;
    private ByteBuffer bytes;

    private State(boolean restoring, ByteBuffer bytes) {
        this.restoring = restoring;
        this.bytes = bytes;
    }

    /** Serializes an object's state. */
    public static byte[] save(Stateful source) {
        State state = new State(false, ByteBuffer.allocate(256));
        source.keep(state);
        return Arrays.copyOf(state.bytes.array(), state.bytes.position());
    }

    /**
     * Restores an object's state.
     *
     * @throws StateMismatchException if the bytes were saved from another kind of object
     */
    public static void restore(byte[] saved, Stateful target) {
        State state = new State(true, ByteBuffer.wrap(saved));
        try {
            target.keep(state);
        } catch (BufferUnderflowException e) {
            throw new StateMismatchException();
        }
        require(!state.bytes.hasRemaining());
    }

    /** Whether it is reading, and not writing. */
    public boolean restoring() {
        return restoring;
    }

    /** A whole number. A small one takes one byte. */
    public long keep(long value) {
        if (restoring) {
            byte first = bytes.get();
            return first == Byte.MIN_VALUE ? bytes.getLong() : first;
        }
        if (value > Byte.MIN_VALUE && value <= Byte.MAX_VALUE) {
            ensureCapacity(1).put((byte) value);
        } else {
            ensureCapacity(1 + Long.BYTES).put(Byte.MIN_VALUE).putLong(value);
        }
        return value;
    }

    /** A whole number. */
    public int keep(int value) {
        return (int) keep((long) value);
    }

    /** True or false. */
    public boolean keep(boolean value) {
        return keep(value ? 1 : 0) == 1;
    }

    /** A number, to the bit. */
    public double keep(double value) {
        if (restoring) {
            return bytes.getDouble();
        }
        ensureCapacity(Double.BYTES).putDouble(value);
        return value;
    }

    /** Numbers, restored into a new array. */
    public double[] keep(double[] values) {
        int count = count(values.length);
        double[] kept = restoring ? new double[count] : values;
        Arrays.setAll(kept, i -> keep(kept[i]));
        return kept;
    }

    /** Bytes, restored into a new array. */
    public byte[] keep(byte[] values) {
        int count = count(values.length);
        if (restoring) {
            byte[] kept = new byte[count];
            bytes.get(kept);
            return kept;
        }
        ensureCapacity(count).put(values);
        return values;
    }

    /** Text. */
    public String keep(String text) {
        return new String(keep(text.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    /** An enum's constant, or a record of numbers, text, constants, lists and such records. */
    public <T> T keep(Class<T> type, @Nullable T value) {
        return type.cast(RecordCodec.keep(this, type, restoring ? null : value));
    }

    /** As {@link #keep(Class, Object)}, for a value that may be absent. */
    public <T> @Nullable T keepIfAny(Class<T> type, @Nullable T value) {
        return keep(value != null) ? keep(type, value) : null;
    }

    /** A list of such values, restored into a new one. */
    public <T> List<T> keepAll(Class<T> type, List<T> values) {
        int count = count(values.size());
        List<T> kept = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            kept.add(keep(type, restoring ? null : values.get(i)));
        }
        return kept;
    }

    /** Arrays of fixed lengths, which are filled in place. */
    public void keepIn(double[]... arrays) {
        for (double[] values : arrays) {
            require(keep(values.length) == values.length);
            Arrays.setAll(values, i -> keep(values[i]));
        }
    }

    /** An array of a fixed length, which is filled in place. */
    public void keepIn(long[] values) {
        require(keep(values.length) == values.length);
        Arrays.setAll(values, i -> keep(values[i]));
    }

    /** An array of a fixed length, which is filled in place. */
    public void keepIn(int[] values) {
        require(keep(values.length) == values.length);
        Arrays.setAll(values, i -> keep(values[i]));
    }

    /** One of Commons RNG's generators, in place. */
    public void keepIn(UniformRandomProvider random) {
        if (!(random instanceof RestorableUniformRandomProvider restorable
                && restorable.saveState() instanceof RandomProviderDefaultState present)) {
            throw new IllegalArgumentException("a checkpoint needs a generator whose state can be saved");
        }
        restorable.restoreState(new RandomProviderDefaultState(keep(present.getState())));
    }

    /** A length. Each item takes at least a byte, so a corrupt length is refused before any allocation. */
    int count(int value) {
        int count = keep(value);
        require(!restoring || (count >= 0 && count <= bytes.remaining()));
        return count;
    }

    private ByteBuffer ensureCapacity(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), bytes.position() + more))
                    .put(bytes.flip());
        }
        return bytes;
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new StateMismatchException();
        }
    }
}
