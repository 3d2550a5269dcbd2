package lehr.eit.math.internal.graph;

import java.util.stream.IntStream;

/** Union-find over the integers below a size. */
public final class DisjointSets {
    private final int[] parent;

    /** Each integer in a set of its own. */
    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    /** The representative of this member's set. */
    public int find(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    /** Merges two members' sets. */
    public void join(int a, int b) {
        parent[find(a)] = find(b);
    }
}
