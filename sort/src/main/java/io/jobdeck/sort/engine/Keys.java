package io.jobdeck.sort.engine;

import java.util.Arrays;

/** Normalized keys that lie end to end in an array, which has eight spare bytes after the last. */
@SuppressWarnings("ArrayRecordComponent") // a view of a shared buffer, never compared
record Keys(byte[] data, int count, int length) {

    byte[] copy(int index) {
        return Arrays.copyOfRange(data, index * length, (index + 1) * length);
    }
}
