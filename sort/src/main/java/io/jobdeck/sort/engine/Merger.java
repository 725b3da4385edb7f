package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import java.util.ArrayList;
import java.util.List;

/** The MERGE statement: a stable merge on the caller's thread that checks the sequence of each input. */
public final class Merger {

    private static final int BUFFER_BYTES = 64 << 10;
    private static final int BUFFER_RECORDS = 1024;

    private Merger() {}

    /** Of equal records, those of the earlier input come first. Closing the inputs is left to the caller. */
    public static RecordCursor merge(List<SortedInput> inputs, RecordShape shape, SortKey key) {
        if (inputs.isEmpty() || inputs.size() > LoserTree.MAX_INPUTS) {
            throw new IllegalArgumentException("a merge has 1 to " + LoserTree.MAX_INPUTS + " inputs");
        }
        int bufferBytes = Math.max(BUFFER_BYTES, shape.maxLength());
        List<MergeInput> players = new ArrayList<>();
        for (SortedInput input : inputs) {
            InputFiller filler = new InputFiller(input, shape, key);
            players.add(new MergeInput(filler::outOfSequence, players.size(), filler.through(bufferBytes), shape, key));
        }
        return new BlockCursor(new LoserTree(players).through(bufferBytes), shape);
    }

    private static final class InputFiller implements BlockFiller {
        private final SortedInput input;
        private final RecordShape shape;
        private final SortKey key;

        /** Those of the latest records, since the merge finds a fault only after a buffer has been filled. */
        private final long[] numbers = new long[BUFFER_RECORDS];

        private long count;
        private boolean ended;

        InputFiller(SortedInput input, RecordShape shape, SortKey key) {
            this.input = input;
            this.shape = shape;
            this.key = key;
        }

        @Override
        public int fill(byte[] buffer) {
            RecordCursor records = input.records();
            int filled = 0;
            for (long last = count + BUFFER_RECORDS;
                    !ended && count < last && buffer.length - filled >= shape.maxLength(); ) {
                ended = !records.next();
                if (!ended) {
                    input.requireFields(key, ++count);
                    numbers[(int) (count % BUFFER_RECORDS)] = records.number(count);
                    shape.copy(records.array(), records.offset(), records.length(), buffer, filled);
                    filled += records.length();
                }
            }
            return filled;
        }

        SortFailure outOfSequence(long moves) {
            return SortFailure.outOfSequence(input.name(), numbers[(int) (moves % BUFFER_RECORDS)]);
        }
    }
}
