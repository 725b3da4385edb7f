package io.jobdeck.sort.task;

import io.jobdeck.sort.condition.Selection;
import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.record.CurrentRecord;
import io.jobdeck.sort.record.DataException;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.reformat.Reformatter;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The records of an input after SKIPREC, INCLUDE or OMIT, STOPAFT and INREC, in that order. */
final class Intake extends CurrentRecord {

    /** What is done to every input of a run. */
    record Rules(
            long skip,
            @Nullable Selection selection,
            long stopAfter,
            @Nullable Reformatter inrec) {

        boolean changeNothing() {
            return skip == 0 && selection == null && stopAfter == Long.MAX_VALUE && inrec == null;
        }
    }

    private final String name;
    private final RecordCursor input;
    private final long skipped;
    private final LongUnaryOperator numbering;
    private final Rules rules;
    private final Meter meter;
    private long read;
    private long accepted;

    Intake(Input input, Rules rules, Shape output, Meter meter) {
        super(output);
        this.name = input.name();
        this.input = input.records().get();
        this.skipped = input.skipped();
        this.read = skipped;
        this.numbering = input.numbering();
        this.rules = rules;
        this.meter = meter;
    }

    long read() {
        return read;
    }

    long accepted() {
        return accepted;
    }

    String position() {
        return "record " + number(accepted) + " of " + name;
    }

    @Override
    public long number(long moves) {
        return skipped + numbering.applyAsLong(read - skipped);
    }

    @Override
    public boolean next() {
        while (accepted < rules.stopAfter() && input.next()) {
            meter.add(input.length());
            if (++read > rules.skip() && takes(input.array(), input.offset(), input.length())) {
                accepted++;
                return true;
            }
        }
        return false;
    }

    private boolean takes(byte[] record, int offset, int length) {
        try {
            if (rules.selection() != null && !rules.selection().keeps(record, offset, length)) {
                return false;
            }
            if (rules.inrec() == null) {
                accept(record, offset, length);
            } else {
                rules.inrec().apply(record, offset, length, this);
            }
            return true;
        } catch (DataException e) {
            throw e.in(position());
        }
    }
}
