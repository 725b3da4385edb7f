package io.jobdeck.sort.icetool;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.Items;
import io.jobdeck.sort.card.Operands;
import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.CurrentRecord;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import io.jobdeck.sort.task.Exit;
import java.util.List;

/** SUBSET: keeps or removes the first records, the last, and those with given numbers, before or after the sort. */
final class Subset implements Exit {

    private record Range(long from, long to) {}

    private final boolean keep;
    private final boolean onInput;
    private final Ends ends;
    private final List<Range> ranges;
    private final RecordQueue waiting = new RecordQueue();
    private Shape input = Shape.UNKNOWN;
    private long released;

    private Subset(Operation operation) {
        Operands operands = operation.operands();
        operation.from();
        operation.toOrDiscard();
        operation.using(false);
        this.keep = operands.require("KEEP", "REMOVE").oneOf("KEEP", "REMOVE").equals("KEEP");
        this.onInput =
                operands.require("INPUT", "OUTPUT").oneOf("INPUT", "OUTPUT").equals("INPUT");
        this.ends = Ends.take(operation);
        this.ranges = operands.takeAll("RRN").stream()
                .map(item -> range(item, operation.scope()))
                .toList();
        if (ends.areNone() && ranges.isEmpty()) {
            operands.require("FIRST", "HEADER", "RRN", "LAST", "TRAILER");
        }
    }

    static void run(Operation operation) {
        operation.call(new Subset(operation), false);
    }

    private static Range range(Item operand, Scope scope) {
        Items items = scope.items(operand.value());
        long one = items.next().count("a record number", 1, Item.MAX_COUNT);
        long other = items.accept("*")
                ? Long.MAX_VALUE
                : items.hasNext() ? items.next().count("a record number or *", 1, Item.MAX_COUNT) : one;
        items.requireEnd();
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public Shape compile(Shape read, Shape ordered, Scope scope) {
        input = read;
        return ordered;
    }

    @Override
    public boolean discardsInput() {
        return onInput;
    }

    @Override
    public boolean takesInput() {
        return onInput;
    }

    @Override
    public RecordCursor beforeSort(RecordCursor records, Sink outputs, Sink discards) {
        return new CurrentRecord(input) {
            private boolean ended;

            @Override
            public boolean next() {
                while (true) {
                    while (!ended && waiting.size() <= ends.last()) {
                        ended = !records.next();
                        if (!ended) {
                            waiting.add(records.array(), records.offset(), records.length());
                        }
                    }
                    if (waiting.size() == 0) {
                        return false;
                    }
                    if (release(ended, this, discards)) {
                        return true;
                    }
                }
            }
        };
    }

    @Override
    public long inputNumber(long given) {
        return onInput ? released : given;
    }

    @Override
    public Sink afterSort(Sink outputs, Sink discards) {
        if (onInput) {
            return outputs::accept;
        }
        return new Sink() {
            @Override
            public void accept(byte[] record, int offset, int length) {
                waiting.add(record, offset, length);
                if (waiting.size() > ends.last()) {
                    release(false, outputs, discards);
                }
            }

            @Override
            public void finish() {
                while (waiting.size() > 0) {
                    release(true, outputs, discards);
                }
            }
        };
    }

    /** Passes on the oldest waiting record, and gives whether it was kept. */
    private boolean release(boolean amongLast, Sink kept, Sink discards) {
        boolean named = ++released <= ends.first() || amongLast;
        for (int i = 0; i < ranges.size() && !named; i++) {
            named = released >= ranges.get(i).from()
                    && released <= ranges.get(i).to();
        }
        waiting.release(named == keep ? kept : discards);
        return named == keep;
    }
}
