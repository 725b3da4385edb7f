package io.jobdeck.sort.engine;

/** Takes blocks with their places in a file, in any order and from several threads at once. */
@FunctionalInterface
interface BlockSink {

    void accept(long place, Block block);
}
