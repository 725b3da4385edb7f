package io.jobdeck.sort.engine;

import static io.jobdeck.sort.engine.Records.STANDARD;
import static io.jobdeck.sort.engine.Records.withRdw;

import io.jobdeck.sort.key.KeyField;
import io.jobdeck.sort.key.KeyFormat;
import io.jobdeck.sort.key.SortKey;
import io.jobdeck.workfiles.number.Binary;
import io.jobdeck.workfiles.record.RecordFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Numbered records in random order, with one to three keys of which some bytes are constant, and their naive sort. */
final class Sample {

    private static final int HEADER = 8;

    final List<byte[]> records = new ArrayList<>();
    final RecordShape shape;
    private final List<KeyField> fields = new ArrayList<>();

    /** The keys have at least so many bytes that vary, each among so many values. */
    Sample(Random random, int count, int varyingBytes, int variety) {
        int least = HEADER + varyingBytes;
        int length = least + 10 + random.nextInt(40);
        shape = random.nextBoolean() ? RecordShape.fixed(length) : RecordShape.variable(length);
        for (int i = random.nextInt(3); i > 0; i--) {
            int offset = HEADER + random.nextInt(length - HEADER);
            fields.add(field(random, offset, 1 + random.nextInt(length - offset)));
        }
        fields.add(field(random, HEADER, Math.max(1, varyingBytes) + random.nextInt(10)));
        boolean[] varies = new boolean[length];
        for (int i = HEADER; i < length; i++) {
            varies[i] = i < least || random.nextInt(3) > 0;
        }
        for (int number = 0; number < count; number++) {
            byte[] record = new byte[shape.variable() ? least + random.nextInt(length - least + 1) : length];
            for (int i = HEADER; i < record.length; i++) {
                record[i] = (byte) (varies[i] ? random.nextInt(variety) * 127 : 0);
            }
            Binary.put(number, record, 4, 4);
            records.add(withRdw(record));
        }
    }

    /** Anything from all keys equal to all different. */
    static Sample any(Random random, int count) {
        return new Sample(random, count, 0, List.of(1, 2, 3, 20, 256).get(random.nextInt(5)));
    }

    /** Thousands of keys, though perhaps each many times. */
    static Sample varied(Random random, int count) {
        return random.nextBoolean() ? new Sample(random, count, 12, 2) : new Sample(random, count, 3, 256);
    }

    /** A copy of a model with the number of another record. */
    static byte[] numberedLike(byte[] record, byte[] model) {
        byte[] copy = model.clone();
        System.arraycopy(record, 4, copy, 4, 4);
        return copy;
    }

    private static KeyField field(Random random, int offset, int length) {
        return new KeyField(offset, length, random.nextInt(3) == 0 ? KeyFormat.FI : KeyFormat.CH, random.nextBoolean());
    }

    SortKey key() {
        return SortKey.of(fields, STANDARD.withShortRecords(true));
    }

    RecordFormat format() {
        return shape.variable() ? RecordFormat.variable(shape.maxLength()) : RecordFormat.fixed(shape.maxLength());
    }

    long bytes() {
        return records.stream().mapToLong(record -> record.length).sum();
    }

    List<byte[]> sorted() {
        return records.stream().sorted(this::compare).toList();
    }

    int compare(byte[] left, byte[] right) {
        for (KeyField field : fields) {
            for (int i = field.offset(); i < field.end(); i++) {
                int order = valueAt(left, i, field) - valueAt(right, i, field);
                if (order != 0) {
                    return field.descending() ? -order : order;
                }
            }
        }
        return 0;
    }

    private static int valueAt(byte[] record, int index, KeyField field) {
        byte value = index < record.length ? record[index] : 0;
        return field.format() == KeyFormat.FI && index == field.offset() ? value : value & 0xFF;
    }
}
