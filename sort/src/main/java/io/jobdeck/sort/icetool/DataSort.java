package io.jobdeck.sort.icetool;

import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.CurrentRecord;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import io.jobdeck.sort.reformat.WorkRecord;
import io.jobdeck.sort.task.Exit;
import org.jspecify.annotations.Nullable;

/** DATASORT: sorts the records between a header and a trailer, which of all the statements only OUTFIL sees. */
final class DataSort implements Exit {

    private final Ends ends;
    private final byte blank;
    private final RecordQueue waiting = new RecordQueue();
    private Shape input = Shape.UNKNOWN;
    private Shape output = Shape.UNKNOWN;

    /** The data records, until the last has been read. */
    private @Nullable RecordCursor data;

    private DataSort(Operation operation) {
        operation.from();
        operation.requireTo();
        operation.orderFromCards();
        this.ends = Ends.take(operation);
        this.blank = operation.scope().alphabet().blank();
        if (ends.areNone()) {
            operation.operands().require("HEADER", "FIRST", "TRAILER", "LAST");
        }
    }

    static void run(Operation operation) {
        operation.call(new DataSort(operation), true);
    }

    @Override
    public Shape compile(Shape read, Shape ordered, Scope scope) {
        input = read;
        output = ordered.variable() ? ordered.withLength(Math.max(read.length(), ordered.length())) : ordered;
        return output;
    }

    @Override
    public boolean takesInput() {
        return true;
    }

    @Override
    public RecordCursor beforeSort(RecordCursor records, Sink outputs, Sink discards) {
        Sink header = fitted(outputs);
        data = new CurrentRecord(input) {
            private long read;

            @Override
            public boolean next() {
                while (records.next()) {
                    if (++read <= ends.first()) {
                        header.accept(records.array(), records.offset(), records.length());
                    } else {
                        waiting.add(records.array(), records.offset(), records.length());
                    }
                    if (waiting.size() > ends.last()) {
                        waiting.release(this);
                        return true;
                    }
                }
                data = null;
                return false;
            }
        };
        return data;
    }

    @Override
    public long inputNumber(long given) {
        return ends.first() + given;
    }

    @Override
    public Sink afterSort(Sink outputs, Sink discards) {
        return new Sink() {
            @Override
            public void accept(byte[] record, int offset, int length) {
                outputs.accept(record, offset, length);
            }

            @Override
            public void finish() {
                if (data != null && ends.last() > 0) {
                    // STOPAFT has ended the reading before the trailer.
                    data.drainTo((record, offset, length) -> {});
                }
                Sink trailer = fitted(outputs);
                while (waiting.size() > 0) {
                    waiting.release(trailer);
                }
            }
        };
    }

    /** A fixed header or trailer is padded or cut to the length of the data records. */
    private Sink fitted(Sink outputs) {
        if (output.variable()) {
            return outputs;
        }
        WorkRecord work = new WorkRecord(false, blank);
        return (record, offset, length) -> {
            work.accept(record, offset, length);
            outputs.accept(work.bytes(), 0, output.length());
        };
    }
}
