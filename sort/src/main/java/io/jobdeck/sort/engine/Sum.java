package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.Collation;
import io.jobdeck.sort.key.SortKey;
import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.number.Binary;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The SUM statement for one run: of records with equal keys the first is kept and takes the totals. A record whose
 * addition would overflow starts a total of its own, and a record that nothing was added to keeps its bytes.
 */
public final class Sum {

    /** How many invalid records are remembered, so that an abend can give the place of one in the input. */
    private static final int MAX_NOTES = 10_000;

    private final SumField[] fields;
    private final Adder[] adders;
    private final int fieldsEnd;
    private final boolean shortRecords;
    private final byte[] saved;
    private final Map<ByteBuffer, String> invalidRecords = new HashMap<>();
    private @Nullable RecordSink discards;
    private long deleted;
    private long overflows;

    /**
     * @param fields none for FIELDS=NONE
     * @param collation gives the code page and VLSHRT, under which a record that lacks a field is left unsummed
     * @param zonedPrintable ZDPRINT: a positive ZD total gets sign F instead of C
     */
    public Sum(List<SumField> fields, Collation collation, boolean zonedPrintable) {
        this.fields = fields.toArray(SumField[]::new);
        this.adders = fields.stream()
                .map(field -> Adder.of(field, collation.codePage(), zonedPrintable))
                .toArray(Adder[]::new);
        this.fieldsEnd = fields.stream().mapToInt(SumField::end).max().orElse(0);
        this.shortRecords = collation.shortRecords();
        this.saved = new byte[fieldsEnd];
    }

    /** XSUM: the records that are deleted go to a sink, in key order. To be called before the sort starts. */
    public Sum discardingTo(RecordSink sink) {
        discards = sink;
        return this;
    }

    /** Sums records that are already in key order, such as those of a merge. */
    public RecordCursor over(RecordCursor sorted, SortKey key) {
        return new SummingCursor(sorted, key, this);
    }

    /** The records that were deleted so far. */
    public long deleted() {
        return deleted;
    }

    /** How often two records stayed apart because their total would not fit. */
    public long overflows() {
        return overflows;
    }

    boolean keepsDiscards() {
        return discards != null;
    }

    int minimumRecordLength() {
        return shortRecords ? 0 : fieldsEnd;
    }

    /** Whether the record holds all the fields, and each is a number. */
    boolean isSummable(byte[] record, int offset, int length) {
        return length >= fieldsEnd && firstInvalid(record, offset) < 0;
    }

    void noteIfInvalid(byte[] record, int offset, int length, String input, long number) {
        if (length >= fieldsEnd && firstInvalid(record, offset) >= 0 && invalidRecords.size() < MAX_NOTES) {
            invalidRecords.putIfAbsent(
                    ByteBuffer.wrap(Arrays.copyOfRange(record, offset, offset + length)), number + " of " + input);
        }
    }

    /** Adds a summable record to a summable total and deletes it, unless a field overflows: then nothing changes. */
    boolean tryAdd(byte[] total, int totalOffset, byte[] record, int offset) {
        System.arraycopy(total, totalOffset, saved, 0, fieldsEnd);
        for (int i = 0; i < adders.length; i++) {
            int at = fields[i].offset();
            if (!adders[i].add(total, totalOffset + at, record, offset + at)) {
                System.arraycopy(saved, 0, total, totalOffset, fieldsEnd);
                return false;
            }
        }
        deleted++;
        return true;
    }

    /** Adds a record, which has the given place in key order, to the total of its key; false if the two stay apart. */
    boolean absorb(RecordView total, RecordView record, long place) {
        if (total.length() < fieldsEnd || record.length() < fieldsEnd) {
            return false;
        }
        requireValid(total, place - 1);
        requireValid(record, place);
        if (!tryAdd(total.array(), total.offset(), record.array(), record.offset())) {
            overflows++;
            return false;
        }
        if (discards != null) {
            discards.accept(record.array(), record.offset(), record.length());
        }
        return true;
    }

    private void requireValid(RecordView record, long place) {
        int invalid = firstInvalid(record.array(), record.offset());
        if (invalid < 0) {
            return;
        }
        SumField field = fields[invalid];
        String where = invalidRecords.getOrDefault(
                ByteBuffer.wrap(record.array(), record.offset(), record.length()), place + " in key order");
        String hex = Binary.hex(record.array(), record.offset() + field.offset(), field.length());
        throw new Abend(
                "S0C7",
                "SUM field " + (field.offset() + 1) + "," + field.length() + "," + field.format() + " of record "
                        + where + " holds X'" + hex + "', which has an invalid digit or sign");
    }

    private int firstInvalid(byte[] record, int offset) {
        for (int i = 0; i < adders.length; i++) {
            if (!adders[i].isValid(record, offset + fields[i].offset())) {
                return i;
            }
        }
        return -1;
    }
}
