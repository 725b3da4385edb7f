package io.jobdeck.sort.engine;

import io.jobdeck.workfiles.dd.Abend;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;

/**
 * Threads that all do the same work, the caller's among them. Each takes its records through every step itself, because
 * handing them to another core costs as much as sorting them.
 */
final class Crew {

    private volatile boolean failed;

    private Crew() {}

    /** Repeats each step, on a thread of its own, until it returns false. A failure ends all and is thrown. */
    static void repeat(List<BooleanSupplier> steps) {
        Crew crew = new Crew();
        List<Worker> helpers = new ArrayList<>();
        try {
            List<Future<Boolean>> tasks = new ArrayList<>();
            for (BooleanSupplier step : steps.subList(1, steps.size())) {
                Worker helper = new Worker();
                helpers.add(helper);
                tasks.add(helper.submit(() -> crew.work(step)));
            }
            crew.work(steps.get(0));
            tasks.forEach(Worker::resultOf);
        } finally {
            helpers.forEach(Worker::stop);
        }
    }

    private boolean work(BooleanSupplier step) {
        try {
            do {
                Abend.ifCancelled();
            } while (!failed && step.getAsBoolean());
            return true;
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
    }
}
