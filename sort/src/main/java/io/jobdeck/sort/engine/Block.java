package io.jobdeck.sort.engine;

/** Whole records that lie end to end at the start of an array. */
@SuppressWarnings("ArrayRecordComponent") // a view of a shared buffer, never compared
record Block(byte[] data, int size) {

    static final Block END = new Block(new byte[0], 0);

    boolean isEnd() {
        return size == 0;
    }
}
