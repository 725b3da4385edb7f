package io.jobdeck.sort.task;

import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.outfil.Output;
import io.jobdeck.sort.record.CurrentRecord;
import io.jobdeck.sort.record.DataException;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.dd.Dd;
import io.jobdeck.workfiles.record.Extent;
import io.jobdeck.workfiles.record.Recfm;
import io.jobdeck.workfiles.record.RecordFormat;
import io.jobdeck.workfiles.record.RecordReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;

/**
 * One stream of input records, whose shape is known before any is read.
 *
 * @param file the reader, where the records are just those of a data set
 * @param skipped how many records SKIPREC has dropped already
 * @param numbering from the count of the records so far, the number that the last has among those not yet skipped
 */
record Input(
        String name,
        Shape shape,
        Recfm recfm,
        Supplier<RecordCursor> records,
        Optional<RecordReader> file,
        long skipped,
        LongUnaryOperator numbering) {

    Input(String name, Shape shape, Recfm recfm, Supplier<RecordCursor> records, Optional<RecordReader> file) {
        this(name, shape, recfm, records, file, 0, LongUnaryOperator.identity());
    }

    /** VSAM has no RECFM, so the caller may say whether its records are to count as fixed or as variable. */
    static Input open(String name, Optional<Recfm.Kind> vsamType, Session session, Closer closer) {
        Dd dd = session.dds().find(name).orElseThrow(() -> DataException.missingDd(name));
        RecordReader reader = dd.read();
        closer.add(reader::close);
        RecordFormat format = reader.format();
        if (!format.isFixed() && !format.isVariable()) {
            throw new DataException(MessageId.BAD_ATTRIBUTES, name + " has RECFM=U, which cannot be sorted or copied");
        }
        if (Output.isVsam(dd)
                && vsamType.filter(type -> type != format.recfm().kind()).isPresent()) {
            return converted(name, reader);
        }
        Shape shape = new Shape(format.isVariable(), format.lrecl(), true);
        return new Input(name, shape, format.recfm(), () -> RecordCursor.of(reader), Optional.of(reader));
    }

    /** Fixed records gain an RDW; variable ones lose it, and are padded with binary zeros. */
    private static Input converted(String name, RecordReader reader) {
        int data = reader.format().maxData();
        Shape shape = reader.format().isFixed() ? Shape.variable(Shape.RDW + data) : Shape.fixed(data);
        byte[] buffer = new byte[shape.length()];
        RecordCursor records = new CurrentRecord(shape) {
            @Override
            public boolean next() {
                if (!reader.next()) {
                    return false;
                }
                System.arraycopy(reader.array(), reader.offset(), buffer, shape.dataOffset(), reader.length());
                Arrays.fill(buffer, shape.dataOffset() + reader.length(), buffer.length, (byte) 0);
                if (shape.variable()) {
                    Shape.describe(buffer, buffer.length);
                }
                accept(buffer, 0, buffer.length);
                return true;
            }
        };
        return new Input(name, shape, shape.variable() ? Recfm.VB : Recfm.FB, () -> records, Optional.empty());
    }

    /** The size of the data set, or 0 where that is not known. */
    long storedBytes() {
        return file.flatMap(RecordReader::extents).orElse(List.of()).stream()
                .mapToLong(Extent::length)
                .sum();
    }

    /** The same input, read through an exit. As in DFSORT, the exit does not see the records that SKIPREC drops. */
    Input through(Exit exit, long skip, Sink outputs, Sink discards) {
        RecordCursor all = records.get();
        long dropped = 0;
        while (dropped < skip && all.next()) {
            Abend.ifCancelled();
            dropped++;
        }
        RecordCursor changed = exit.beforeSort(all, outputs, discards);
        return new Input(name, shape, recfm, () -> changed, Optional.empty(), dropped, exit::inputNumber);
    }
}
