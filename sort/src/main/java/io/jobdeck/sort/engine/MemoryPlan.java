package io.jobdeck.sort.engine;

/** Divides the memory of a sort among chunks being emptied, chunks kept in memory and merge buffers. */
record MemoryPlan(long memory, int threads, RecordShape shape, int keyLength) {

    private static final long PREFERRED_CHUNK_BYTES = 16 << 20;
    private static final long MAX_CHUNK_BYTES = 256 << 20;

    /** Below this size, a chunk is not worth a thread. */
    private static final long MIN_PARALLEL_CHUNK_BYTES = 256 << 10;

    /** Chunks grow so that a large input gives about this many: more would each be read in smaller pieces. */
    private static final int PREFERRED_CHUNKS = 128;

    /** Key ranges are sorted this much at a time, which stays in the processor's cache. */
    private static final long BATCH_BYTES = 1536 << 10;

    /** What a batch takes from each pile should be worth a call to the system. */
    private static final int MIN_SLICE_BYTES = 24 << 10;

    private static final int MAX_RANGES = 2048;
    private static final long MAX_TABLE_BYTES = 64 << 20;
    private static final int MAX_SEGMENTS = 8;
    private static final int MIN_READ_BYTES = 32 << 10;
    private static final int MAX_READ_BYTES = 128 << 10;
    private static final int MAX_WRITE_BYTES = 1 << 20;

    /** Two sort entries, an offset and a key range. */
    private static final int INDEX_BYTES = 2 * Long.BYTES + 2 * Integer.BYTES;

    /** The threads that memory allows a chunk each. */
    int lanes() {
        return (int) Math.max(1, Math.min(threads, memory / 3 / MIN_PARALLEL_CHUNK_BYTES));
    }

    /** A lane needs twice this, since it deals a chunk into a second buffer on the way to a work file. */
    long chunkBytes(long inputBytes) {
        long wanted = Math.max(PREFERRED_CHUNK_BYTES, Math.min(MAX_CHUNK_BYTES, inputBytes / PREFERRED_CHUNKS));
        return Math.min(wanted, memory / 3 / lanes());
    }

    ChunkLimits limits(long chunkBytes) {
        int overhead = INDEX_BYTES + keyLength;
        // The mean length of variable records is unknown, so their index gets a third of the chunk.
        long fitting = shape.variable() ? chunkBytes / 3 / overhead : chunkBytes / (shape.maxLength() + overhead);
        int records = (int) Math.max(1, Math.min(fitting, RadixSort.MAX_RECORDS));
        return new ChunkLimits(
                shape.variable() ? atLeastOneRecord(chunkBytes * 2 / 3) : records * shape.maxLength(), records);
    }

    /** Into how many key ranges an input is dealt: one or two for each batch. Its size is 0 if unknown. */
    int ranges(long inputBytes) {
        return inputBytes == 0 ? MAX_RANGES : (int) Math.min(MAX_RANGES, 2 * inputBytes / BATCH_BYTES);
    }

    /** How much of the key ranges is sorted at a time, if they lie in this many piles. */
    long batchBytes(int piles) {
        return Math.max(BATCH_BYTES, (long) piles * MIN_SLICE_BYTES);
    }

    /** What stored chunks may take in memory, beside the lanes and the merge that follows them. */
    long residentBytes(long chunkBytes) {
        return memory - Math.max(2L * lanes() * chunkBytes, memory / 4) - memory / 8;
    }

    /** The size of the table of totals. A larger one would miss the cache more often than sorting does. */
    long tableBytes() {
        return Math.min(MAX_TABLE_BYTES, memory / 8);
    }

    /** The most runs that one merge can read. */
    int fanIn() {
        long perRun = atLeastOneRecord(Math.min(MIN_READ_BYTES, memory / 32)) + (long) MergeInput.BATCH * keyLength;
        return (int) Math.max(2, Math.min(LoserTree.MAX_INPUTS, memory / 4 / perRun));
    }

    int readBytes(int runs) {
        return atLeastOneRecord(Math.min(MAX_READ_BYTES, memory / 4 / Math.max(1, runs)));
    }

    int writeBytes() {
        return atLeastOneRecord(Math.min(MAX_WRITE_BYTES, memory / 64 / lanes()));
    }

    /** Into how many files a spilled chunk is cut: a power of two that leaves each part several blocks. */
    int segments() {
        return Integer.highestOneBit((int) Math.max(1, Math.min(MAX_SEGMENTS, chunkBytes(0) / writeBytes() / 2)));
    }

    /** Fills blocks on a thread of their own, unless the caller is to do all the work. */
    BlockSource stream(BlockFiller filler) {
        return lanes() == 1 ? filler.through(writeBytes()) : new ReadAhead(filler, writeBytes());
    }

    private int atLeastOneRecord(long bytes) {
        return (int) Math.max(shape.maxLength(), bytes);
    }
}
