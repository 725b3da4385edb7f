package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import io.jobdeck.sort.key.Words;
import java.util.function.LongFunction;

/**
 * One input of a merge, with an offset-value code for each record: where its key first differs from the one before, and
 * the five bytes there. Keys are made a batch at a time, which lets the cache misses of its records overlap.
 */
final class MergeInput {

    static final int BATCH = 32;
    static final int WORD_BYTES = 5;

    private final LongFunction<SortFailure> outOfSequence;
    private final int number;
    private final BlockSource source;
    private final RecordShape shape;
    private final SortKey key;
    private final int words;
    private final int stride;

    /** The first key is the last of the batch before. */
    private final byte[] keys;

    private final long[] codes = new long[BATCH];
    private byte[] data = {};
    private int end;
    private int offset;
    private int current;
    private int batchSize;
    private long recordsBefore;

    /** The failure is made from the count of the records up to the one that is out of sequence. */
    MergeInput(
            LongFunction<SortFailure> outOfSequence, int number, BlockSource source, RecordShape shape, SortKey key) {
        this.outOfSequence = outOfSequence;
        this.number = number;
        this.source = source;
        this.shape = shape;
        this.key = key;
        this.words = (key.length() + WORD_BYTES - 1) / WORD_BYTES;
        this.stride = words * WORD_BYTES;
        this.keys = new byte[(BATCH + 1) * stride + Long.BYTES];
    }

    /** Moves to the first record, whose code is relative to a key of binary zeros. */
    long start() {
        return nextBatch();
    }

    int length() {
        return shape.lengthAt(data, offset);
    }

    /** Copies the current record out, moves to the next and returns its code. */
    long moveTo(byte[] target, int to, int length) {
        System.arraycopy(data, offset, target, to, length);
        offset += length;
        return ++current < batchSize ? codes[current] : nextBatch();
    }

    int words() {
        return words;
    }

    /** Five bytes of the current key. */
    long word(int index) {
        return wordAt((current + 1) * stride + index * WORD_BYTES);
    }

    private long wordAt(int position) {
        return Words.get(keys, position) >>> (8 * (Long.BYTES - WORD_BYTES));
    }

    private long nextBatch() {
        System.arraycopy(keys, batchSize * stride, keys, 0, stride);
        recordsBefore += batchSize;
        if (offset == end) {
            Block block = source.next();
            data = block.data();
            end = block.size();
            offset = 0;
        }
        current = 0;
        batchSize = encodeKeys();
        for (int i = 0; i < batchSize; i++) {
            codes[i] = code(i);
        }
        return batchSize == 0 ? LoserTree.exhausted(number) : codes[0];
    }

    private int encodeKeys() {
        int count = 0;
        for (int position = offset; position < end && count < BATCH; count++) {
            int length = shape.lengthAt(data, position);
            key.encode(data, position, length, keys, (count + 1) * stride);
            position += length;
        }
        return count;
    }

    private long code(int record) {
        int previous = record * stride;
        for (int index = 0; index < words; index++, previous += WORD_BYTES) {
            long before = wordAt(previous);
            long value = wordAt(previous + stride);
            if (value > before) {
                return LoserTree.code(words - index, value, number);
            }
            if (value < before) {
                throw outOfSequence.apply(recordsBefore + record + 1);
            }
        }
        return LoserTree.duplicate(number);
    }
}
