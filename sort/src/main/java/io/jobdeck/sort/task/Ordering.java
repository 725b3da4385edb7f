package io.jobdeck.sort.task;

import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.condition.Selection;
import io.jobdeck.sort.control.Control;
import io.jobdeck.sort.control.Messages;
import io.jobdeck.sort.control.Options;
import io.jobdeck.sort.control.Order;
import io.jobdeck.sort.control.Summary;
import io.jobdeck.sort.engine.Merger;
import io.jobdeck.sort.engine.Progress;
import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.engine.SortResources;
import io.jobdeck.sort.engine.SortedInput;
import io.jobdeck.sort.engine.Sorter;
import io.jobdeck.sort.engine.Sum;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.key.Collation;
import io.jobdeck.sort.key.KeyField;
import io.jobdeck.sort.key.SortKey;
import io.jobdeck.sort.outfil.Output;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.workfiles.record.Recfm;
import io.jobdeck.workfiles.record.RecordReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first half of a task, up to and including SUM: it takes the inputs and gives their records in order. */
final class Ordering {

    private final Order.Kind kind;
    private final Options options;
    private final Intake.Rules rules;
    private final Shape shape;
    private final List<KeyField> keys;
    private final Collation collation;
    private final List<Intake> intakes = new ArrayList<>();
    private @Nullable Sum sum;
    private @Nullable Output deleted;
    private long readWhole;

    Ordering(Order order, Control control, Shape input, Scope scope, Session session, Messages messages) {
        this.kind = order.kind();
        this.options = control.options();
        this.collation = scope.collation();
        Selection selection = control.filter()
                .flatMap(filter -> messages.attempt(() -> new Selection(
                        filter.condition(), filter.include(), filter.format(), input, options.shortRecords(), scope)))
                .orElse(null);
        Reformatting inrec = Reformatting.of(control.statement("INREC"), input, scope, messages);
        this.shape = inrec.output();
        this.rules = new Intake.Rules(
                limit("SKIPREC", 0, messages),
                selection,
                limit("STOPAFT", Long.MAX_VALUE, messages),
                inrec.reformatter());
        this.keys = messages.attempt(() -> order.keys(shape, scope)).orElse(List.of());
        control.statement("SUM").ifPresent(statement -> {
            if (kind == Order.Kind.COPY) {
                messages.warn(statement.operation(), "a copy has no control fields, so SUM is passed over");
            } else {
                messages.check(() -> prepareSum(Summary.read(statement, keys, shape, scope), session));
            }
        });
    }

    private long limit(String name, long otherwise, Messages messages) {
        if (kind != Order.Kind.MERGE) {
            return options.count(name, otherwise);
        }
        options.value(name).ifPresent(value -> messages.warn(value, name + " does not apply to a merge"));
        return otherwise;
    }

    private void prepareSum(Summary summary, Session session) {
        sum = new Sum(summary.fields(), collation, !options.isOff("ZDPRINT"));
        if (summary.keepsDeleted().isPresent() && shape.known()) {
            String name = options.prefix() + "XSUM";
            deleted = session.dds()
                    .find(name)
                    .map(dd -> new Output(dd, shape, Output.formatFor(shape, Recfm.FB), false, (byte) 0))
                    .orElseThrow(() ->
                            summary.keepsDeleted().get().error(MessageId.MISSING_DD, "XSUM needs a DD named " + name));
            sum.discardingTo(deleted);
        }
    }

    Shape shape() {
        return shape;
    }

    List<KeyField> keys() {
        return keys;
    }

    SortKey key() {
        return SortKey.of(keys, collation);
    }

    long recordsToSkip() {
        return rules.skip();
    }

    /** SORTXSUM, if it is written. */
    List<Output> outputs() {
        return deleted == null ? List.of() : List.of(deleted);
    }

    /** The reader of a copy that takes every record of a stored file as it is. */
    Optional<RecordReader> plainCopyOf(List<Input> inputs) {
        return kind == Order.Kind.COPY && inputs.size() == 1 && rules.changeNothing()
                ? inputs.get(0).file().filter(reader -> reader.extents().isPresent())
                : Optional.empty();
    }

    void copied(long records) {
        readWhole += records;
    }

    RecordCursor open(List<Input> inputs, SortResources resources, Closer closer) {
        return switch (kind) {
            case COPY -> intake(inputs.get(0), new Meter(resources.progress(), inputs));
            case SORT -> sort(inputs.get(0), resources, closer);
            case MERGE -> merge(inputs, new Meter(resources.progress(), inputs));
        };
    }

    private RecordCursor sort(Input input, SortResources resources, Closer closer) {
        Sorter sorter = new Sorter(shape.forEngine(), key(), resources, sum);
        closer.add(sorter::close);
        if (rules.changeNothing() && input.file().isPresent()) {
            readWhole += sorter.addAll(input.name(), input.file().get());
        } else {
            if (input.storedBytes() > 0) {
                sorter.expect(input.storedBytes());
            }
            sorter.addAll(input.name(), intake(input, new Meter(Progress.NONE, List.of())));
        }
        return sorter.sorted();
    }

    private RecordCursor merge(List<Input> inputs, Meter meter) {
        SortKey key = key();
        List<SortedInput> sorted = inputs.stream()
                .map(input -> new SortedInput(input.name(), intake(input, meter)))
                .toList();
        RecordCursor merged = Merger.merge(sorted, shape.forEngine(), key);
        return sum == null ? merged : sum.over(merged, key);
    }

    private Intake intake(Input input, Meter meter) {
        intakes.add(new Intake(input, rules, shape, meter));
        return intakes.get(intakes.size() - 1);
    }

    long recordsIn() {
        return readWhole + intakes.stream().mapToLong(Intake::read).sum();
    }

    /** Names the record that has just come out, which only in a copy can be traced to the input. */
    String position(long delivered) {
        return kind == Order.Kind.COPY ? intakes.get(0).position() : "record " + delivered + " in key order";
    }

    void report(Messages messages) {
        long ordered = readWhole + intakes.stream().mapToLong(Intake::accepted).sum();
        // Test data seldom has the production count, and a site can make the count an estimate, so the run goes on.
        options.value("FILSZ")
                .filter(size -> kind != Order.Kind.COPY && size.isNumber() && Long.parseLong(size.text()) != ordered)
                .ifPresent(size -> messages.warn(
                        size, "there are " + ordered + " records; DFSORT would end with 16 unless FSZEST is set"));
        if (sum != null && sum.overflows() > 0) {
            messages.condition("ICE152I", "OVERFLOW DURING SUMMARIZATION", options.returnCode("OVFLO"));
        }
    }
}
