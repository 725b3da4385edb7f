package io.jobdeck.sort.reformat;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.Items;
import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.field.Fields;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.DataException;
import io.jobdeck.sort.record.PaddedRecord;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import io.jobdeck.workfiles.record.RecordFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** BUILD: makes one record, or in OUTFIL several, from fields and constants. */
final class Build implements Reformatter {

    /** The longest variable record that a data set can hold. */
    private static final int MAX_VARIABLE = RecordFormat.MAX_BLOCK - RecordFormat.RDW;

    private final BuiltRecord[] records;
    private final byte[][] buffers;
    private final Shape output;
    private final boolean sameLength;
    private final long repeat;
    private final @Nullable Parse parse;
    private final int reach;
    private final @Nullable PaddedRecord padded;

    /** With {@code checked} false, the caller has padded the record for every field. */
    private Build(Item operand, Fields fields, ReformatContext context, @Nullable Parse parse, boolean checked) {
        Scope scope = fields.scope();
        Items items = scope.symbols().lines(operand.value());
        this.records = Line.several(items, () -> BuiltRecord.read(items, fields, context)).stream()
                .map(record -> record.orElseGet(() -> BuiltRecord.blank(operand, context, scope)))
                .toArray(BuiltRecord[]::new);
        if (records.length > 1 && !context.outfil()) {
            throw operand.error(MessageId.BAD_REFORMATTING, "only OUTFIL can start a new record with a slash");
        }
        int longest = 0;
        for (BuiltRecord record : records) {
            longest = Math.max(longest, record.maxLength());
        }
        if (longest == 0) {
            throw operand.error(MessageId.BAD_REFORMATTING, "this builds an empty record");
        }
        boolean variable = context.buildsVariable();
        this.output = new Shape(
                variable,
                Math.min(longest, variable ? MAX_VARIABLE : Shape.MAX_LENGTH),
                context.input().known());
        this.buffers = new byte[records.length][];
        for (int i = 0; i < records.length; i++) {
            int size = variable ? records[i].maxLength() : longest;
            buffers[i] = records[i].line().newBuffer(size, scope.alphabet().blank());
        }
        this.sameLength = !variable && !context.toVariable();
        this.repeat = context.repeat();
        this.parse = parse;
        this.reach = checked ? fields.reach() : 0;
        this.padded = context.fill().map(fill -> new PaddedRecord(reach, fill)).orElse(null);
    }

    static Reformatter alone(Item operand, Optional<Item> parseOperand, ReformatContext context, Scope scope) {
        Map<Integer, byte[]> parsed = new HashMap<>();
        Parse parse = parseOperand
                .map(item -> new Parse(item, parsed, context.input(), scope))
                .orElse(null);
        return new Build(operand, Fields.within(context.input(), scope).withParsed(parsed), context, parse, true);
    }

    static Build inClause(Item operand, Fields fields, ReformatContext context) {
        return new Build(operand, fields, context, null, false);
    }

    boolean makesSeveral() {
        return records.length > 1;
    }

    @Override
    public Shape output() {
        return output;
    }

    @Override
    public void apply(byte[] record, int offset, int length, Sink next) {
        if (parse != null) {
            parse.apply(record, offset, length);
        }
        boolean whole = length >= reach;
        byte[] source = whole ? record : filledUp(record, offset, length);
        int start = whole ? offset : 0;
        // Entering the loops would cost the usual case as much as building its record.
        if (records.length == 1 && repeat == 1) {
            records[0].line().fill(source, start, buffers[0]);
            finish(0, record, offset, length, next);
            return;
        }
        for (int i = 0; i < records.length; i++) {
            for (long copy = 0; copy < repeat; copy++) {
                records[i].line().fill(source, start, buffers[i]);
                finish(i, record, offset, length, next);
            }
        }
    }

    private void finish(int index, byte[] record, int offset, int length, Sink next) {
        byte[] buffer = buffers[index];
        int built = sameLength ? buffer.length : records[index].finish(record, offset, length, buffer);
        if (output.variable()) {
            describe(buffer, built);
        }
        next.accept(buffer, 0, built);
    }

    private byte[] filledUp(byte[] record, int offset, int length) {
        if (padded == null) {
            throw DataException.shortRecord("BUILD", length, reach, "IFTHEN, or VLFILL in OUTFIL, pads such a record");
        }
        return padded.load(record, offset, length);
    }

    private static void describe(byte[] buffer, int length) {
        if (length > MAX_VARIABLE) {
            throw new DataException(
                    MessageId.LONG_RECORD, "BUILD makes " + length + " bytes; the limit is " + MAX_VARIABLE);
        }
        Shape.describe(buffer, length);
    }
}
