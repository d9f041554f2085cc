package org.uctp.exchange.in.problem;

/** Counts different texts in a few bytes each, by keeping 64-bit hashes in an open table. Only counts rest on it. */
final class Fingerprints {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long[] slots = new long[1 << 10];
    private int size;

    static long of(String text) {
        long hash = MULTIPLIER;
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * MULTIPLIER, 31);
        }
        return (hash * MULTIPLIER) | 1;
    }

    /**
     * Whether each of the first few is in the very slot that it asks for, and so is not new. A large table is far from the
     * processor, and this fetches all their slots at once, where adding them would wait for each in turn.
     */
    boolean surelyHas(long[] fingerprints, int count) {
        long differences = 0;
        for (int i = 0; i < count; i++) {
            differences |= slots[home(slots, fingerprints[i])] ^ fingerprints[i];
        }
        return differences == 0;
    }

    /** Whether it is new. */
    boolean add(long fingerprint) {
        if (!put(slots, fingerprint)) {
            return false;
        }
        size++;
        if (2 * size > slots.length) {
            grow();
        }
        return true;
    }

    int size() {
        return size;
    }

    private void grow() {
        long[] larger = new long[2 * slots.length];
        for (long hash : slots) {
            if (hash != 0) {
                put(larger, hash);
            }
        }
        slots = larger;
    }

    /** The highest bits choose the slot, so that growing goes through both tables in order. */
    private static int home(long[] table, long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1));
    }

    private static boolean put(long[] table, long hash) {
        int mask = table.length - 1;
        int slot = home(table, hash);
        while (table[slot] != 0 && table[slot] != hash) {
            slot = (slot + 1) & mask;
        }
        boolean isNew = table[slot] == 0;
        table[slot] = hash;
        return isNew;
    }
}
