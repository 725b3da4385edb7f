package io.jobdeck.sort.engine;

/** A stream of blocks. Each is valid until the next is asked for. */
@FunctionalInterface
interface BlockSource extends AutoCloseable {

    /** The next block; at the end, and from then on, an empty one. */
    Block next();

    /** Gives all blocks to a sink, instead of being asked for any. */
    default void deliverTo(BlockSink sink) {
        long offset = 0;
        for (Block block = next(); !block.isEnd(); block = next()) {
            sink.accept(offset, block);
            offset += block.size();
        }
    }

    @Override
    default void close() {}
}
