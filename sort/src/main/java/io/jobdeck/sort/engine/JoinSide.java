package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import io.jobdeck.workfiles.dd.Abend;
import java.util.Arrays;

/** One input of a {@link Join}: records in the order of their key, which is checked unless NOSEQCK says otherwise. */
public final class JoinSide {

    private final SortedInput input;
    private final SortKey key;
    private final boolean checkSequence;
    private byte[] currentKey;
    private byte[] previousKey;
    private long count;
    private boolean ended;

    public JoinSide(SortedInput input, SortKey key, boolean checkSequence) {
        this.input = input;
        this.key = key;
        this.checkSequence = checkSequence;
        this.currentKey = new byte[key.length()];
        this.previousKey = new byte[key.length()];
    }

    RecordCursor records() {
        return input.records();
    }

    boolean hasEnded() {
        return ended;
    }

    byte[] currentKey() {
        return currentKey;
    }

    boolean isAt(byte[] wanted) {
        return !ended && Arrays.equals(currentKey, wanted);
    }

    void advance() {
        RecordCursor records = input.records();
        ended = !records.next();
        if (ended) {
            return;
        }
        Abend.ifCancelled();
        input.requireFields(key, ++count);
        byte[] unused = previousKey;
        previousKey = currentKey;
        currentKey = unused;
        key.encode(records.array(), records.offset(), records.length(), currentKey, 0);
        if (checkSequence && Arrays.compareUnsigned(previousKey, currentKey) > 0) {
            throw SortFailure.outOfSequence(input.name(), records.number(count));
        }
    }
}
