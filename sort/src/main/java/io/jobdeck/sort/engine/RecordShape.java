package io.jobdeck.sort.engine;

import static io.jobdeck.workfiles.record.RecordFormat.RDW;

import io.jobdeck.workfiles.record.RecordFormat;

/**
 * The lengths that records may have. Throughout the engine a variable-length record includes its RDW, as it does for
 * DFSORT's positions.
 */
public record RecordShape(boolean variable, int maxLength) {

    public RecordShape {
        if (variable ? maxLength < RDW || maxLength > 0xFFFF : maxLength < 1) {
            throw new IllegalArgumentException("records cannot have a length of " + maxLength);
        }
    }

    public static RecordShape fixed(int length) {
        return new RecordShape(false, length);
    }

    public static RecordShape variable(int maxLength) {
        return new RecordShape(true, maxLength);
    }

    /** Records of undefined length count as variable. */
    public static RecordShape of(RecordFormat format) {
        return format.isFixed() ? fixed(format.lrecl()) : variable(format.maxData() + RDW);
    }

    /** The bytes of a record that come before its data. */
    int header() {
        return variable ? RDW : 0;
    }

    long count(Block block) {
        if (!variable) {
            return block.size() / maxLength;
        }
        long records = 0;
        for (int offset = 0; offset < block.size(); offset += lengthAt(block.data(), offset)) {
            records++;
        }
        return records;
    }

    int lengthAt(byte[] data, int offset) {
        return variable ? (data[offset] & 0xFF) << 8 | (data[offset + 1] & 0xFF) : maxLength;
    }

    boolean allows(int length) {
        return variable ? length >= RDW && length <= maxLength : length == maxLength;
    }

    /** Copies a record and gives it the RDW of its length, whatever the source holds there. */
    void copy(byte[] source, int from, int length, byte[] target, int to) {
        if (!allows(length)) {
            throw new IllegalArgumentException("a record of " + length + " bytes does not fit " + this);
        }
        System.arraycopy(source, from, target, to, length);
        if (variable) {
            target[to] = (byte) (length >> 8);
            target[to + 1] = (byte) length;
            target[to + 2] = 0;
            target[to + 3] = 0;
        }
    }

    /** How many of the first bytes of a buffer are whole records, up to the first one with an impossible length. */
    int wholeRecordBytes(byte[] data, int size) {
        if (!variable) {
            return size - size % maxLength;
        }
        int end = 0;
        while (end + RDW <= size) {
            int length = lengthAt(data, end);
            if (!allows(length) || end + length > size) {
                break;
            }
            end += length;
        }
        return end;
    }
}
