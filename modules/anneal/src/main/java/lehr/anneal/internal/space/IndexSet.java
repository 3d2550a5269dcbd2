package lehr.anneal.internal.space;

import java.util.Objects;

/** A sparse set of small integers: listed in order of insertion, and cleared, in time proportional to its size. */
public final class IndexSet {
    private final int[] members;
    private final boolean[] present;
    private int size;

    public IndexSet(int capacity) {
        members = new int[capacity];
        present = new boolean[capacity];
    }

    public void add(int index) {
        if (!present[index]) {
            present[index] = true;
            members[size++] = index;
        }
    }

    public int size() {
        return size;
    }

    public int get(int position) {
        return members[Objects.checkIndex(position, size)];
    }

    public void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }
}
