package org.uctp.solver.search.state;

import java.util.BitSet;
import java.util.SplittableRandom;

/** A matrix of bits in one array. A row is a set of slots, rooms or meetings, and takes as many words as it needs. */
public final class BitRows {
    private final int words;
    private final long[] bits;

    BitRows(int rows, int columns) {
        words = Math.max(1, (columns + Long.SIZE - 1) / Long.SIZE);
        bits = new long[rows * words];
    }

    BitRows(BitRows original) {
        words = original.words;
        bits = original.bits.clone();
    }

    /** How many words a row takes. */
    public int words() {
        return words;
    }

    /** 64 columns of a row. */
    public long word(int row, int word) {
        return bits[row * words + word];
    }

    /** Whether the row has the column. */
    public boolean get(int row, int column) {
        return bit(row, column) != 0;
    }

    /** 1 if the row has the column, and else 0, for code that must not branch. */
    public long bit(int row, int column) {
        return bits[row * words + (column >> 6)] >>> column & 1;
    }

    /** The row's first member from a column on, or -1. */
    public int next(int row, int from) {
        long wanted = -1L << from;
        for (int word = from >> 6; word < words; word++) {
            long found = word(row, word) & wanted;
            if (found != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(found);
            }
            wanted = -1L;
        }
        return -1;
    }

    /** How many members the row has. */
    public int count(int row) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(word(row, word));
        }
        return count;
    }

    /** A random member of a row that has one. */
    public int pick(int row, SplittableRandom random) {
        int column = next(row, 0);
        for (int skip = random.nextInt(count(row)); skip > 0; skip--) {
            column = next(row, column + 1);
        }
        return column;
    }

    void set(int row, int column, boolean value) {
        int index = row * words + (column >> 6);
        bits[index] = (bits[index] & ~(1L << column)) | (value ? 1L << column : 0);
    }

    void setWord(int row, int word, long value) {
        bits[row * words + word] = value;
    }

    void setRow(int row, BitSet members) {
        long[] source = members.toLongArray();
        System.arraycopy(source, 0, bits, row * words, source.length);
    }
}
