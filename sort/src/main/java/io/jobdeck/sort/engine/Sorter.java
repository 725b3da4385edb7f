package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.record.Extent;
import io.jobdeck.workfiles.record.RecordReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort of any number of records: add them, read {@link #sorted()}, and close the sorter, which ends its threads
 * and frees its work space whatever has happened. For use by one thread; interrupting that thread abends S222.
 */
public final class Sorter implements RecordSink, AutoCloseable {

    private static final long REPORT_BYTES = 1 << 20;

    private final RecordShape shape;
    private final SortKey key;
    private final @Nullable Sum sum;
    private final int minimumLength;
    private final Progress progress;
    private final MemoryPlan plan;
    private final WorkSpace workSpace;
    private final RunMaker runMaker;
    private final RunMerger merger;
    private @Nullable SumTable totals;
    private long records;
    private long bytes;
    private long expectedBytes;
    private long nextReport;
    private long sortedBytes;
    private long deliveredBytes;
    private int runs;

    public Sorter(RecordShape shape, SortKey key, SortResources resources) {
        this(shape, key, resources, null);
    }

    /** With a {@link Sum}, records with equal keys come out summed. */
    public Sorter(RecordShape shape, SortKey key, SortResources resources, @Nullable Sum sum) {
        this(shape, key, resources, sum, new WorkSpace(() -> WorkFile.create(resources.workDirectory(), shape)));
    }

    Sorter(RecordShape shape, SortKey key, SortResources resources, @Nullable Sum sum, WorkSpace workSpace) {
        this.shape = shape;
        this.key = key;
        this.sum = sum;
        this.minimumLength = Math.max(key.minimumRecordLength(), sum == null ? 0 : sum.minimumRecordLength());
        this.progress = resources.progress();
        this.plan = new MemoryPlan(resources.memoryBytes(), resources.threads(), shape, key.length());
        this.workSpace = workSpace;
        this.runMaker = new RunMaker(plan, key, workSpace);
        this.merger = new RunMerger(plan, key, workSpace, progress);
        this.totals = sum == null || sum.keepsDiscards() ? null : new SumTable(shape, key, sum, plan.tableBytes());
    }

    /** Says about how many bytes will be added, which helps to size the runs and to show progress. */
    public void expect(long inputBytes) {
        expectedBytes = inputBytes;
        runMaker.expect(inputBytes);
    }

    /** Adds a copy of a record. The first four bytes of a variable-length record are replaced by its RDW. */
    @Override
    public void accept(byte[] array, int offset, int length) {
        if (isToBeStored(array, offset, length, "the sort's input", records + 1)) {
            store(array, offset, length);
        }
    }

    /** Adds all records of a reader, straight from its files where it offers them, and returns their number. */
    public long addAll(String name, RecordReader reader) {
        List<Extent> extents = reader.extents().orElse(List.of());
        expect(bytes + extents.stream().mapToLong(Extent::length).sum());
        if (!canReadDirectly(reader, extents)) {
            return addAll(name, RecordCursor.of(reader));
        }
        long before = records;
        extents.forEach(extent -> ExtentSource.read(extent, runMaker, this::countRead));
        reader.consumed(records - before);
        return records - before;
    }

    /** Adds the remaining records of a cursor and returns their number. The sort's threads move the cursor in turn. */
    public long addAll(String name, RecordCursor cursor) {
        long before = records;
        CursorSource source = new CursorSource(name, cursor);
        while (totals != null && cursor.next()) {
            if (source.currentIsToBeStored()) {
                store(cursor.array(), cursor.offset(), cursor.length());
            }
        }
        if (totals == null) {
            runMaker.addAll(source);
        }
        return records - before;
    }

    /** Ends the input and gives the records in order. The cursor is valid until the sorter is closed. */
    public RecordCursor sorted() {
        storeTotals();
        List<Run> all = runMaker.finish();
        runs = all.size();
        RecordCursor cursor = new BlockCursor(merger.merge(all), shape, this::countDelivered);
        return sum == null ? cursor : sum.over(cursor, key);
    }

    public SortStatistics statistics() {
        return new SortStatistics(
                records, runMaker.chunksDealt(), runs, workSpace.bytesWritten(), merger.intermediatePasses());
    }

    @Override
    public void close() {
        runMaker.close();
        merger.close();
        workSpace.close();
    }

    /** Counts and checks a record, which messages call the one of that number in that input. */
    private boolean isToBeStored(byte[] array, int offset, int length, String input, long number) {
        records++;
        if (length < minimumLength) {
            throw SortFailure.shortRecord(input, number, length, minimumLength);
        }
        advance(length);
        if (sum == null) {
            return true;
        }
        // Totals are kept in a hash table until it can take no more; the sort then goes on from the totals so far.
        if (totals != null && totals.add(array, offset, length)) {
            return false;
        }
        storeTotals();
        sum.noteIfInvalid(array, offset, length, input, number);
        return true;
    }

    private void storeTotals() {
        if (totals != null) {
            totals.drainTo(this::store);
            totals = null;
        }
    }

    private void store(byte[] array, int offset, int length) {
        runMaker.chunkWithRoomFor(length).add(array, offset, length);
        sortedBytes += length;
    }

    private boolean canReadDirectly(RecordReader reader, List<Extent> extents) {
        return sum == null
                && !extents.isEmpty()
                && !shape.variable()
                && reader.format().isFixed()
                && reader.format().lrecl() == shape.maxLength()
                && shape.maxLength() >= minimumLength
                && extents.stream().allMatch(extent -> extent.length() % shape.maxLength() == 0);
    }

    private void countRead(int length) {
        records += length / shape.maxLength();
        sortedBytes += length;
        advance(length);
    }

    private void advance(int length) {
        bytes += length;
        if (bytes >= nextReport) {
            nextReport = bytes + REPORT_BYTES;
            Abend.ifCancelled();
            progress.at(Progress.Phase.READING, bytes, expectedBytes);
        }
    }

    private void countDelivered(int length) {
        deliveredBytes += length;
        progress.at(Progress.Phase.WRITING, deliveredBytes, sortedBytes);
    }

    /** The records of a cursor. It fills chunks only once there is no table of totals any more. */
    private final class CursorSource implements RunMaker.Source {
        private final String name;
        private final RecordCursor cursor;
        private long moves;
        private boolean waiting;

        CursorSource(String name, RecordCursor cursor) {
            this.name = name;
            this.cursor = cursor;
        }

        boolean currentIsToBeStored() {
            return isToBeStored(cursor.array(), cursor.offset(), cursor.length(), name, cursor.number(++moves));
        }

        @Override
        public boolean fill(Chunk chunk) {
            for (boolean more = waiting || cursor.next(); more; more = cursor.next()) {
                int length = cursor.length();
                if (!chunk.hasRoomFor(length) && chunk.size() > 0) {
                    waiting = true;
                    return true;
                }
                if (currentIsToBeStored()) {
                    chunk.add(cursor.array(), cursor.offset(), length);
                    sortedBytes += length;
                }
            }
            return false;
        }
    }
}
