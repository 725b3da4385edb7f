package io.jobdeck.sort.engine;

import io.jobdeck.workfiles.record.Extent;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.function.IntConsumer;

/** Reads a file of fixed-length records straight into chunks. */
final class ExtentSource implements RunMaker.Source {

    private final FileChannel file;
    private final long length;
    private final IntConsumer bytesRead;
    private long position;

    private ExtentSource(FileChannel file, long length, IntConsumer bytesRead) {
        this.file = file;
        this.length = length;
        this.bytesRead = bytesRead;
    }

    static void read(Extent extent, RunMaker runMaker, IntConsumer bytesRead) {
        try (FileChannel file = FileChannel.open(extent.file())) {
            runMaker.addAll(new ExtentSource(file, extent.length(), bytesRead));
        } catch (IOException e) {
            throw FileBytes.unchecked(e);
        }
    }

    @Override
    public boolean fill(Chunk chunk) {
        int bytes = (int) Math.min(chunk.limits().bytes() - chunk.size(), length - position);
        try {
            chunk.addAll(bytes, (target, offset) -> FileBytes.read(file, position, target, offset, bytes));
        } catch (IOException e) {
            throw FileBytes.unchecked(e);
        }
        position += bytes;
        bytesRead.accept(bytes);
        return position < length;
    }
}
