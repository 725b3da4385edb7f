package io.jobdeck.sort.engine;

/** The most that a chunk holds. */
record ChunkLimits(int bytes, int records) {

    boolean allow(long someBytes, long someRecords) {
        return someBytes <= bytes && someRecords <= records;
    }
}
