package io.jobdeck.sort.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.jobdeck.sort.key.Collation;
import io.jobdeck.sort.key.KeyField;
import io.jobdeck.sort.key.KeyFormat;
import io.jobdeck.sort.key.SortKey;
import io.jobdeck.workfiles.codepage.CodePage;
import io.jobdeck.workfiles.number.Binary;
import io.jobdeck.workfiles.record.RecordFiles;
import io.jobdeck.workfiles.record.RecordFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Records in lists, for the tests of the engine. */
final class Records {

    static final CodePage PAGE = CodePage.DEFAULT;
    static final Collation STANDARD = Collation.standard(PAGE);

    private Records() {}

    static SortKey characters(int offset, int length) {
        return SortKey.of(List.of(KeyField.ascending(offset, length, KeyFormat.CH)), STANDARD);
    }

    static byte[] withRdw(byte[] record) {
        Binary.put((long) record.length << 16, record, 0, RecordFormat.RDW);
        return record;
    }

    static List<byte[]> sort(Sorter sorter, List<byte[]> records) {
        records.forEach(record -> sorter.accept(record, 0, record.length));
        return drain(sorter.sorted());
    }

    static RecordCursor cursor(List<byte[]> records, RecordFormat format) {
        return RecordCursor.of(RecordFiles.read("IN", new ByteArrayInputStream(joined(records)), format));
    }

    static List<byte[]> drain(RecordCursor cursor) {
        List<byte[]> records = new ArrayList<>();
        cursor.drainTo((array, offset, length) -> records.add(Arrays.copyOfRange(array, offset, offset + length)));
        return records;
    }

    static byte[] joined(List<byte[]> records) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        records.forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Compares at once what AssertJ would compare byte by byte. */
    static void assertSame(List<byte[]> actual, List<byte[]> expected) {
        assertThat(actual.size()).isEqualTo(expected.size());
        assertThat(Arrays.mismatch(joined(actual), joined(expected)))
                .as("first differing byte")
                .isEqualTo(-1);
    }

    /** Fixed records, one for each word. */
    static SortedInput words(String name, int length, List<String> words) {
        byte[] bytes = PAGE.encode(String.join("", words));
        return new SortedInput(
                name,
                RecordCursor.of(RecordFiles.read(name, new ByteArrayInputStream(bytes), RecordFormat.fixed(length))));
    }
}
