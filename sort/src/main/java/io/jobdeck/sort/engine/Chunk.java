package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A buffer of records with their keys, which is filled, emptied and used again. It grows to its limits on demand. */
final class Chunk {

    private static final int FIRST_BYTES = 16 << 10;
    private static final int FIRST_RECORDS = 256;

    /** Puts whole records into an array. */
    @FunctionalInterface
    interface Source<E extends Exception> {
        void copyTo(byte[] target, int offset) throws E;
    }

    private final RecordShape shape;
    private final SortKey key;
    private byte[] data = {};

    /** Where each variable-length record starts, and the last one ends. */
    private int[] offsets = {0};

    private byte[] keys = new byte[Long.BYTES];
    private ChunkLimits limits = new ChunkLimits(0, 0);
    private int size;
    private int count;

    Chunk(RecordShape shape, SortKey key) {
        this.shape = shape;
        this.key = key;
    }

    /** Empties the chunk. One that is sure to be filled takes the memory for its records at once. */
    void reset(ChunkLimits newLimits, boolean willBeFilled) {
        limits = newLimits;
        size = 0;
        count = 0;
        if (willBeFilled && data.length < limits.bytes()) {
            data = new byte[limits.bytes()];
        }
    }

    ChunkLimits limits() {
        return limits;
    }

    int size() {
        return size;
    }

    int count() {
        return count;
    }

    boolean hasRoomFor(int length) {
        return size + length <= limits.bytes() && count < limits.records();
    }

    void add(byte[] record, int offset, int length) {
        reserve(length);
        shape.copy(record, offset, length, data, size);
        append(length);
    }

    /** Adds records in stored form that are known to be sound and to fit. */
    <E extends Exception> void addAll(int bytes, Source<E> records) throws E {
        reserve(bytes);
        records.copyTo(data, size);
        if (shape.variable()) {
            for (int end = size + bytes; size < end; ) {
                append(shape.lengthAt(data, size));
            }
        } else {
            size += bytes;
            count += bytes / shape.maxLength();
        }
    }

    private void append(int length) {
        size += length;
        count++;
        if (shape.variable()) {
            if (count == offsets.length) {
                offsets = Arrays.copyOf(offsets, Math.min(limits.records(), Math.max(FIRST_RECORDS, 4 * count)) + 1);
            }
            offsets[count] = size;
        }
    }

    private void reserve(int bytes) {
        if (size + bytes > data.length) {
            long grown = Math.max(Math.max(FIRST_BYTES, 4L * data.length), size + bytes);
            data = Arrays.copyOf(data, (int) Math.min(limits.bytes(), grown));
        }
    }

    /** The keys of all records, valid until keys are asked for again or the chunk is changed. */
    Keys keys() {
        return keys(count, 1);
    }

    /** The keys of a number of records at even distances from the first on. */
    Keys keys(int records, int distance) {
        if (keys.length < records * key.length() + Long.BYTES) {
            keys = new byte[records * key.length() + Long.BYTES];
        }
        for (int i = 0; i < records; i++) {
            key.encode(data, offsetOf(i * distance), lengthOf(i * distance), keys, i * key.length());
        }
        return new Keys(keys, records, key.length());
    }

    int lengthOf(int index) {
        return shape.variable() ? offsets[index + 1] - offsets[index] : shape.maxLength();
    }

    /** Copies a record out and returns its length. */
    int copy(int index, byte[] target, int to) {
        int length = lengthOf(index);
        System.arraycopy(data, offsetOf(index), target, to, length);
        return length;
    }

    int copy(int index, ByteBuffer target, int to) {
        int length = lengthOf(index);
        target.put(to, data, offsetOf(index), length);
        return length;
    }

    private int offsetOf(int index) {
        return shape.variable() ? offsets[index] : index * shape.maxLength();
    }
}
