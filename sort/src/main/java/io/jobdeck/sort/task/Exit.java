package io.jobdeck.sort.task;

import io.jobdeck.sort.engine.RecordCursor;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.outfil.Output;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.sort.record.Sink;
import java.util.List;

/** What a calling program does with the records on their way in and out, as the exits E15 and E35 do. */
public interface Exit {

    Exit NONE = new Exit() {};

    /** Compiles for the records as they are read and as they leave OUTREC; gives the shape that goes to the outputs. */
    default Shape compile(Shape input, Shape ordered, Scope scope) {
        return ordered;
    }

    /** Whether records are discarded as they were read, and not as they would have been written. */
    default boolean discardsInput() {
        return false;
    }

    /** Data sets that the exit writes itself. The task opens them, and keeps or drops them with its own. */
    default List<Output> outputs() {
        return List.of();
    }

    /** Whether the records are to pass {@link #beforeSort}, which keeps the engine from reading the file itself. */
    default boolean takesInput() {
        return false;
    }

    default RecordCursor beforeSort(RecordCursor input, Sink outputs, Sink discards) {
        return input;
    }

    /** Which of the records that {@link #beforeSort} took it gave last, when it has given so many. */
    default long inputNumber(long given) {
        return given;
    }

    default Sink afterSort(Sink outputs, Sink discards) {
        return outputs::accept;
    }
}
