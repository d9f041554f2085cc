package org.uctp.solver.search.state;

import java.util.Arrays;

/** Meetings sorted into buckets, each in at most one, with adding and removing in constant time. */
public final class Buckets {
    private final int[][] members;
    private final int[] sizes;
    private final int[] positions;

    Buckets(int buckets, int meetings) {
        members = new int[buckets][8];
        sizes = new int[buckets];
        positions = new int[meetings];
    }

    /** How many meetings the bucket holds. */
    public int size(int bucket) {
        return sizes[bucket];
    }

    /** One of the bucket's meetings. Their order changes when one leaves. */
    public int get(int bucket, int position) {
        return members[bucket][position];
    }

    /** The bucket's meetings, at the start of an array that the caller must not change. */
    public int[] all(int bucket) {
        return members[bucket];
    }

    /** Where a meeting stands in its bucket. */
    public int position(int meeting) {
        return positions[meeting];
    }

    void add(int bucket, int meeting) {
        if (sizes[bucket] == members[bucket].length) {
            members[bucket] = Arrays.copyOf(members[bucket], 2 * sizes[bucket]);
        }
        positions[meeting] = sizes[bucket]++;
        members[bucket][positions[meeting]] = meeting;
    }

    void remove(int bucket, int meeting) {
        int last = members[bucket][--sizes[bucket]];
        positions[last] = positions[meeting];
        members[bucket][positions[last]] = last;
    }
}
