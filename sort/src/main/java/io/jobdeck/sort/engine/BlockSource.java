package io.jobdeck.sort.engine;

import java.util.function.Consumer;

/** A stream of blocks. Each is valid until the next is asked for. */
@FunctionalInterface
interface BlockSource extends AutoCloseable {

    /** The next block; at the end, and from then on, an empty one. */
    Block next();

    /** Gives all blocks to a sink, instead of being asked for any: perhaps on other threads, but one at a time. */
    default void deliverInOrder(Consumer<Block> sink) {
        for (Block block = next(); !block.isEnd(); block = next()) {
            sink.accept(block);
        }
    }

    /** The same in any order, with the place of each block if the first starts at the given one. */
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
