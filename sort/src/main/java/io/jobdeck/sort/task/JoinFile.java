package io.jobdeck.sort.task;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.card.Operands;
import io.jobdeck.sort.card.Statement;
import io.jobdeck.sort.control.Control;
import io.jobdeck.sort.control.Filter;
import io.jobdeck.sort.control.Messages;
import io.jobdeck.sort.control.Order;
import io.jobdeck.sort.engine.JoinSide;
import io.jobdeck.sort.engine.SortResources;
import io.jobdeck.sort.engine.SortedInput;
import io.jobdeck.sort.field.DefaultFormat;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.workfiles.record.Recfm;
import java.util.List;
import java.util.Optional;

/** One JOINKEYS statement: a subtask that reads its file, applies its JNFnCNTL, and sorts by the keys unless SORTED. */
final class JoinFile {

    private final Item fields;
    private final int number;
    private final boolean checkSequence;
    private final Optional<Input> input;
    private final Ordering ordering;

    JoinFile(Statement statement, Session session, Messages messages, Closer closer) {
        Operands operands = statement.operands();
        Item file = operands.require("FILE", "FILES", "F1", "F2");
        boolean named = !file.keyword().startsWith("FILE");
        this.number = (named ? file.keyword() : file.value().oneOf("F1", "F2")).charAt(1) - '0';
        this.fields = operands.require("FIELDS").value();
        boolean sorted = operands.flag("SORTED");
        this.checkSequence = !operands.flag("NOSEQCK") && sorted;
        Control control = control(operands, session, messages);
        String name = named ? file.value().inner().text() : "SORTJNF" + number;
        this.input = session.isChecking()
                ? Optional.empty()
                : Optional.of(
                        Input.open(name, control.recordType().or(() -> Optional.of(Recfm.Kind.F)), session, closer));
        DefaultFormat binary = new DefaultFormat(Optional.of(fields.replacedBy("BI")), true);
        Order order = new Order(sorted ? Order.Kind.COPY : Order.Kind.SORT, Optional.of(fields), binary);
        Scope scope = session.scope(control).withShortKeys();
        this.ordering =
                new Ordering(order, control, input.map(Input::shape).orElse(Shape.UNKNOWN), scope, session, messages);
    }

    private Control control(Operands operands, Session session, Messages messages) {
        String name = operands.value("TASKID").map(Item::text).orElse("JN") + "F" + number + "CNTL";
        List<Statement> statements = session.statements(name, messages);
        for (Statement statement : statements) {
            if (statement.is("SORT", "MERGE", "OUTREC", "OUTFIL", "JOINKEYS", "JOIN", "REFORMAT")) {
                throw statement.operation().error(MessageId.BAD_JOIN, statement.name() + " cannot be used in " + name);
            }
        }
        Control control = session.emptyControl(messages);
        control.addCards(statements);
        operands.take("INCLUDE", "OMIT")
                .ifPresent(rule ->
                        control.offer(new Filter(rule.value(), rule.keyword().equals("INCLUDE"), DefaultFormat.NONE)));
        operands.take("STOPAFT").ifPresent(limit -> control.options().offer(limit, "JOINKEYS"));
        operands.value("TYPE").ifPresent(control::offerRecordType);
        operands.refuseRest();
        control.addParameters(session.siteOptions());
        return control;
    }

    /** 1 or 2. */
    int number() {
        return number;
    }

    Ordering ordering() {
        return ordering;
    }

    void requireSameKeysAs(JoinFile other) {
        if (!signature().equals(other.signature())) {
            throw fields.error(MessageId.BAD_JOIN, "the keys of F1 and F2 must agree in number, lengths and order");
        }
    }

    private List<String> signature() {
        return ordering.keys().stream()
                .map(key -> key.length() + "," + key.format().name().replace("CH", "BI") + "," + key.descending())
                .toList();
    }

    JoinSide open(SortResources resources, Closer closer) {
        Input file = input.orElseThrow();
        SortedInput records = new SortedInput(file.name(), ordering.open(List.of(file), resources, closer));
        return new JoinSide(records, ordering.key(), checkSequence);
    }
}
