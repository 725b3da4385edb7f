package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first chunks of an input, dealt into key ranges instead of sorted. Each range is later sorted by itself, within
 * the processor's cache, and no merge is needed. The ranges come from a sample of the first chunk, so they may not suit
 * what follows: the distribution ends before the first chunk that would overfill one.
 */
final class Distribution {

    private static final int MIN_RANGES = 32;
    private static final int SAMPLES_PER_RANGE = 16;

    /** A chunk that puts more than one such part of itself into a range shows ordered input, or very few keys. */
    private static final int LOPSIDED = 8;

    private final KeyRanges ranges;
    private final long[] bytes;
    private final long[] records;
    private final Turnstile turnstile = new Turnstile();
    private ChunkLimits limits = new ChunkLimits(0, 0);

    private Distribution(KeyRanges ranges) {
        this.ranges = ranges;
        this.bytes = new long[ranges.count()];
        this.records = new long[ranges.count()];
    }

    /** Samples the first half of a chunk, and leaves the second to test the ranges. Empty if it has too few records. */
    static Optional<Distribution> sampledFrom(Chunk first, int wantedRanges) {
        int half = first.count() / 2;
        int count = Integer.highestOneBit(Math.min(Math.max(MIN_RANGES, wantedRanges), half / SAMPLES_PER_RANGE));
        if (count < MIN_RANGES) {
            return Optional.empty();
        }
        int samples = count * SAMPLES_PER_RANGE;
        return Optional.of(new Distribution(KeyRanges.dividing(first.keys(samples, half / samples), count)));
    }

    KeyRanges ranges() {
        return ranges;
    }

    /** Classifies the chunk of a number, waits for the decision on those before it, and says whether it is taken. */
    boolean takes(int number, DealtChunk chunk) {
        if (turnstile.isShut()) {
            return false;
        }
        chunk.classify();
        if (!turnstile.enter(number) || !fits(chunk)) {
            end();
            return false;
        }
        add(chunk);
        turnstile.leave();
        return true;
    }

    /** Takes no more chunks. */
    void end() {
        turnstile.shut();
    }

    private boolean fits(DealtChunk chunk) {
        for (int range = 0; range < bytes.length; range++) {
            long moreBytes = chunk.bytesIn(range);
            long moreRecords = chunk.recordsIn(range);
            if (!chunk.limits().allow(moreBytes * LOPSIDED, moreRecords * LOPSIDED)
                    || !chunk.limits().allow(bytes[range] + moreBytes, records[range] + moreRecords)) {
                return false;
            }
        }
        return true;
    }

    private void add(DealtChunk chunk) {
        for (int range = 0; range < bytes.length; range++) {
            bytes[range] += chunk.bytesIn(range);
            records[range] += chunk.recordsIn(range);
        }
        limits = chunk.limits();
    }

    /** The records of all chunks taken, which are stored in these piles, in key order. */
    Run asRun(List<Pile> piles, MemoryPlan plan, SortKey key) {
        List<RangeSorter.Batch> batches = batches(plan.batchBytes(piles.size()));
        ChunkLimits room = limits;
        return bufferBytes -> new RangeSorter(batches, piles, room, plan, key);
    }

    private List<RangeSorter.Batch> batches(long wantedBytes) {
        List<RangeSorter.Batch> batches = new ArrayList<>();
        long start = 0;
        for (int from = 0, to = 0; from < bytes.length; from = to) {
            long size = 0;
            long count = 0;
            while (to < bytes.length
                    && (size == 0 || bytes[to] == 0 || size + bytes[to] <= wantedBytes)
                    && limits.allow(size + bytes[to], count + records[to])) {
                size += bytes[to];
                count += records[to++];
            }
            batches.add(new RangeSorter.Batch(from, to, start, start + size));
            start += size;
        }
        return batches;
    }
}
