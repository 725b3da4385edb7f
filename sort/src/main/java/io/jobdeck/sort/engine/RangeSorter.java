package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The records of a {@link Distribution} in key order. Each thread collects one batch of ranges after another and sorts it. */
final class RangeSorter implements BlockSource {

    /** Neighbouring ranges that are sorted together, and the bytes that they take up among all the records. */
    record Batch(int fromRange, int toRange, long start, long end) {}

    private final List<Batch> batches;
    private final List<Pile> piles;
    private final ChunkLimits limits;
    private final MemoryPlan plan;
    private final SortKey key;
    private final List<BlockSource> shares = new ArrayList<>();
    private int current;
    private long delivered;

    /** No batch is empty, and each fits the limits. */
    RangeSorter(List<Batch> batches, List<Pile> piles, ChunkLimits limits, MemoryPlan plan, SortKey key) {
        this.batches = batches;
        this.piles = piles;
        this.limits = limits;
        this.plan = plan;
        this.key = key;
    }

    /** The other threads sort ahead of the reader, and take the batches in turn. */
    @Override
    public Block next() {
        if (current == batches.size()) {
            return Block.END;
        }
        int threads = Math.max(1, plan.lanes() - 1);
        while (shares.size() < threads) {
            shares.add(plan.stream(new Share(shares.size(), threads)));
        }
        Block block = shares.get(current % threads).next();
        delivered += block.size();
        if (delivered == batches.get(current).end()) {
            current++;
        }
        return block;
    }

    /** The place of each batch is known, so no thread waits for another. */
    @Override
    public void deliverTo(BlockSink sink, long start) {
        AtomicInteger next = new AtomicInteger(current);
        current = batches.size();
        Crew.repeat(Stream.generate(() -> delivery(next, sink, start))
                .limit(plan.lanes())
                .toList());
    }

    private BooleanSupplier delivery(AtomicInteger next, BlockSink sink, long start) {
        BatchSorter sorter = new BatchSorter();
        BlockSource blocks = sorter.records.through(plan.writeBytes());
        return () -> {
            int number = next.getAndIncrement();
            if (number >= batches.size()) {
                return false;
            }
            sorter.sort(batches.get(number));
            blocks.deliverTo(sink, start + batches.get(number).start());
            return true;
        };
    }

    @Override
    public void close() {
        shares.forEach(BlockSource::close);
    }

    private final class BatchSorter {
        private final Chunk chunk = new Chunk(plan.shape(), key);
        private final SortedChunk records = new SortedChunk(chunk);

        void sort(Batch batch) {
            chunk.reset(limits, false);
            for (Pile pile : piles) {
                pile.moveTo(chunk, batch.fromRange(), batch.toRange());
            }
            records.sort();
        }
    }

    /** The batches of one thread. No block holds records of two. */
    private final class Share implements BlockFiller {
        private final BatchSorter sorter = new BatchSorter();
        private final int distance;
        private int next;

        Share(int first, int distance) {
            this.next = first;
            this.distance = distance;
        }

        @Override
        public int fill(byte[] buffer) {
            if (sorter.records.bytesLeft() == 0 && next < batches.size()) {
                sorter.sort(batches.get(next));
                next += distance;
            }
            return sorter.records.fill(buffer);
        }
    }
}
