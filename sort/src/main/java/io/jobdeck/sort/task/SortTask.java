package io.jobdeck.sort.task;

import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.control.Control;
import io.jobdeck.sort.control.Messages;
import io.jobdeck.sort.control.Options;
import io.jobdeck.sort.control.Order;
import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.engine.SortResources;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.outfil.OutfilContext;
import io.jobdeck.sort.outfil.Output;
import io.jobdeck.sort.record.DataException;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import io.jobdeck.sort.reformat.Reformatter;
import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.record.Recfm;
import io.jobdeck.workfiles.record.RecordFiles;
import io.jobdeck.workfiles.record.RecordReader;
import io.jobdeck.workfiles.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One sort, merge or copy. Everything is compiled first, so that a bad card leaves every output untouched. */
public final class SortTask {

    private final Wiring wiring;
    private final Messages messages;
    private final Closer closer;
    private final SortResources resources;
    private final Optional<Joining> joining;
    private final List<Input> inputs;
    private final Ordering ordering;
    private final Reformatting outrec;
    private final Outputs outputs;

    private SortTask(Control control, Wiring wiring, Session session, Messages messages, Closer closer) {
        this.wiring = wiring;
        this.messages = messages;
        this.closer = closer;
        boolean joins = !control.joinKeys().isEmpty();
        this.resources = session.environment().resources().sharedBy(joins ? Joining.SHARES : 1);
        Scope scope = session.scope(control);
        Order order = order(control);
        this.joining = joins ? attempt(() -> new Joining(control, scope, session, messages, closer)) : Optional.empty();
        this.inputs = joins || session.isChecking()
                ? joining.map(join -> join.input(resources, closer)).stream().toList()
                : attempt(() -> Inputs.open(order.kind(), wiring, control, session, closer))
                        .orElse(List.of());
        Shape input = Inputs.commonShape(inputs);
        this.ordering = new Ordering(order, control, input, scope, session, messages);
        this.outrec = Reformatting.of(control.statement("OUTREC"), ordering.shape(), scope, messages);
        Shape written = messages.attempt(() -> wiring.exit().compile(input, outrec.output(), scope))
                .orElse(Shape.UNKNOWN);
        Shape discarded = wiring.exit().discardsInput() ? input : written;
        this.outputs = new Outputs(
                control,
                wiring,
                context(written, control, scope, session),
                context(discarded, control, scope, session),
                input,
                messages);
    }

    /**
     * Runs the task, or only compiles it if the session is a check. The messages tell how it ended. A bad decimal
     * digit abends S0C7.
     */
    public static void run(Control control, Wiring wiring, Session session, Messages messages) {
        control.addParameters(session.siteOptions());
        try (Closer closer = new Closer()) {
            SortTask task = new SortTask(control, wiring, session, messages, closer);
            if (!messages.failed() && !session.isChecking()) {
                task.execute();
            }
        } catch (DataException e) {
            if (e.id() == MessageId.BAD_DECIMAL) {
                throw new Abend("S0C7", e.getMessage(), e);
            }
            messages.fail(e.id(), e.getMessage());
        } catch (InputException e) {
            messages.fail(MessageId.SORT_FAILED, e.getMessage());
        }
    }

    private Order order(Control control) {
        if (control.joinKeys().isEmpty()) {
            control.statement("JOIN")
                    .or(() -> control.statement("REFORMAT"))
                    .ifPresent(
                            statement -> messages.warn(statement.operation(), "without JOINKEYS this is passed over"));
        } else if (control.order()
                .filter(order -> order.kind() == Order.Kind.MERGE)
                .isPresent()) {
            messages.fail(MessageId.BAD_JOIN, "joined records can be sorted or copied, but not merged");
        }
        if (control.order().isEmpty() && !messages.failed()) {
            messages.fail(MessageId.NO_OPERATION, "there is no SORT, MERGE or OPTION COPY statement");
        }
        return control.order().orElse(Order.COPY);
    }

    private <T> Optional<T> attempt(Supplier<T> opening) {
        try {
            return messages.attempt(opening);
        } catch (DataException e) {
            messages.fail(e.id(), e.getMessage());
            return Optional.empty();
        }
    }

    private OutfilContext context(Shape shape, Control control, Scope scope, Session session) {
        Options options = control.options();
        Recfm recfm = inputs.isEmpty() ? Recfm.FB : inputs.get(0).recfm();
        return new OutfilContext(
                shape,
                recfm,
                session.dds(),
                scope,
                options.shortRecords(),
                options.isOn("VLLONG"),
                options.returnCode("NULLOFL"));
    }

    private void execute() {
        List<Output> all = new ArrayList<>(outputs.all());
        all.addAll(ordering.outputs());
        all.addAll(wiring.exit().outputs());
        joining.ifPresent(join -> all.addAll(join.outputs()));
        for (Output output : all) {
            closer.add(output::abort);
            output.open();
        }
        long written = outputs.kept()
                .sole()
                .filter(output -> outrec.reformatter() == null && wiring.exit() == Exit.NONE)
                .map(this::writeWhole)
                .orElseGet(this::writeEach);
        joining.ifPresent(join -> join.report(messages));
        ordering.report(messages);
        if (!messages.failed()) {
            all.forEach(Output::close);
            messages.note("ICE054I", "RECORDS - IN: " + ordering.recordsIn() + ", OUT: " + written);
            outputs.report();
        }
    }

    /** With nothing on the path, the engine writes the file itself. */
    private long writeWhole(Output output) {
        Optional<RecordReader> file = ordering.plainCopyOf(inputs);
        long written = file.isPresent()
                ? RecordFiles.copy(file.get(), output.writer())
                : ordering.open(inputs, resources, closer).writeTo(output.writer());
        ordering.copied(file.isPresent() ? written : 0);
        output.wrote(written);
        return written;
    }

    private long writeEach() {
        Exit exit = wiring.exit();
        Sink kept = new FromExit(outputs.kept(), "writes");
        Sink discarded = new FromExit(outputs.discarded(), "discards");
        Sink sink = exit == Exit.NONE ? outputs.kept() : exit.afterSort(kept, discarded);
        RecordCursor records =
                ordering.open(exit.takesInput() ? throughExit(kept, discarded) : inputs, resources, closer);
        Reformatter reformatter = outrec.reformatter();
        long count = 0;
        while (records.next()) {
            count++;
            try {
                if (reformatter == null) {
                    sink.accept(records.array(), records.offset(), records.length());
                } else {
                    reformatter.apply(records.array(), records.offset(), records.length(), sink);
                }
            } catch (DataException e) {
                throw e.in(ordering.position(count));
            }
        }
        if (exit != Exit.NONE) {
            sink.finish();
        }
        outputs.finish();
        return count;
    }

    private List<Input> throughExit(Sink kept, Sink discarded) {
        return inputs.stream()
                .map(input -> input.through(wiring.exit(), ordering.recordsToSkip(), kept, discarded))
                .toList();
    }

    /** An exit holds records back and makes new ones, so a fault in what it passes on needs a count of its own. */
    private static final class FromExit implements Sink {
        private final Sink next;
        private final String verb;
        private long count;

        FromExit(Sink next, String verb) {
            this.next = next;
            this.verb = verb;
        }

        @Override
        public void accept(byte[] record, int offset, int length) {
            count++;
            try {
                next.accept(record, offset, length);
            } catch (DataException e) {
                throw e.in("record " + count + " of those that the operator " + verb);
            }
        }
    }
}
