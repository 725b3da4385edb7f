package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;

/** Records that should already be in order, with the name that messages give them. */
public record SortedInput(String name, RecordCursor records) {

    void requireFields(SortKey key, long moves) {
        if (records.length() < key.minimumRecordLength()) {
            throw SortFailure.shortRecord(name, records.number(moves), records.length(), key.minimumRecordLength());
        }
    }
}
