package io.jobdeck.sort.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Joins successive runs whose keys do not overlap into one, so that sorted or reversed input needs no merge. */
final class RunChains {

    /** A run with its size and its first and last key. */
    @SuppressWarnings("ArrayRecordComponent") // never compared as a whole
    record Link(Run run, int bytes, byte[] lowest, byte[] highest) {}

    private final List<Deque<Link>> chains = new ArrayList<>();

    /** Of equal keys the later must stay behind, so a run goes in front only if all its keys are lower. */
    void add(Link link) {
        Deque<Link> chain = chains.isEmpty() ? null : chains.get(chains.size() - 1);
        if (chain != null
                && Arrays.compareUnsigned(link.lowest(), chain.getLast().highest()) >= 0) {
            chain.addLast(link);
        } else if (chain != null
                && Arrays.compareUnsigned(link.highest(), chain.getFirst().lowest()) < 0) {
            chain.addFirst(link);
        } else {
            chains.add(new ArrayDeque<>(List.of(link)));
        }
    }

    List<Run> runs(int threads) {
        return chains.stream()
                .<Run>map(links -> bufferBytes -> new Chain(links, bufferBytes, threads))
                .toList();
    }

    /** Reads its runs one after another, and forgets each as it goes. */
    private static final class Chain implements BlockSource {
        private final Deque<Link> links;
        private final int bufferBytes;
        private final int threads;
        private BlockSource current = () -> Block.END;
        private long claimedBytes;

        Chain(Deque<Link> links, int bufferBytes, int threads) {
            this.links = links;
            this.bufferBytes = bufferBytes;
            this.threads = threads;
        }

        @Override
        public Block next() {
            Block block = current.next();
            while (block.isEnd() && !links.isEmpty()) {
                current = links.remove().run().open(bufferBytes);
                block = current.next();
            }
            return block;
        }

        @Override
        public void deliverTo(BlockSink sink, long start) {
            Crew.repeat(Collections.nCopies(threads, () -> deliverOne(sink, start)));
        }

        private boolean deliverOne(BlockSink sink, long start) {
            Link link;
            long place;
            synchronized (this) {
                link = links.poll();
                if (link == null) {
                    return false;
                }
                place = start + claimedBytes;
                claimedBytes += link.bytes();
            }
            link.run().open(bufferBytes).deliverTo(sink, place);
            return true;
        }
    }
}
