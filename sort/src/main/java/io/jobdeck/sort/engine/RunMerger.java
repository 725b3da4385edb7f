package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Merges runs into one stream. Only neighbours are merged, which keeps the order stable. */
final class RunMerger implements AutoCloseable {

    /** A thread that merges a part of the runs beforehand pays off from this many runs on. */
    private static final int MIN_RUNS_PER_THREAD = 8;

    private final MemoryPlan plan;
    private final SortKey key;
    private final WorkSpace workSpace;
    private final Progress progress;
    private final Deque<BlockSource> opened = new ArrayDeque<>();
    private int intermediatePasses;

    RunMerger(MemoryPlan plan, SortKey key, WorkSpace workSpace, Progress progress) {
        this.plan = plan;
        this.key = key;
        this.workSpace = workSpace;
        this.progress = progress;
    }

    BlockSource merge(List<Run> runs) {
        List<Run> left = runs;
        while (left.size() > plan.fanIn()) {
            left = mergePass(left);
            intermediatePasses++;
        }
        return open(left);
    }

    int intermediatePasses() {
        return intermediatePasses;
    }

    /** Merges no more runs than it takes to let the next merge be the last. */
    private List<Run> mergePass(List<Run> runs) {
        WorkFile file = workSpace.create();
        List<Run> merged = new ArrayList<>();
        int next = 0;
        for (int excess = runs.size() - plan.fanIn(); excess > 0 && runs.size() - next > 1; ) {
            int count = Math.min(Math.min(plan.fanIn(), excess + 1), runs.size() - next);
            merged.add(Run.of(List.of(file.append(open(runs.subList(next, next + count))))));
            close();
            next += count;
            excess -= count - 1;
            progress.at(Progress.Phase.MERGING, file.size(), 0);
        }
        merged.addAll(runs.subList(next, runs.size()));
        return merged;
    }

    /** One thread is the reader's and one does the last merge; any others each merge a part of the runs for it. */
    private BlockSource open(List<Run> runs) {
        int bufferBytes = runs.size() == 1 ? plan.writeBytes() : plan.readBytes(runs.size());
        List<BlockSource> sources =
                runs.stream().map(run -> run.open(bufferBytes)).toList();
        sources.forEach(opened::push);
        if (sources.size() == 1) {
            return sources.get(0);
        }
        int parts = Math.min(plan.lanes() - 2, sources.size() / MIN_RUNS_PER_THREAD);
        if (parts < 2) {
            return tournament(sources);
        }
        List<BlockSource> merged = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            merged.add(tournament(sources.subList(part * runs.size() / parts, (part + 1) * runs.size() / parts)));
        }
        return tournament(merged);
    }

    private BlockSource tournament(List<BlockSource> sources) {
        List<MergeInput> inputs = new ArrayList<>();
        for (BlockSource source : sources) {
            inputs.add(new MergeInput(
                    count -> SortFailure.outOfSequence("a damaged work file", count),
                    inputs.size(),
                    source,
                    plan.shape(),
                    key));
        }
        opened.push(plan.stream(new LoserTree(inputs)));
        return opened.element();
    }

    /** Stops the threads behind the streams, each reader before those that it reads. */
    @Override
    public void close() {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
