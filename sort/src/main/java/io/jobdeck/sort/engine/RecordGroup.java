package io.jobdeck.sort.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records that are read again and again in their order of arrival. Those that do not fit the memory go to a work file. */
final class RecordGroup implements RecordView, AutoCloseable {

    private static final int MAX_BUFFER_BYTES = 16 << 20;

    private final RecordShape shape;
    private final Path workDirectory;
    private final int maxBytes;
    private final List<WorkFile.Segment> spilled = new ArrayList<>();
    private @Nullable WorkFile file;

    /** The newest records. */
    private byte[] buffer = {};

    private int size;
    private int nextSegment;
    private @Nullable BlockSource reading;
    private byte[] data = {};
    private int end;
    private int offset;
    private int length;

    RecordGroup(RecordShape shape, SortResources resources) {
        this.shape = shape;
        this.workDirectory = resources.workDirectory();
        this.maxBytes = (int) Math.max(shape.maxLength(), Math.min(MAX_BUFFER_BYTES, resources.memoryBytes() / 2));
    }

    void clear() {
        close();
        spilled.clear();
        size = 0;
    }

    void add(RecordView record) {
        if (size + record.length() > maxBytes) {
            spill();
        }
        if (size + record.length() > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(maxBytes, 2 * (size + record.length())));
        }
        shape.copy(record.array(), record.offset(), record.length(), buffer, size);
        size += record.length();
    }

    private void spill() {
        if (file == null) {
            file = WorkFile.create(workDirectory, shape);
        }
        Iterator<Block> blocks = List.of(new Block(buffer, size), Block.END).iterator();
        spilled.add(file.append(blocks::next));
        size = 0;
    }

    void rewind() {
        nextSegment = 0;
        reading = null;
        end = 0;
        offset = 0;
        length = 0;
    }

    boolean next() {
        offset += length;
        length = 0;
        while (offset == end) {
            if (nextSegment > spilled.size()) {
                return false;
            }
            nextBlock();
        }
        length = shape.lengthAt(data, offset);
        return true;
    }

    private void nextBlock() {
        Block block = reading == null ? Block.END : reading.next();
        data = block.data();
        end = block.size();
        offset = 0;
        if (block.isEnd()) {
            if (nextSegment < spilled.size()) {
                reading = spilled.get(nextSegment).reader().through(Math.max(shape.maxLength(), maxBytes / 64));
            } else {
                data = buffer;
                end = size;
            }
            nextSegment++;
        }
    }

    @Override
    public byte[] array() {
        return data;
    }

    @Override
    public int offset() {
        return offset;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
            file = null;
        }
    }
}
