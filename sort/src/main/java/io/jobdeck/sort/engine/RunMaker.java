package io.jobdeck.sort.engine;

import io.jobdeck.sort.key.SortKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * Turns arriving records into runs, in their order of arrival: first a {@link Distribution}, and sorted chunks once that
 * has ended. Chunks stay in memory as long as they fit and go to work files from then on.
 */
final class RunMaker implements AutoCloseable {

    /** Of an input this many times the memory for runs, too little would stay there to be worth the memory. */
    private static final int HOPELESS = 4;

    /** Records that any thread may ask for, one thread at a time. */
    @FunctionalInterface
    interface Source {
        /** Adds the next records to a chunk: true if it is full and more are left. */
        boolean fill(Chunk chunk);
    }

    private final MemoryPlan plan;
    private final SortKey key;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<Lane, Worker> workers = new HashMap<>();
    private final Map<Lane, Future<Object>> emptying = new HashMap<>();
    private final Map<Integer, Lane.Stored> stored = new ConcurrentSkipListMap<>();
    private Optional<Distribution> distribution = Optional.empty();
    private int filling;
    private int chunksFilled;
    private int chunksDealt;
    private long expectedBytes;
    private long submittedBytes;

    RunMaker(MemoryPlan plan, SortKey key, WorkSpace workSpace) {
        this.plan = plan;
        this.key = key;
        for (int i = 0; i < plan.lanes(); i++) {
            lanes.add(new Lane(new Chunk(plan.shape(), key), new ChunkStore(plan, workSpace)));
        }
        reset(filling());
    }

    /** Sizes the chunks to come for an input of about this many bytes. */
    void expect(long bytes) {
        expectedBytes = bytes;
        if (filling().chunk().size() == 0) {
            reset(filling());
        }
    }

    /** The chunk that takes the caller's next record. Full ones are left to other threads, as far as there are any. */
    Chunk chunkWithRoomFor(int length) {
        if (!filling().chunk().hasRoomFor(length)) {
            Lane full = filling();
            Runnable work = submit(full);
            if (lanes.size() == 1) {
                work.run();
            } else {
                emptying.put(
                        full,
                        workers.computeIfAbsent(full, lane -> new Worker()).submit(Executors.callable(work)));
            }
            filling = (filling + 1) % lanes.size();
            await(filling());
            reset(filling());
        }
        return filling().chunk();
    }

    /** Takes all records of a source. The threads fill their chunks from it in turn, and each empties its own. */
    void addAll(Source source) {
        if (source.fill(filling().chunk())) {
            submit(filling()).run();
            lanes.forEach(this::await);
            Turns turns = new Turns(source);
            Crew.repeat(lanes.stream()
                    .<BooleanSupplier>map(lane -> () -> turns.take(lane))
                    .toList());
        }
    }

    /** Ends the input and gives up the chunks' memory, for the merge to use. */
    List<Run> finish() {
        List<Run> runs = chunksFilled == 0 ? List.of(filling().sortAlone(plan.writeBytes())) : storedRuns();
        close();
        return runs;
    }

    int chunksDealt() {
        return chunksDealt;
    }

    private List<Run> storedRuns() {
        submit(filling()).run();
        lanes.forEach(this::await);
        List<Pile> piles = new ArrayList<>();
        RunChains chains = new RunChains();
        for (Lane.Stored chunk : stored.values()) {
            if (chunk instanceof Lane.Dealt dealt) {
                piles.add(dealt.pile());
            } else if (chunk instanceof Lane.Sorted sorted) {
                chains.add(sorted.run());
            }
        }
        chunksDealt = piles.size();
        List<Run> runs = new ArrayList<>(chains.runs(plan.lanes()));
        if (!piles.isEmpty()) {
            runs.add(0, distribution.orElseThrow().asRun(piles, plan, key));
        }
        return runs;
    }

    private Lane filling() {
        return lanes.get(filling);
    }

    private void await(Lane lane) {
        Optional.ofNullable(emptying.remove(lane)).ifPresent(Worker::resultOf);
    }

    /** Gives a full chunk its place in the order, and returns the work that empties it. */
    private Runnable submit(Lane lane) {
        int number = chunksFilled++;
        if (number == 0) {
            distribution = Distribution.sampledFrom(lane.chunk(), plan.ranges(expectedBytes));
        }
        Optional<Distribution> ranges = distribution;
        submittedBytes += lane.chunk().size();
        long budget = plan.residentBytes(chunkBytes());
        boolean inMemory = submittedBytes <= budget && expectedBytes / HOPELESS <= budget;
        return () -> {
            try {
                stored.put(number, lane.empty(number, ranges, inMemory));
            } catch (RuntimeException | Error e) {
                // Later chunks would wait for this one.
                ranges.ifPresent(Distribution::end);
                throw e;
            }
        };
    }

    private void reset(Lane lane) {
        lane.chunk().reset(plan.limits(chunkBytes()), chunksFilled > 0);
    }

    private long chunkBytes() {
        return plan.chunkBytes(Math.max(expectedBytes, submittedBytes));
    }

    @Override
    public void close() {
        workers.values().forEach(Worker::stop);
        workers.clear();
        lanes.clear();
        stored.clear();
    }

    /** Lets one thread at a time at a source. */
    private final class Turns {
        private final Lock lock = new ReentrantLock();
        private final Source source;
        private boolean ended;

        Turns(Source source) {
            this.source = source;
        }

        /** Fills a lane's chunk and empties it. The last chunk is left as the one that is being filled. */
        boolean take(Lane lane) {
            Optional<Runnable> work;
            try {
                lock.lockInterruptibly();
            } catch (InterruptedException e) {
                throw Worker.cancelled();
            }
            try {
                work = ended ? Optional.empty() : fill(lane);
            } finally {
                lock.unlock();
            }
            work.ifPresent(Runnable::run);
            return work.isPresent();
        }

        private Optional<Runnable> fill(Lane lane) {
            // Stays so if the source fails, so that nobody reads on and reports a later fault.
            ended = true;
            reset(lane);
            filling = lanes.indexOf(lane);
            ended = !source.fill(lane.chunk());
            return ended ? Optional.empty() : Optional.of(submit(lane));
        }
    }
}
