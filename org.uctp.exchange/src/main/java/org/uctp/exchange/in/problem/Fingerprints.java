package org.uctp.exchange.in.problem;

/** Counts different texts in a few bytes each, by keeping 64-bit hashes in an open table. Only counts rest on it. */
final class Fingerprints {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long[] slots = new long[1 << 10];
    private int size;
    private String last;

    /** Whether the text is new. */
    boolean add(String text) {
        if (text.equals(last)) { // A student's rows mostly follow each other.
            return false;
        }
        last = text;
        long hash = MULTIPLIER;
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * MULTIPLIER, 31);
        }
        if (!put(slots, (hash * MULTIPLIER) | 1)) {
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
    private static boolean put(long[] table, long hash) {
        int mask = table.length - 1;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        while (table[slot] != 0 && table[slot] != hash) {
            slot = (slot + 1) & mask;
        }
        boolean isNew = table[slot] == 0;
        table[slot] = hash;
        return isNew;
    }
}
