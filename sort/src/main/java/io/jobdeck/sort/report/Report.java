package io.jobdeck.sort.report;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.card.Operands;
import io.jobdeck.sort.field.Fields;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.PaddedRecord;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The report of one OUTFIL. For each input record it is told {@link #begin}, then the data lines that were built from
 * it, then {@link #end}. Headers show fields of the first record that they head, trailers of the last.
 */
public final class Report implements Sink {

    private static final String[] OPERANDS = {
        "LINES", "HEADER1", "HEADER2", "TRAILER1", "TRAILER2", "SECTIONS", "NODETAIL"
    };

    private final Printer printer;
    private final Shape output;
    private final boolean controlled;
    private final boolean details;
    private final boolean ejectCover;
    private final boolean ejectFirstPage;
    private final boolean ejectEnding;
    private final Optional<Block> cover;
    private final Optional<Block> pageHeader;
    private final Optional<Block> pageTrailer;
    private final Optional<Block> ending;
    private final List<Section> sections;
    private final Tallies[] tallies;
    private final int lastBodyLine;

    private PaddedRecord current;
    private PaddedRecord previous;
    private boolean started;
    private boolean pageOpen;
    private boolean firstPage = true;
    private int openSections;

    /**
     * Takes the report's operands.
     *
     * @param data the shape of the data lines
     * @param declaredLength the LRECL that the output's DD gives, or 0
     */
    public Report(Operands operands, Shape input, Shape data, int declaredLength, Scope scope, Sink out) {
        this.controlled = !operands.flag("REMOVECC");
        int margin = data.dataOffset() + (controlled ? 1 : 0);
        int width = Math.max(data.length() - data.dataOffset(), declaredLength - margin);
        if (data.known() && margin + width > Shape.MAX_LENGTH) {
            throw operands.whole().error(MessageId.BAD_REPORT, "the records leave no room for a control column");
        }
        this.output = data.withLength(Math.min(Shape.MAX_LENGTH, margin + width));
        this.printer = new Printer(controlled, data.variable(), width, scope.alphabet(), out);
        Fields fields = Fields.within(input, scope);
        List<Block> blocks = new ArrayList<>();
        Function<Item, Block> block = operand -> {
            blocks.add(new Block(operand, fields, input, printer));
            return blocks.get(blocks.size() - 1);
        };
        this.cover = operands.take("HEADER1").map(block);
        this.ending = operands.take("TRAILER1").map(block);
        this.pageHeader = operands.take("HEADER2").map(block);
        this.pageTrailer = operands.take("TRAILER2").map(block);
        this.sections = operands.value("SECTIONS")
                .map(list -> Section.read(list, fields, block))
                .orElse(List.of());
        this.details = !operands.flag("NODETAIL");
        this.ejectCover = !operands.flag("BLKCCH1");
        this.ejectFirstPage = !operands.flag("BLKCCH2");
        this.ejectEnding = !operands.flag("BLKCCT1");
        int lines = scope.number(operands, "LINES", 1, 255, 60);
        this.lastBodyLine = lines - height(pageTrailer);
        this.current = new PaddedRecord(fields.reach(), scope.alphabet().blank());
        this.previous = new PaddedRecord(fields.reach(), scope.alphabet().blank());
        this.tallies = blocks.stream().map(Block::tallies).toArray(Tallies[]::new);
        requireFit(data.known() ? width : Shape.MAX_LENGTH, lines);
    }

    public static boolean isAskedFor(Operands operands) {
        return operands.find(OPERANDS).isPresent();
    }

    private void requireFit(int width, int lines) {
        int body = lastBodyLine - height(pageHeader);
        cover.ifPresent(block -> block.requireFit(width, lines));
        ending.ifPresent(block -> block.requireFit(width, lines));
        pageHeader.ifPresent(block -> block.requireFit(width, lastBodyLine - (details ? 1 : 0)));
        pageTrailer.ifPresent(block -> block.requireFit(width, lines - (details ? 1 : 0)));
        for (Section section : sections) {
            int room = body - (section.onEveryPage() && details ? 1 : 0);
            section.header().ifPresent(block -> block.requireFit(width, room));
            body -= section.onEveryPage() ? height(section.header()) : 0;
            int rest = body;
            section.trailer().ifPresent(block -> block.requireFit(width, rest));
        }
    }

    public Shape output() {
        return output;
    }

    public boolean hasControlColumn() {
        return controlled;
    }

    public void begin(byte[] record, int offset, int length) {
        byte[] fields = current.load(record, offset, length);
        int broken = sections.size();
        for (int level = sections.size() - 1; level >= 0; level--) {
            broken = sections.get(level).key().changedIn(fields, 0) ? level : broken;
        }
        if (!started) {
            start();
        } else if (broken < sections.size()) {
            separate(closeSections(broken));
        }
        for (; openSections < sections.size(); openSections++) {
            print(sections.get(openSections).header(), current);
        }
        if (!details) {
            makeRoom(0, current);
        }
    }

    /** Takes a data line. */
    @Override
    public void accept(byte[] record, int offset, int length) {
        if (details) {
            makeRoom(1, current);
            printer.detail(record, offset + output.dataOffset(), length - output.dataOffset());
        }
    }

    public void end(byte[] record, int offset, int length) {
        for (Tallies tally : tallies) {
            tally.add(record, offset, length);
        }
        PaddedRecord done = current;
        current = previous;
        previous = done;
    }

    /** Without any record, all but the sections is still printed. */
    @Override
    public void finish() {
        if (!started) {
            start();
            makeRoom(0, current);
        }
        closeSections(0);
        closePage();
        ending.ifPresent(block -> {
            printer.startPage(ejectEnding);
            block.print(previous.bytes(), printer);
        });
        printer.endPage();
    }

    private void start() {
        started = true;
        cover.ifPresent(block -> {
            printer.startPage(ejectCover);
            block.print(current.bytes(), printer);
            if (!block.showsPage()) {
                printer.leaveUnnumbered();
            }
        });
    }

    /** Prints the trailers from the minor level up to this one, and gives the widest gap that they ask for. */
    private int closeSections(int level) {
        int skip = 0;
        for (; openSections > level; openSections--) {
            Section section = sections.get(openSections - 1);
            print(section.trailer(), previous);
            skip = Math.max(skip, section.skip());
        }
        return skip;
    }

    private void separate(int skip) {
        if (skip > 0 && skip >= lastBodyLine - printer.used()) {
            closePage();
        } else if (pageOpen) {
            printer.skip(skip);
        }
    }

    private void print(Optional<Block> block, PaddedRecord source) {
        if (block.isPresent()) {
            makeRoom(block.get().height(), source);
            block.get().print(source.bytes(), printer);
        }
    }

    /** Starts a page unless these lines fit on the open one. */
    private void makeRoom(int lines, PaddedRecord source) {
        if (pageOpen && printer.used() + lines <= lastBodyLine) {
            return;
        }
        closePage();
        printer.startPage(!firstPage || ejectFirstPage);
        firstPage = false;
        pageOpen = true;
        pageHeader.ifPresent(block -> block.print(source.bytes(), printer));
        for (Section section : sections.subList(0, openSections)) {
            section.header()
                    .filter(block -> section.onEveryPage())
                    .ifPresent(block -> block.print(source.bytes(), printer));
        }
    }

    private void closePage() {
        if (pageOpen && pageTrailer.isPresent()) {
            printer.skipTo(lastBodyLine);
            pageTrailer.get().print(previous.bytes(), printer);
        }
        pageOpen = false;
    }

    private static int height(Optional<Block> block) {
        return block.map(Block::height).orElse(0);
    }
}
