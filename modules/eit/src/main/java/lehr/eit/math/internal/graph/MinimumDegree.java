package lehr.eit.math.internal.graph;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Minimum-degree ordering (Tinney and Walker, 1967), which reduces fill-in and which EJML lacks: always eliminate a row
 * with the fewest neighbours.
 */
public final class MinimumDegree {
    private MinimumDegree() {}

    /**
     * Each row's place in the order. Rows from {@code movable} on keep theirs.
     *
     * @param pattern each row's columns in ascending order, the diagonal included
     */
    public static int[] places(int[][] pattern, int movable) {
        int[][] neighbours = pattern.clone();
        int[] places = IntStream.range(0, pattern.length).toArray();
        boolean[] done = new boolean[movable];
        int[] merged = new int[pattern.length];
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int row = 0; row < movable; row++) {
            queue.add(key(neighbours, row));
        }
        int next = 0;
        while (next < movable) {
            long key = queue.remove();
            int row = (int) key;
            if (done[row] || key != key(neighbours, row)) {
                continue;
            }
            done[row] = true;
            places[row] = next++;
            for (int other : neighbours[row]) {
                if (other != row && other < movable) {
                    neighbours[other] = Arrays.copyOf(merged, merge(neighbours[other], neighbours[row], row, merged));
                    queue.add(key(neighbours, other));
                }
            }
            neighbours[row] = new int[0];
        }
        return places;
    }

    private static long key(int[][] neighbours, int row) {
        return (long) neighbours[row].length << Integer.SIZE | row;
    }

    private static int merge(int[] a, int[] b, int without, int[] out) {
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < a.length || j < b.length) {
            int fromA = i < a.length ? a[i] : Integer.MAX_VALUE;
            int fromB = j < b.length ? b[j] : Integer.MAX_VALUE;
            int least = Math.min(fromA, fromB);
            i += fromA == least ? 1 : 0;
            j += fromB == least ? 1 : 0;
            if (least != without) {
                out[count++] = least;
            }
        }
        return count;
    }
}
