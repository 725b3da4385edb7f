package io.jobdeck.sort.engine;

/** Hears how far a sort has come, every few megabytes, from one of its threads at a time. */
@FunctionalInterface
public interface Progress {

    Progress NONE = (phase, doneBytes, totalBytes) -> {};

    /** The parts of a sort, in their order. Only a sort with very little memory has MERGING passes of its own. */
    enum Phase {
        READING,
        MERGING,
        WRITING
    }

    /** The total is 0 while it is unknown. */
    void at(Phase phase, long doneBytes, long totalBytes);
}
