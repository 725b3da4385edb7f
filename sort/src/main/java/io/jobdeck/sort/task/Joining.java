package io.jobdeck.sort.task;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.card.Operands;
import io.jobdeck.sort.card.Statement;
import io.jobdeck.sort.control.Control;
import io.jobdeck.sort.control.Messages;
import io.jobdeck.sort.engine.Join;
import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.engine.SortResources;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.outfil.Output;
import io.jobdeck.sort.record.CurrentRecord;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.workfiles.record.Recfm;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A JOINKEYS application: two subtasks, whose records JOIN and REFORMAT make into the input of the main task. */
final class Joining {

    /** The two subtasks, the main task's sort and the duplicates of one key all hold memory at once. */
    static final int SHARES = 4;

    private final List<JoinFile> files;
    private final Set<Join.Match> wanted;
    private final JoinedLayout layout;

    Joining(Control control, Scope scope, Session session, Messages messages, Closer closer) {
        List<Statement> statements = control.joinKeys();
        Item last = statements.get(statements.size() - 1).operation();
        this.files = statements.stream()
                .limit(3)
                .map(statement -> new JoinFile(statement, session, messages, closer))
                .sorted(Comparator.comparingInt(JoinFile::number))
                .toList();
        if (!files.stream().map(JoinFile::number).toList().equals(List.of(1, 2))) {
            throw last.error(MessageId.BAD_JOIN, "a join has one JOINKEYS statement for F1 and one for F2");
        }
        if (!messages.failed()) {
            files.get(1).requireSameKeysAs(files.get(0));
        }
        this.wanted = control.statement("JOIN").map(Joining::wanted).orElse(EnumSet.of(Join.Match.BOTH));
        List<Shape> shapes = files.stream().map(file -> file.ordering().shape()).toList();
        Optional<Statement> reformat = control.statement("REFORMAT");
        if (reformat.isEmpty() && wanted.contains(Join.Match.BOTH)) {
            throw last.error(MessageId.BAD_JOIN, "a join needs a REFORMAT statement, unless JOIN says ONLY");
        }
        List<Integer> unpaired = Stream.of(0, 1)
                .filter(file -> wanted.contains(file == 0 ? Join.Match.FIRST : Join.Match.SECOND))
                .toList();
        this.layout = reformat.map(statement -> JoinedLayout.read(statement, shapes, scope))
                .orElseGet(() -> JoinedLayout.unpaired(unpaired, shapes, scope));
    }

    private static Set<Join.Match> wanted(Statement join) {
        Operands operands = join.operands();
        operands.require("UNPAIRED").flag();
        boolean first = operands.flag("F1");
        boolean second = operands.flag("F2");
        Set<Join.Match> wanted = EnumSet.allOf(Join.Match.class);
        if (first != second) {
            wanted.remove(first ? Join.Match.SECOND : Join.Match.FIRST);
        }
        if (operands.flag("ONLY")) {
            wanted.remove(Join.Match.BOTH);
        }
        operands.refuseRest();
        return wanted;
    }

    Input input(SortResources resources, Closer closer) {
        return new Input("the join", layout.shape(), Recfm.FB, () -> open(resources, closer), Optional.empty());
    }

    private RecordCursor open(SortResources resources, Closer closer) {
        Join join =
                new Join(files.get(0).open(resources, closer), files.get(1).open(resources, closer), wanted, resources);
        closer.add(join::close);
        return new CurrentRecord(layout.shape()) {
            @Override
            public boolean next() {
                boolean found = join.next();
                if (found) {
                    layout.build(join, this);
                }
                return found;
            }
        };
    }

    List<Output> outputs() {
        return files.stream()
                .flatMap(file -> file.ordering().outputs().stream())
                .toList();
    }

    void report(Messages messages) {
        for (JoinFile file : files) {
            messages.note(
                    "ICE416I",
                    "JOINKEYS F" + file.number() + " RECORDS - IN: "
                            + file.ordering().recordsIn());
            file.ordering().report(messages);
        }
    }
}
