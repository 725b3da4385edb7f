package io.jobdeck.sort.task;

import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.engine.RecordView;
import io.jobdeck.sort.key.SortKey;
import io.jobdeck.sort.record.DataException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds a record that is too short or out of sequence while its number in the data set is known. The engine would find it
 * too, but it counts only the records that reach it.
 */
final class KeyCheck {

    private final int minimumLength;
    private final @Nullable SortKey sequence;
    private byte[] current;
    private byte[] previous;

    /** Without a key, the records may come in any order. */
    KeyCheck(int minimumLength, @Nullable SortKey sequence) {
        this.minimumLength = minimumLength;
        this.sequence = sequence;
        this.current = new byte[sequence == null ? 0 : sequence.length()];
        this.previous = current.clone();
    }

    void require(RecordView record, Supplier<String> position) {
        if (record.length() < minimumLength) {
            throw new DataException(
                    MessageId.SORT_FAILED,
                    position.get() + " has " + record.length()
                            + " bytes, but its control or summary fields end at byte " + minimumLength
                            + "; OPTION VLSHRT allows that");
        }
        if (sequence != null && descends(sequence, record)) {
            throw new DataException(MessageId.SORT_FAILED, position.get() + " is out of sequence");
        }
    }

    private boolean descends(SortKey key, RecordView record) {
        byte[] unused = previous;
        previous = current;
        current = unused;
        key.encode(record.array(), record.offset(), record.length(), current, 0);
        return Arrays.compareUnsigned(previous, current) > 0;
    }
}
