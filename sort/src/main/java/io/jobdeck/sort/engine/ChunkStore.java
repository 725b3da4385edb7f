package io.jobdeck.sort.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where one thread puts its chunks: into memory, or into work files of its own, since the system lets only one thread at a
 * time write to a file. The memory is outside the heap, where the collector would stop the sort to copy it.
 *
 * <p>The lowest keys of every chunk go to the first file, and so on. The files are then emptied one after another, and
 * the output takes over their disk space and cache.
 */
final class ChunkStore {

    private final MemoryPlan plan;
    private final WorkSpace workSpace;
    private final List<WorkFile> files = new ArrayList<>();
    private byte[] block = {};
    private ByteBuffer staging = ByteBuffer.allocate(0);
    private boolean directMemoryRefused;

    ChunkStore(MemoryPlan plan, WorkSpace workSpace) {
        this.plan = plan;
        this.workSpace = workSpace;
    }

    Run put(SortedChunk records, boolean inMemory) {
        int size = records.bytesLeft();
        block = block.length > 0 ? block : new byte[plan.writeBytes()];
        Optional<ByteBuffer> memory = inMemory ? memory(size) : Optional.empty();
        if (memory.isPresent()) {
            while (records.bytesLeft() > 0) {
                memory.get().put(block, 0, records.fill(block));
            }
            return Run.of(memory.get(), plan.shape());
        }
        List<WorkFile.Segment> segments = new ArrayList<>();
        for (WorkFile file : files()) {
            long rest = (long) size * (files.size() - segments.size() - 1) / files.size();
            segments.add(
                    file.append(() -> records.bytesLeft() > rest ? new Block(block, records.fill(block)) : Block.END));
        }
        return Run.of(segments);
    }

    Pile put(DealtChunk records, boolean inMemory) {
        int size = records.size();
        Optional<ByteBuffer> memory = inMemory ? memory(size) : Optional.empty();
        if (memory.isPresent()) {
            return Pile.inMemory(memory.get(), records.copyTo(memory.get()));
        }
        if (staging.capacity() < size) {
            staging = allocate(records.limits().bytes());
        }
        return Pile.inFiles(staging, records.copyTo(staging), files());
    }

    /** Empty if others in this JVM have used it up. */
    private Optional<ByteBuffer> memory(int bytes) {
        try {
            return Optional.of(allocate(bytes));
        } catch (OutOfMemoryError heapIsShared) {
            return Optional.empty();
        }
    }

    private ByteBuffer allocate(int bytes) {
        try {
            if (!directMemoryRefused) {
                return ByteBuffer.allocateDirect(bytes);
            }
        } catch (OutOfMemoryError limited) {
            // The JDK takes half a second to give up, so it is not asked again.
            directMemoryRefused = true;
        }
        return ByteBuffer.allocate(bytes);
    }

    private List<WorkFile> files() {
        while (files.size() < plan.segments()) {
            files.add(workSpace.create());
        }
        return files;
    }
}
