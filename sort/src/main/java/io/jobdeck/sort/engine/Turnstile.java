package io.jobdeck.sort.engine;

/** Lets threads through one at a time in the order of their numbers, which count from 0, until it is shut. */
final class Turnstile {

    private int next;
    private boolean shut;

    /** Waits until all lower numbers have left: true, and the caller must leave or shut. False if it is shut. */
    synchronized boolean enter(int number) {
        try {
            while (next < number && !shut) {
                wait();
            }
            return !shut;
        } catch (InterruptedException e) {
            throw Worker.cancelled();
        }
    }

    synchronized void leave() {
        next++;
        notifyAll();
    }

    synchronized void shut() {
        shut = true;
        notifyAll();
    }

    synchronized boolean isShut() {
        return shut;
    }
}
