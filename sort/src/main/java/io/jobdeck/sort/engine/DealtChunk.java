package io.jobdeck.sort.engine;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Gives the records of a chunk by key range, each range in order of arrival. It serves for one filling after another. */
final class DealtChunk {

    private final Chunk chunk;
    private final KeyRanges ranges;
    private final int[] records;
    private final int[] bytes;
    private int[] rangeOf = {};

    DealtChunk(Chunk chunk, KeyRanges ranges) {
        this.chunk = chunk;
        this.ranges = ranges;
        this.records = new int[ranges.count()];
        this.bytes = new int[ranges.count()];
    }

    void classify() {
        if (rangeOf.length < chunk.count()) {
            rangeOf = new int[chunk.count()];
        }
        Arrays.fill(records, 0);
        Arrays.fill(bytes, 0);
        classify(chunk.keys());
    }

    private void classify(Keys keys) {
        for (int i = 0; i < keys.count(); i++) {
            int range = ranges.rangeOf(keys.data(), i * keys.length());
            rangeOf[i] = range;
            records[range]++;
            bytes[range] += chunk.lengthOf(i);
        }
    }

    int size() {
        return chunk.size();
    }

    ChunkLimits limits() {
        return chunk.limits();
    }

    int recordsIn(int range) {
        return records[range];
    }

    int bytesIn(int range) {
        return bytes[range];
    }

    /** Copies all records to a buffer, and returns where each range starts there and the last one ends. */
    int[] copyTo(ByteBuffer target) {
        int[] starts = new int[bytes.length + 1];
        for (int range = 0; range < bytes.length; range++) {
            starts[range + 1] = starts[range] + bytes[range];
        }
        scatter(target, starts.clone());
        return starts;
    }

    private void scatter(ByteBuffer target, int[] next) {
        for (int i = 0; i < chunk.count(); i++) {
            int range = rangeOf[i];
            next[range] += chunk.copy(i, target, next[range]);
        }
    }
}
