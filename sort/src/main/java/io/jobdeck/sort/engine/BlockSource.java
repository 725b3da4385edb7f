package io.jobdeck.sort.engine;

/** A stream of blocks. Each is valid until the next is asked for. */
@FunctionalInterface
interface BlockSource extends AutoCloseable {

    /** The next block; at the end, and from then on, an empty one. */
    Block next();

    /** Gives all blocks to a sink, instead of being asked for any, with their places if the first is at the start. */
    default void deliverTo(BlockSink sink, long start) {
        long place = start;
        for (Block block = next(); !block.isEnd(); block = next()) {
            sink.accept(place, block);
            place += block.size();
        }
    }

    @Override
    default void close() {}
}
