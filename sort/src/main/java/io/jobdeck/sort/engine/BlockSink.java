package io.jobdeck.sort.engine;

/** Takes the blocks of a stream in any order, and from several threads at once. */
@FunctionalInterface
interface BlockSink {

    /** The offset is the number of bytes before the block in the stream. */
    void accept(long offset, Block block);
}
