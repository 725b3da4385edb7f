package io.jobdeck.workfiles.record;

import static io.jobdeck.workfiles.record.RecordFormat.RDW;

import io.jobdeck.workfiles.number.Binary;
import io.jobdeck.workfiles.text.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;

/** Writes records in stored form to a channel, and counts them. */
public final class StoredWriter implements RecordWriter {
    /** The buffer starts small, since most outputs are a few lines, and grows to this. */
    private static final int MAX_BUFFER = 512 << 10;

    private final String name;
    private final WritableByteChannel channel;
    private final RecordFormat format;
    private final int header;
    private byte[] buffer = new byte[RecordFormat.MAX_LRECL + RDW];
    private int filled;
    private long flushed;
    private long records;

    StoredWriter(String name, WritableByteChannel channel, RecordFormat format) {
        this.name = name;
        this.channel = channel;
        this.format = format;
        this.header = format.isFixed() ? 0 : RDW;
    }

    @Override
    public RecordFormat format() {
        return format;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (!format.fits(length)) {
            throw RecordException.wrongLength(name, records + 1, length, format);
        }
        if (filled + header + length > buffer.length) {
            flush();
            buffer = buffer.length < MAX_BUFFER ? new byte[MAX_BUFFER] : buffer;
        }
        if (header != 0) {
            Binary.put((long) (length + RDW) << 16, buffer, filled, RDW);
        }
        System.arraycopy(bytes, offset, buffer, filled + header, length);
        filled += header + length;
        records++;
    }

    @Override
    public boolean writeBulk(Bulk bulk) {
        if (!(channel instanceof FileChannel file)) {
            return false;
        }
        flush();
        try {
            long start = file.position();
            Written written = bulk.writeTo(file, start);
            file.position(start + written.bytes());
            flushed += written.bytes();
            records += written.records();
            return true;
        } catch (IOException | UncheckedIOException e) {
            throw unwritable(e);
        }
    }

    public long records() {
        return records;
    }

    /** The stored size of all records so far. */
    public long bytes() {
        return flushed + filled;
    }

    public void flush() {
        ByteBuffer pending = ByteBuffer.wrap(buffer, 0, filled);
        try {
            while (pending.hasRemaining()) {
                channel.write(pending);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
        flushed += filled;
        filled = 0;
    }

    /** The system says why a write failed, but not to which file. */
    private UncheckedIOException unwritable(Exception cause) {
        return new UncheckedIOException(
                new IOException("while writing " + name + ": " + Failures.describe(cause), cause));
    }

    @Override
    public void close() {
        try {
            flush();
        } finally {
            abort();
        }
    }

    @Override
    public void abort() {
        filled = 0;
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
