package io.jobdeck.sort.engine;

import java.nio.ByteBuffer;
import java.util.List;

/** Records in key order, in memory or in work files, to be read once. */
interface Run {

    /** Reads the run, in blocks of at most the given size if it needs a buffer. */
    BlockSource open(int bufferBytes);

    static Run of(ByteBuffer records, RecordShape shape) {
        return bufferBytes -> new BlockFiller() {
            private int position;

            @Override
            public int fill(byte[] buffer) {
                int wanted = Math.min(buffer.length, records.capacity() - position);
                records.get(position, buffer, 0, wanted);
                int whole = shape.wholeRecordBytes(buffer, wanted);
                position += whole;
                return whole;
            }
        }.through(bufferBytes);
    }

    /** Each segment is released as soon as it has been read. */
    static Run of(List<WorkFile.Segment> segments) {
        return bufferBytes -> new BlockFiller() {
            private int current;
            private BlockFiller reader = segments.get(0).reader();

            @Override
            public int fill(byte[] buffer) {
                while (current < segments.size()) {
                    int size = reader.fill(buffer);
                    if (size > 0) {
                        return size;
                    }
                    segments.get(current++).release();
                    reader = current < segments.size() ? segments.get(current).reader() : reader;
                }
                return 0;
            }
        }.through(bufferBytes);
    }
}
