package io.jobdeck.sort.engine;

import io.jobdeck.workfiles.record.RecordReader;
import io.jobdeck.workfiles.record.RecordWriter;

/** A cursor over records as the engine sees them: a variable-length record starts with its RDW. */
public interface RecordCursor extends RecordView, AutoCloseable {

    /** Shows the records of a reader with their RDW. Closing the cursor closes the reader. */
    static RecordCursor of(RecordReader reader) {
        return new ReaderCursor(reader);
    }

    RecordShape shape();

    /** Moves to the next record; false at the end. */
    boolean next();

    /** The number that messages give the record reached by so many moves: more, if the cursor leaves records out. */
    default long number(long moves) {
        return moves;
    }

    /** Gives the remaining records to a sink and returns their number. */
    default long drainTo(RecordSink sink) {
        long records = 0;
        for (; next(); records++) {
            sink.accept(array(), offset(), length());
        }
        return records;
    }

    /** Writes the remaining records, straight into the writer's file where it has one, and returns their number. */
    default long writeTo(RecordWriter writer) {
        int header = shape().header();
        return drainTo((array, offset, length) -> writer.write(array, offset + header, length - header));
    }

    @Override
    default void close() {}
}
