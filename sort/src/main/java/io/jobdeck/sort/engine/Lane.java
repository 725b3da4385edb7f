package io.jobdeck.sort.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A chunk with all that one thread needs to empty it: by dealing it into a distribution, or else by sorting it. */
final class Lane {

    /** What became of a chunk. */
    sealed interface Stored {}

    record Dealt(Pile pile) implements Stored {}

    record Sorted(RunChains.Link run) implements Stored {}

    private final Chunk chunk;
    private final ChunkStore store;
    private final SortedChunk sorted;
    private @Nullable DealtChunk dealt;

    Lane(Chunk chunk, ChunkStore store) {
        this.chunk = chunk;
        this.store = store;
        this.sorted = new SortedChunk(chunk);
    }

    Chunk chunk() {
        return chunk;
    }

    /** Stores the chunk, which has this number in the input. */
    Stored empty(int number, Optional<Distribution> distribution, boolean inMemory) {
        if (distribution.isPresent()) {
            DealtChunk records = dealt != null
                    ? dealt
                    : new DealtChunk(chunk, distribution.get().ranges());
            dealt = records;
            if (distribution.get().takes(number, records)) {
                return new Dealt(store.put(records, inMemory));
            }
        }
        sorted.sort();
        return new Sorted(
                new RunChains.Link(store.put(sorted, inMemory), chunk.size(), sorted.lowestKey(), sorted.highestKey()));
    }

    /** The chunk of an input that needs no second is not stored at all. */
    Run sortAlone(int blockBytes) {
        sorted.sort();
        return bufferBytes -> sorted.through(Math.min(chunk.size(), blockBytes));
    }
}
