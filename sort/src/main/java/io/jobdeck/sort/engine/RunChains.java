package io.jobdeck.sort.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Joins successive runs whose keys do not overlap into one, so that sorted or reversed input needs no merge. */
final class RunChains {

    /** A run with its first and last key. */
    @SuppressWarnings("ArrayRecordComponent") // never compared as a whole
    record Link(Run run, byte[] lowest, byte[] highest) {}

    private final List<Deque<Run>> chains = new ArrayList<>();
    private byte[] lowest = {};
    private byte[] highest = {};

    /** Of equal keys the later must stay behind, so a run goes in front only if all its keys are lower. */
    void add(Link link) {
        if (!chains.isEmpty() && Arrays.compareUnsigned(link.lowest(), highest) >= 0) {
            chains.get(chains.size() - 1).addLast(link.run());
            highest = link.highest();
        } else if (!chains.isEmpty() && Arrays.compareUnsigned(link.highest(), lowest) < 0) {
            chains.get(chains.size() - 1).addFirst(link.run());
            lowest = link.lowest();
        } else {
            chains.add(new ArrayDeque<>(List.of(link.run())));
            lowest = link.lowest();
            highest = link.highest();
        }
    }

    List<Run> runs() {
        return chains.stream().map(RunChains::oneAfterAnother).toList();
    }

    private static Run oneAfterAnother(Deque<Run> runs) {
        return bufferBytes -> new BlockSource() {
            private BlockSource current = runs.remove().open(bufferBytes);

            @Override
            public Block next() {
                Block block = current.next();
                while (block.isEnd() && !runs.isEmpty()) {
                    current = runs.remove().open(bufferBytes);
                    block = current.next();
                }
                return block;
            }
        };
    }
}
