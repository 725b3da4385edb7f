package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.Words;
import java.util.Arrays;

/**
 * Divides all possible keys into consecutive ranges. A key's range is the number of bounds below it. It is found by the
 * key's word, the seven bytes that follow what all bounds have in common: a table of its leading bits says where to start,
 * and a short binary search does the rest. Only where words tie are whole keys compared. Immutable.
 */
final class KeyRanges {

    /** Seven bytes leave room for the sign of a difference. */
    private static final int WORD_BYTES = 7;

    private static final long ABOVE_ALL = 1L << (8 * WORD_BYTES);
    private static final long BELOW_ALL = -1;
    private static final int CELL_BITS = 14;

    private final byte[][] bounds;
    private final int keyLength;
    private final int shared;
    private final long mask;

    /** The word of each bound, and as many again that no key has, for the search to overshoot into. */
    private final long[] words;

    /** The words from the first bound to the last are cut into equal cells. This has the bounds below each cell. */
    private final char[] cells = new char[1 << CELL_BITS];

    private final int cellShift;
    private final int firstStep;

    /** The bounds ascend. */
    KeyRanges(byte[][] bounds) {
        this.bounds = bounds;
        this.keyLength = bounds[0].length;
        int mismatch = Arrays.mismatch(bounds[0], bounds[bounds.length - 1]);
        this.shared = mismatch < 0 ? keyLength : mismatch;
        this.mask = -1L << (8 * Math.max(0, WORD_BYTES - (keyLength - shared)));
        this.words = new long[2 * bounds.length + 1];
        Arrays.fill(words, Long.MAX_VALUE / 2);
        for (int i = 0; i < bounds.length; i++) {
            words[i] = wordOf(Arrays.copyOf(bounds[i], keyLength + Long.BYTES), 0);
        }
        long span = words[bounds.length - 1] - words[0];
        this.cellShift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - CELL_BITS);
        this.firstStep = Integer.highestOneBit(fillCells());
    }

    /** Ranges that divide a sample evenly. */
    static KeyRanges dividing(Keys sample, int ranges) {
        RadixSort order = new RadixSort();
        order.sort(sample);
        byte[][] bounds = new byte[ranges - 1][];
        Arrays.setAll(bounds, i -> sample.copy(order.indexAt((i + 1) * (sample.count() / ranges) - 1)));
        return new KeyRanges(bounds);
    }

    /** Returns the most bounds in one cell. */
    private int fillCells() {
        int most = 0;
        int filled = 1;
        for (int bound = 0; bound < bounds.length; bound++) {
            int cell = cellOf(words[bound]);
            Arrays.fill(cells, filled, cell + 1, (char) bound);
            filled = cell + 1;
            most = Math.max(most, bound + 1 - cells[cell]);
        }
        Arrays.fill(cells, filled, cells.length, (char) bounds.length);
        return most;
    }

    int count() {
        return bounds.length + 1;
    }

    /** The range of the key at an offset, which eight more bytes follow. */
    int rangeOf(byte[] keys, int key) {
        long word = wordOf(keys, key);
        int range = cells[cellOf(word)];
        // No branch depends on the key, so the processor overlaps the searches of several.
        for (int step = firstStep; step > 0; step >>= 1) {
            range += step & (int) ((words[range + step - 1] - word) >> 63);
        }
        return words[range] == word && keyLength - shared > WORD_BYTES ? amongTies(keys, key, word, range) : range;
    }

    private long wordOf(byte[] keys, int key) {
        int order = shared == 0 ? 0 : Arrays.compareUnsigned(keys, key, key + shared, bounds[0], 0, shared);
        if (order != 0) {
            return order < 0 ? BELOW_ALL : ABOVE_ALL;
        }
        return Words.get(keys, key + shared) >>> (8 * (Long.BYTES - WORD_BYTES)) & mask;
    }

    private int cellOf(long word) {
        return (int) Math.min(cells.length - 1, Math.max(0, word - words[0]) >> cellShift);
    }

    /** The first bound from the given one on that is not below the key. */
    private int amongTies(byte[] keys, int key, long word, int from) {
        int low = from;
        for (int high = bounds.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (words[middle] == word
                    && Arrays.compareUnsigned(bounds[middle], 0, keyLength, keys, key, key + keyLength) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
