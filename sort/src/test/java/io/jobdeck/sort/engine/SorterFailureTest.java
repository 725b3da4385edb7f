package io.jobdeck.sort.engine;

import static io.jobdeck.sort.engine.Records.characters;
import static io.jobdeck.sort.engine.Records.drain;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jobdeck.sort.record.CurrentRecord;
import io.jobdeck.sort.record.Shape;
import io.jobdeck.workfiles.dd.Abend;
import io.jobdeck.workfiles.number.Binary;
import io.jobdeck.workfiles.record.RecordFiles;
import io.jobdeck.workfiles.record.RecordFormat;
import io.jobdeck.workfiles.record.RecordWriter;
import io.jobdeck.workfiles.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a sort ends, it leaves no work file, open or not, and no thread. */
class SorterFailureTest {

    private static final RecordShape SHAPE = RecordShape.fixed(100);
    private static final RecordFormat FORMAT = RecordFormat.fixed(100);

    private final Collection<FileChannel> opened = new ConcurrentLinkedQueue<>();
    private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

    @TempDir
    Path folder;

    @AfterEach
    void nothingIsLeft() {
        assertThat(opened).noneMatch(FileChannel::isOpen);
        assertThat(workers)
                .filteredOn(thread -> !thread.equals(Thread.currentThread()))
                .noneMatch(Thread::isAlive);
    }

    @Test
    void reportsAFullDisk() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        try (Sorter sorter = sorter(() -> full)) {
            assertThatThrownBy(() -> drain(filled(sorter).sorted()))
                    .isInstanceOfSatisfying(
                            SortFailure.class,
                            failure -> assertThat(failure.kind()).isEqualTo(SortFailure.Kind.WORK_SPACE))
                    .hasMessageContaining(folder.toString());
        }
        assertThat(opened).isNotEmpty();
    }

    @Test
    void reportsAWorkDirectoryThatCannotBeMade() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        try (Sorter sorter =
                new Sorter(SHAPE, characters(0, 10), SortResources.in(file).withMemory(1 << 20))) {
            assertThatThrownBy(() -> filled(sorter).sorted())
                    .isInstanceOf(SortFailure.class)
                    .hasMessageContaining("in the way");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noticesADamagedWorkFile(boolean presorted) throws IOException {
        try (Sorter sorter = filled(sorter(this::newFile), presorted)) {
            FileChannel file = opened.iterator().next();
            ByteBuffer payload = ByteBuffer.allocate(1);
            file.read(payload, 50);
            file.write(ByteBuffer.wrap(new byte[] {(byte) ~payload.get(0)}), 50);

            assertThatThrownBy(() -> drain(sorter.sorted())).hasMessageContaining("does not hold what was written");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void abendsWhenCancelled(boolean whileWriting) {
        try (Sorter sorter = filled(sorter(this::newFile))) {
            RecordCursor sorted = whileWriting ? sorter.sorted() : null;
            Thread.currentThread().interrupt();

            assertThatThrownBy(
                            () -> drain(sorted != null ? sorted : filled(sorter).sorted()))
                    .isInstanceOfSatisfying(
                            Abend.class, abend -> assertThat(abend.code()).isEqualTo("S222"));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void reportsAFullDiskToWhicheverThreadMeetsIt() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        Thread caller = Thread.currentThread();
        try (Sorter sorter = sorter(() -> Thread.currentThread().equals(caller) ? newFile() : full)) {
            assertThatThrownBy(() -> sorter.addAll("IN", endlessRecords(() -> {})))
                    .isInstanceOfSatisfying(
                            SortFailure.class,
                            failure -> assertThat(failure.kind()).isEqualTo(SortFailure.Kind.WORK_SPACE));
        }
    }

    @Test
    void readsNoFurtherOnceTheInputHasFailedOnAnotherThread() {
        Thread caller = Thread.currentThread();
        AtomicInteger readsSinceFault = new AtomicInteger();
        RecordCursor records = endlessRecords(() -> {
            if (readsSinceFault.get() > 0 || !Thread.currentThread().equals(caller)) {
                throw new InputException("fault " + readsSinceFault.incrementAndGet());
            }
        });
        try (Sorter sorter = sorter(this::newFile)) {
            assertThatThrownBy(() -> sorter.addAll("IN", records)).hasMessage("fault 1");
        }
        assertThat(readsSinceFault).hasValue(1);
    }

    @Test
    void abendsWhenCancelledWhileAnotherThreadReads() {
        Thread caller = Thread.currentThread();
        RecordCursor records = endlessRecords(() -> {
            if (!Thread.currentThread().equals(caller)) {
                caller.interrupt();
            }
        });
        try (Sorter sorter = sorter(this::newFile)) {
            assertThatThrownBy(() -> sorter.addAll("IN", records)).isInstanceOf(Abend.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void reportsAFullDiskUnderTheOutput() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        try (Sorter sorter = filled(sorter(this::newFile));
                RecordWriter out = RecordFiles.write("OUT", FileChannel.open(full, WRITE), FORMAT)) {
            assertThatThrownBy(() -> sorter.sorted().writeTo(out))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("while writing OUT: No space left");
        }
    }

    @Test
    void abendsWhenCancelledWhileItWritesAFile() throws IOException {
        Thread caller = Thread.currentThread();
        Progress cancelling = (phase, done, total) -> {
            if (phase == Progress.Phase.WRITING) {
                caller.interrupt();
            }
        };
        SortResources resources =
                SortResources.in(folder).withMemory(2 << 20).withThreads(2).withProgress(cancelling);
        try (Sorter sorter = filled(new Sorter(SHAPE, characters(0, 10), resources));
                RecordWriter out = RecordFiles.write("OUT", FileChannel.open(newFile(), WRITE), FORMAT)) {
            assertThatThrownBy(() -> sorter.sorted().writeTo(out)).isInstanceOf(Abend.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void givesBackWorkSpaceAsItDelivers() {
        try (Sorter sorter = filled(sorter(this::newFile))) {
            RecordCursor sorted = sorter.sorted();
            for (int i = 0; i < 30_000; i++) {
                assertThat(sorted.next()).isTrue();
            }
            assertThat(opened).anyMatch(file -> !file.isOpen());
        }
    }

    @Test
    void canBeClosedBeforeAllIsRead() {
        try (Sorter sorter = filled(sorter(this::newFile))) {
            assertThat(sorter.sorted().next()).isTrue();
        }
    }

    private Path newFile() throws IOException {
        return Files.createTempFile(folder, "work", "");
    }

    private Sorter sorter(Callable<Path> workFile) {
        WorkSpace workSpace = new WorkSpace(() -> {
            try {
                FileChannel channel = FileChannel.open(workFile.call(), READ, WRITE);
                opened.add(channel);
                workers.add(Thread.currentThread());
                return new WorkFile(folder, channel, SHAPE);
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        });
        return new Sorter(
                SHAPE,
                characters(0, 10),
                SortResources.in(folder).withMemory(2 << 20).withThreads(2),
                null,
                workSpace);
    }

    private static Sorter filled(Sorter sorter) {
        return filled(sorter, false);
    }

    private static Sorter filled(Sorter sorter, boolean presorted) {
        Random random = new Random(1);
        byte[] record = new byte[SHAPE.maxLength()];
        for (int i = 0; i < 40_000; i++) {
            Binary.put(presorted ? i : random.nextLong(), record, 0, 8);
            sorter.accept(record, 0, record.length);
        }
        return sorter;
    }

    private static RecordCursor endlessRecords(Runnable beforeEach) {
        Random random = new Random(1);
        byte[] record = new byte[SHAPE.maxLength()];
        return new CurrentRecord(Shape.fixed(record.length)) {
            @Override
            public boolean next() {
                beforeEach.run();
                Binary.put(random.nextLong(), record, 0, 8);
                accept(record, 0, record.length);
                return true;
            }
        };
    }
}
