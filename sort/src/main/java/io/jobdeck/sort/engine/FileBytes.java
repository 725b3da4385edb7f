package io.jobdeck.sort.engine;

import io.jobdeck.workfiles.dd.Abend;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Moves bytes between arrays and files by position. */
final class FileBytes {

    /** The JDK copies through a native buffer of the size asked for, which should stay in the processor's cache. */
    private static final int SLICE = 256 << 10;

    private FileBytes() {}

    /** A cancel closes the channel that is in use, and is then the real fault. */
    static RuntimeException unchecked(IOException failure) {
        return Thread.currentThread().isInterrupted() ? Abend.cancelled() : new UncheckedIOException(failure);
    }

    static void read(FileChannel file, long position, byte[] target, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            ByteBuffer slice = ByteBuffer.wrap(target, offset + done, Math.min(SLICE, length - done));
            int read = file.read(slice, position + done);
            if (read < 0) {
                throw new EOFException("the file ends early, at byte " + (position + done));
            }
            done += read;
        }
    }

    static void write(FileChannel file, long position, Block block) throws IOException {
        write(file, position, ByteBuffer.wrap(block.data()).slice(0, block.size()));
    }

    /** Slices end at multiples of their size, which lets the system cache each in one piece. */
    static void write(FileChannel file, long position, ByteBuffer all) throws IOException {
        for (int done = 0; done < all.capacity(); ) {
            int toBoundary = SLICE - (int) ((position + done) % SLICE);
            done += file.write(all.slice(done, Math.min(toBoundary, all.capacity() - done)), position + done);
        }
    }
}
