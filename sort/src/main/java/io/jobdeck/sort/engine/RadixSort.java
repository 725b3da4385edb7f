package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.Words;
import java.util.Arrays;

/**
 * Orders normalized keys by a radix sort. Each key is one {@code long}: five of its bytes above its 24-bit index. The
 * entries are sorted a byte at a time from the lowest, which is stable and has no branch to mispredict; keys that tie are
 * reloaded with their next five bytes. Bytes that all keys share, wherever they stand, are left out.
 */
final class RadixSort {

    private static final int INDEX_BITS = 24;
    static final int MAX_RECORDS = 1 << INDEX_BITS;
    private static final int BYTES_PER_ENTRY = 5;
    private static final int INSERTION_SORT_LIMIT = 64;

    private final int[] counters = new int[1 << Byte.SIZE];
    private byte[] keys = {};
    private int keyLength;
    private int[] columns = {};
    private long[] entries = {};
    private long[] spare = {};

    void sort(Keys unsorted) {
        int count = unsorted.count();
        keys = unsorted.data();
        keyLength = unsorted.length();
        if (entries.length < count) {
            entries = new long[count];
            spare = new long[count];
        }
        number(count);
        columns = count > 1 ? varyingColumns(count) : new int[0];
        if (columns.length > 0) {
            sortFromColumn(0, count, 0);
        }
    }

    /** The index of the key that has the given place in the order. */
    int indexAt(int place) {
        return (int) entries[place] & (MAX_RECORDS - 1);
    }

    private void number(int count) {
        for (int index = 0; index < count; index++) {
            entries[index] = index;
        }
    }

    private int[] varyingColumns(int count) {
        long[] differences = new long[(keyLength + Long.BYTES - 1) / Long.BYTES];
        for (int word = 0; word < differences.length; word++) {
            differences[word] = differingKeyBits(word * Long.BYTES, count);
        }
        int[] varying = new int[keyLength];
        int found = 0;
        for (int column = 0; column < keyLength; column++) {
            if (differences[column / Long.BYTES] << (8 * (column % Long.BYTES)) >>> 56 != 0) {
                varying[found++] = column;
            }
        }
        return Arrays.copyOf(varying, found);
    }

    private long differingKeyBits(int column, int count) {
        long first = Words.get(keys, column);
        long bits = 0;
        for (int i = 1; i < count; i++) {
            bits |= Words.get(keys, i * keyLength + column) ^ first;
        }
        return bits;
    }

    private void sortFromColumn(int from, int to, int firstColumn) {
        int column = firstColumn;
        long differences;
        do {
            differences = load(from, to, column);
            column += BYTES_PER_ENTRY;
        } while (column < columns.length && differences == 0);
        if (to - from <= INSERTION_SORT_LIMIT) {
            insertionSort(from, to);
        } else if (!ascends(from, to) && !reverseIfDescending(from, to)) {
            sortByBytes(from, to, differences);
        }
        if (column < columns.length) {
            for (int start = nextTie(from, to); start < to; ) {
                int end = endOfTie(start, to);
                sortFromColumn(start, end, column);
                start = nextTie(end, to);
            }
        }
    }

    /** Returns the key bits in which some of the entries differ. */
    private long load(int from, int to, int firstColumn) {
        // Past the last column that column repeats and is masked, which keeps the loop free of branches.
        int last = columns.length - 1;
        int c0 = columns[firstColumn];
        int c1 = columns[Math.min(firstColumn + 1, last)];
        int c2 = columns[Math.min(firstColumn + 2, last)];
        int c3 = columns[Math.min(firstColumn + 3, last)];
        int c4 = columns[Math.min(firstColumn + 4, last)];
        long mask = -1L << (Long.SIZE - 8 * Math.min(BYTES_PER_ENTRY, columns.length - firstColumn));
        long inAll = -1;
        long inAny = 0;
        for (int i = from; i < to; i++) {
            int index = indexAt(i);
            int key = index * keyLength;
            // The top bit is flipped so that entries compare as signed numbers.
            long bytes = mask
                    & ((long) (keys[key + c0] ^ 0x80) << 56
                            | (keys[key + c1] & 0xFFL) << 48
                            | (keys[key + c2] & 0xFFL) << 40
                            | (keys[key + c3] & 0xFFL) << 32
                            | (keys[key + c4] & 0xFFL) << 24);
            entries[i] = bytes | index;
            inAll &= bytes;
            inAny |= bytes;
        }
        return inAll ^ inAny;
    }

    /** Where the next two entries with the same key bytes start, else at the end. */
    private int nextTie(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if ((entries[i] ^ entries[i - 1]) >>> INDEX_BITS == 0) {
                return i - 1;
            }
        }
        return to;
    }

    private int endOfTie(int start, int to) {
        int end = start + 2;
        while (end < to && (entries[end] ^ entries[start]) >>> INDEX_BITS == 0) {
            end++;
        }
        return end;
    }

    private boolean ascends(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (entries[i] < entries[i - 1]) {
                return false;
            }
        }
        return true;
    }

    /** Indexes ascend, so descending entries hold no equal keys and reversing them is stable. */
    private boolean reverseIfDescending(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (entries[i] > entries[i - 1]) {
                return false;
            }
        }
        for (int low = from, high = to - 1; low < high; low++, high--) {
            long entry = entries[low];
            entries[low] = entries[high];
            entries[high] = entry;
        }
        return true;
    }

    private void sortByBytes(int from, int to, long differences) {
        long[] source = entries;
        long[] target = spare;
        for (int shift = INDEX_BITS; shift < Long.SIZE; shift += Byte.SIZE) {
            if ((differences >>> shift & 0xFF) != 0) {
                count(source, from, to, shift);
                startBuckets(from);
                scatter(source, target, from, to, shift);
                long[] free = source;
                source = target;
                target = free;
            }
        }
        if (source != entries) {
            System.arraycopy(source, from, entries, from, to - from);
        }
    }

    private void count(long[] source, int from, int to, int shift) {
        Arrays.fill(counters, 0);
        for (int i = from; i < to; i++) {
            counters[digit(source[i], shift)]++;
        }
    }

    /** Turns each count into its bucket's start. */
    private void startBuckets(int from) {
        int start = from;
        for (int bucket = 0; bucket < counters.length; bucket++) {
            int count = counters[bucket];
            counters[bucket] = start;
            start += count;
        }
    }

    private void scatter(long[] source, long[] target, int from, int to, int shift) {
        for (int i = from; i < to; i++) {
            long entry = source[i];
            target[counters[digit(entry, shift)]++] = entry;
        }
    }

    private void insertionSort(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long entry = entries[i];
            int place = i;
            while (place > from && entries[place - 1] > entry) {
                entries[place] = entries[place - 1];
                place--;
            }
            entries[place] = entry;
        }
    }

    private static int digit(long entry, int shift) {
        return (int) ((entry ^ Long.MIN_VALUE) >>> shift) & 0xFF;
    }
}
