package io.jobdeck.sort.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The records of one chunk, stored by key range. Each range is taken once, by any thread. */
@FunctionalInterface
interface Pile {

    /** Adds the records of the ranges from one to before another. */
    void moveTo(Chunk chunk, int fromRange, int toRange);

    static Pile inMemory(ByteBuffer data, int[] starts) {
        return (chunk, from, to) -> {
            int bytes = starts[to] - starts[from];
            chunk.addAll(bytes, (target, offset) -> data.get(starts[from], target, offset, bytes));
        };
    }

    /** Writes the first ranges to the first file, and so on. The files are a power of two, like the ranges. */
    static Pile inFiles(ByteBuffer data, int[] starts, List<WorkFile> files) {
        int perFile = (starts.length - 1) / files.size();
        List<WorkFile.Slices> parts = new ArrayList<>();
        for (WorkFile file : files) {
            int first = parts.size() * perFile;
            parts.add(file.append(data, Arrays.copyOfRange(starts, first, first + perFile + 1)));
        }
        return (chunk, from, to) -> {
            for (int part = from / perFile; part * perFile < to; part++) {
                int first = part * perFile;
                parts.get(part).moveTo(chunk, Math.max(0, from - first), Math.min(perFile, to - first));
            }
        };
    }
}
