package io.jobdeck.sort.engine;

import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.record.RecordFormat;
import io.jobdeck.workfiles.record.RecordWriter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.function.IntConsumer;

/** The records of a stream of blocks. */
final class BlockCursor implements RecordCursor {

    private final BlockSource source;
    private final RecordShape shape;
    private final IntConsumer bytesDelivered;
    private Block block = Block.END;
    private boolean started;
    private int offset;
    private int length;

    BlockCursor(BlockSource source, RecordShape shape) {
        this(source, shape, bytes -> {});
    }

    /** The listener hears the size of each block, from one thread at a time. */
    BlockCursor(BlockSource source, RecordShape shape, IntConsumer bytesDelivered) {
        this.bytesDelivered = bytesDelivered;
        this.source = source;
        this.shape = shape;
    }

    @Override
    public RecordShape shape() {
        return shape;
    }

    @Override
    public boolean next() {
        offset += length;
        if (offset == block.size() && !nextBlock()) {
            return false;
        }
        length = shape.lengthAt(block.data(), offset);
        return true;
    }

    private boolean nextBlock() {
        Abend.ifCancelled();
        started = true;
        block = source.next();
        offset = 0;
        length = 0;
        bytesDelivered.accept(block.size());
        return !block.isEnd();
    }

    @Override
    public long writeTo(RecordWriter writer) {
        RecordFormat format = writer.format();
        boolean storedAlike = format.isFixed() != shape.variable() && format.fits(shape.maxLength() - shape.header());
        Delivery delivery = new Delivery();
        return !started && storedAlike && writer.writeBulk(delivery)
                ? delivery.records
                : RecordCursor.super.writeTo(writer);
    }

    @Override
    public byte[] array() {
        return block.data();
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
        source.close();
    }

    /** Writes each block at its place in a file. */
    private final class Delivery implements RecordWriter.Bulk {
        private long bytes;
        private long records;

        @Override
        public RecordWriter.Written writeTo(FileChannel file, long start) {
            source.deliverTo(
                    (place, block) -> {
                        try {
                            FileBytes.write(file, place, block);
                        } catch (IOException e) {
                            throw FileBytes.unchecked(e);
                        }
                        count(block.size(), shape.count(block));
                    },
                    start);
            return new RecordWriter.Written(bytes, records);
        }

        private synchronized void count(int moreBytes, long moreRecords) {
            bytes += moreBytes;
            records += moreRecords;
            bytesDelivered.accept(moreBytes);
        }
    }
}
