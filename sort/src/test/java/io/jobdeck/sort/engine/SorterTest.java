package io.jobdeck.sort.engine;

import static io.jobdeck.sort.engine.Records.assertSame;
import static io.jobdeck.sort.engine.Records.characters;
import static io.jobdeck.sort.engine.Records.drain;
import static io.jobdeck.sort.engine.Records.joined;
import static io.jobdeck.sort.engine.Records.sort;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jobdeck.workfiles.record.ConcatenatedReader;
import io.jobdeck.workfiles.record.RecordFiles;
import io.jobdeck.workfiles.record.RecordFormat;
import io.jobdeck.workfiles.record.RecordReader;
import io.jobdeck.workfiles.record.StoredWriter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the engine against the JDK's stable sort of lists. */
class SorterTest {

    /** Gives a thread chunks of a few thousand records, enough for a sample. */
    private static final long SMALL_LANE = 1536 << 10;

    private enum Way {
        RECORD_BY_RECORD,
        CURSOR_TO_CURSOR,
        FILES_TO_FILE
    }

    @TempDir
    Path folder;

    @TempDir
    Path files;

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, 9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sortsStablyInAnyAmountOfMemory(int seed) {
        Random random = new Random(seed * 7919L);
        Sample sample = Sample.any(random, 2000 + random.nextInt(1000));
        switch (seed % 5) {
            case 0 -> sample.records.sort(sample::compare);
            case 1 -> sample.records.sort(Collections.reverseOrder(sample::compare));
            default -> {}
        }

        assertThat(check(sample, 1 << 28, 2, wayFor(seed)).workBytes()).isZero();
        assertThat(check(sample, 2048 + random.nextInt(2048), 1, wayFor(seed)).workBytes())
                .isPositive();
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void mergesInSeveralPassesWhenMemoryIsTiny(int seed) {
        Random random = new Random(seed * 7919L);
        Sample sample = Sample.varied(random, 2000 + random.nextInt(1000));
        SortStatistics statistics = check(sample, 2048 + random.nextInt(2048), 1, wayFor(seed));

        assertThat(statistics.intermediatePasses()).isGreaterThanOrEqualTo(2);
        assertThat(statistics.workBytes()).isGreaterThan(2 * sample.bytes());
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void dealsRandomInputIntoKeyRangesAndNeedsNoMerge(int seed) {
        Sample sample = Sample.varied(new Random(seed * 7919L), 30_000);
        int threads = 1 + seed % 4;
        SortStatistics statistics = check(sample, threads * SMALL_LANE, threads, wayFor(seed));

        assertThat(statistics.dealtChunks()).isGreaterThan(1);
        assertThat(statistics.runs()).isOne();
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void mergesWhatFollowsOnceTheKeyRangesSuitNoLonger(int seed) {
        Sample sample = Sample.varied(new Random(seed * 7919L), 30_000);
        sample.records.addAll(20_000, Collections.nCopies(10_000, sample.records.get(0)));
        int threads = 1 + seed % 4;
        SortStatistics statistics = check(sample, threads * SMALL_LANE, threads, wayFor(seed));

        assertThat(statistics.dealtChunks()).isPositive();
        assertThat(statistics.runs()).isGreaterThan(1);
    }

    @Test
    void takesKeyRangesThatOutgrowTheMemoryThroughSeveralMergePasses() {
        SortStatistics statistics = check(new Sample(new Random(3), 250_000, 3, 256), 400_000, 1, Way.FILES_TO_FILE);

        assertThat(statistics.dealtChunks()).isGreaterThan(8);
        assertThat(statistics.intermediatePasses()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 3", "3, 8"})
    void mergesInputWithFewKeysOnSeveralThreads(int seed, int threads) {
        Random random = new Random(seed * 7919L);
        Sample sample = Sample.varied(random, 100_000);
        List<byte[]> models = List.copyOf(sample.records.subList(0, 5));
        sample.records.replaceAll(record -> Sample.numberedLike(record, models.get(random.nextInt(models.size()))));

        assertThat(check(sample, threads * SMALL_LANE / 2, threads, wayFor(seed))
                        .runs())
                .isGreaterThan(threads);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, false", "1, true", "2, true", "3, true"})
    void needsNoMergeForSortedOrReversedInput(int seed, boolean reversed) {
        Sample sample = new Sample(new Random(seed * 7919L), 40_000, 8, 256);
        sample.records.sort(reversed ? Collections.reverseOrder(sample::compare) : sample::compare);
        SortStatistics statistics = check(sample, 2 * SMALL_LANE, 2, wayFor(seed));

        assertThat(statistics.workBytes()).isPositive();
        assertThat(statistics.dealtChunks()).isZero();
        assertThat(statistics.runs()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsSeveralChunksInMemoryAndSpillsOnlyTheRest(boolean presorted) {
        Sample sample = Sample.varied(new Random(8), 60_000);
        if (presorted) {
            sample.records.subList(0, 30_000).sort(sample::compare);
        }
        long bytes = sample.bytes();

        assertThat(check(sample, 3 * bytes, 8, Way.FILES_TO_FILE).workBytes()).isStrictlyBetween(0L, bytes * 3 / 4);
        SortStatistics roomy = check(sample, 6 * bytes, 8, Way.FILES_TO_FILE);
        assertThat(roomy.workBytes()).isZero();
        assertThat(presorted ? roomy.runs() : roomy.dealtChunks()).isGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 64, 65})
    void sortsFewRecords(int count) {
        Sample sample = Sample.any(new Random(count), count);
        for (Way way : Way.values()) {
            assertThat(check(sample, 1 << 20, 2, way).records()).isEqualTo(count);
            assertThat(check(sample, 1, 1, way).records()).isEqualTo(count);
        }
    }

    @Test
    void sortsNothingByALongKey() {
        try (Sorter sorter = new Sorter(RecordShape.fixed(80), characters(0, 40), SortResources.in(folder))) {
            assertThat(sorter.sorted().next()).isFalse();
        }
    }

    @Test
    void sortsKeysThatDifferOnlyAtTheEndOfFourThousandBytes() {
        Random random = new Random(7);
        List<byte[]> records = Stream.generate(() -> {
                    byte[] record = new byte[4092];
                    record[random.nextInt(record.length)] = 1;
                    record[record.length - 1] = (byte) random.nextInt();
                    return record;
                })
                .limit(300)
                .toList();
        try (Sorter sorter = new Sorter(
                RecordShape.fixed(4092),
                characters(0, 4092),
                SortResources.in(folder).withMemory(1 << 20))) {
            assertSame(
                    sort(sorter, records),
                    records.stream().sorted(Arrays::compareUnsigned).toList());
        }
    }

    @Test
    void reportsItsPhasesInOrderAndAllBytesAsWritten() {
        Sample sample = Sample.varied(new Random(1), 60_000);
        List<Progress.Phase> phases = new ArrayList<>();
        List<Long> left = new ArrayList<>();
        Progress listener = (phase, done, total) -> {
            phases.add(phase);
            left.add(total - done);
        };
        check(sample, resources(2 * SMALL_LANE, 2).withProgress(listener), Way.FILES_TO_FILE);

        assertThat(phases).isSorted().contains(Progress.Phase.READING, Progress.Phase.WRITING);
        assertThat(left).last().isEqualTo(0L);
    }

    @Test
    void namesARecordThatIsTooShortForItsKey() {
        try (Sorter sorter = new Sorter(RecordShape.variable(20), characters(4, 4), SortResources.in(folder))) {
            assertThatThrownBy(() -> sort(sorter, List.of(new byte[8], new byte[7])))
                    .isInstanceOfSatisfying(
                            SortFailure.class,
                            failure -> assertThat(failure.kind()).isEqualTo(SortFailure.Kind.SHORT_RECORD))
                    .hasMessageContainingAll("record 2", "has 7 bytes", "byte 8", "VLSHRT");
        }
    }

    private static Way wayFor(int seed) {
        return Way.values()[seed % Way.values().length];
    }

    private SortResources resources(long memory, int threads) {
        return SortResources.in(folder).withMemory(memory).withThreads(threads);
    }

    private SortStatistics check(Sample sample, long memory, int threads, Way way) {
        return check(sample, resources(memory, threads), way);
    }

    private SortStatistics check(Sample sample, SortResources resources, Way way) {
        SortStatistics statistics;
        try (Sorter sorter = new Sorter(sample.shape, sample.key(), resources)) {
            List<byte[]> actual = switch (way) {
                case RECORD_BY_RECORD -> sort(sorter, sample.records);
                case CURSOR_TO_CURSOR -> throughCursors(sorter, sample);
                case FILES_TO_FILE -> throughFiles(sorter, sample);
            };
            assertSame(actual, sample.sorted());
            statistics = sorter.statistics();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        assertThat(folder).isEmptyDirectory();
        return statistics;
    }

    private static List<byte[]> throughCursors(Sorter sorter, Sample sample) {
        assertThat(sorter.addAll("IN", Records.cursor(sample.records, sample.format())))
                .isEqualTo(sample.records.size());
        RecordCursor sorted = sorter.sorted();
        List<byte[]> records = drain(sorted);
        assertThat(sorted.next()).isFalse();
        return records;
    }

    /** Reads two files as one, and writes behind a record that is there already. */
    private List<byte[]> throughFiles(Sorter sorter, Sample sample) throws IOException {
        int count = sample.records.size();
        RecordFormat format = sample.format();
        Path first = Files.write(files.resolve("first"), joined(sample.records.subList(0, count / 3)));
        Path second = Files.write(files.resolve("second"), joined(sample.records.subList(count / 3, count)));
        Path output = Files.createTempFile(files, "output", "");
        try (RecordReader in = ConcatenatedReader.of(
                        "IN", List.of(RecordFiles.read(first, format), RecordFiles.read(second, format)));
                StoredWriter out = RecordFiles.write("OUT", FileChannel.open(output, WRITE), format)) {
            out.write(new byte[format.maxData()]);
            assertThat(sorter.addAll("IN", in)).isEqualTo(count);
            assertThat(sorter.sorted().writeTo(out)).isEqualTo(count);
            assertThat(out.records()).isEqualTo(count + 1);
        }
        try (RecordCursor written = RecordCursor.of(RecordFiles.read(output, format))) {
            assertThat(written.next()).isTrue();
            return drain(written);
        }
    }
}
