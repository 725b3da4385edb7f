package io.jobdeck.sort.engine;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.jobdeck.workfiles.dd.Abend;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32C;

/**
 * A file of checksummed segments, written by one thread and read by any. It is readable by its owner alone and deletes
 * itself: on Unix its name is gone as soon as it is open, so that not even a killed process leaves it behind.
 */
final class WorkFile implements AutoCloseable {

    private final Path directory;
    private final FileChannel channel;
    private final RecordShape shape;
    private final AtomicInteger unreleased = new AtomicInteger();
    private long size;

    WorkFile(Path directory, FileChannel channel, RecordShape shape) {
        this.directory = directory;
        this.channel = channel;
        this.shape = shape;
    }

    static WorkFile create(Path directory, RecordShape shape) {
        try {
            Path file = Files.createTempFile(Files.createDirectories(directory), "sortwk", ".tmp");
            return new WorkFile(directory, FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE), shape);
        } catch (IOException e) {
            throw failure(directory, e);
        }
    }

    long size() {
        return size;
    }

    Segment append(BlockSource records) {
        long start = size;
        CRC32C checksum = new CRC32C();
        try {
            for (Block block = records.next(); !block.isEnd(); block = records.next()) {
                checksum.update(block.data(), 0, block.size());
                FileBytes.write(channel, size, block);
                size += block.size();
            }
        } catch (IOException e) {
            throw failure(directory, e);
        }
        unreleased.incrementAndGet();
        return new Segment(this, start, size, checksum.getValue());
    }

    /** Writes the part of a buffer between the first and the last bound. */
    Slices append(ByteBuffer data, int[] bounds) {
        int[] checksums = new int[bounds.length - 1];
        Arrays.setAll(checksums, i -> checksum(data.slice(bounds[i], bounds[i + 1] - bounds[i])));
        Slices slices = new Slices(size - bounds[0], bounds, checksums);
        ByteBuffer unwritten = data.slice(bounds[0], bounds[checksums.length] - bounds[0]);
        try {
            FileBytes.write(channel, size, unwritten);
        } catch (IOException e) {
            throw failure(directory, e);
        }
        size += unwritten.capacity();
        unreleased.addAndGet(checksums.length);
        return slices;
    }

    /** The file gives back its space when all that it holds is released. */
    private void release(int parts) {
        if (unreleased.addAndGet(-parts) == 0) {
            close();
        }
    }

    private static int checksum(ByteBuffer data) {
        CRC32C checksum = new CRC32C();
        checksum.update(data);
        return (int) checksum.getValue();
    }

    private static IOException damaged() {
        return new IOException("a work file does not hold what was written to it");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(directory, e);
        }
    }

    private static RuntimeException failure(Path directory, IOException cause) {
        return Thread.currentThread().isInterrupted() ? Abend.cancelled() : SortFailure.workSpace(directory, cause);
    }

    /** A stream of records, to be read in its order. */
    record Segment(WorkFile file, long start, long end, long checksum) {
        BlockFiller reader() {
            return file.new SegmentReader(this);
        }

        void release() {
            file.release(1);
        }
    }

    /** Neighbouring stretches of records, each with its own checksum, to be read once and in any order. */
    final class Slices {
        private final long origin;
        private final int[] bounds;
        private final int[] checksums;

        private Slices(long origin, int[] bounds, int[] checksums) {
            this.origin = origin;
            this.bounds = bounds;
            this.checksums = checksums;
        }

        /** Adds the slices from one to before another to a chunk, and releases them. */
        void moveTo(Chunk chunk, int from, int to) {
            try {
                chunk.addAll(bounds[to] - bounds[from], (target, offset) -> read(from, to, target, offset));
            } catch (IOException e) {
                throw failure(directory, e);
            }
            release(to - from);
        }

        private void read(int from, int to, byte[] target, int offset) throws IOException {
            FileBytes.read(channel, origin + bounds[from], target, offset, bounds[to] - bounds[from]);
            for (int i = from; i < to; i++) {
                if (checksum(ByteBuffer.wrap(target, offset + bounds[i] - bounds[from], bounds[i + 1] - bounds[i]))
                        != checksums[i]) {
                    throw damaged();
                }
            }
        }
    }

    private final class SegmentReader implements BlockFiller {
        private final Segment segment;
        private final CRC32C checksum = new CRC32C();
        private long position;

        SegmentReader(Segment segment) {
            this.segment = segment;
            this.position = segment.start;
        }

        /** The part of a record at the end of the buffer is read again with the next block. */
        @Override
        public int fill(byte[] buffer) {
            int wanted = (int) Math.min(buffer.length, segment.end - position);
            try {
                FileBytes.read(channel, position, buffer, 0, wanted);
                int whole = shape.wholeRecordBytes(buffer, wanted);
                checksum.update(buffer, 0, whole);
                position += whole;
                if (position == segment.end ? checksum.getValue() != segment.checksum : whole == 0) {
                    throw damaged();
                }
                return whole;
            } catch (IOException e) {
                throw failure(directory, e);
            }
        }
    }
}
