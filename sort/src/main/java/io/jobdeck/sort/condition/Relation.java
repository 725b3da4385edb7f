package io.jobdeck.sort.condition;

import io.jobdeck.sort.card.Item;

/** The comparison operators. */
enum Relation {
    EQ(false, true, false),
    NE(true, false, true),
    GT(false, false, true),
    GE(false, true, true),
    LT(true, false, false),
    LE(true, true, false);

    /** A bit each for below, equal and above: a branch on the order of two values is hard to predict. */
    private final int outcomes;

    Relation(boolean below, boolean equal, boolean above) {
        this.outcomes = (below ? 1 : 0) | (equal ? 2 : 0) | (above ? 4 : 0);
    }

    static Relation of(Item operator) {
        return valueOf(operator.oneOf("EQ", "NE", "GT", "GE", "LT", "LE"));
    }

    /** For the tests that know only EQ and NE. */
    static Condition equalOrNot(Item operator, Condition equal) {
        return operator.oneOf("EQ", "NE").equals("EQ") ? equal : equal.negate();
    }

    boolean holds(int order) {
        return (outcomes >> (Integer.signum(order) + 1) & 1) != 0;
    }
}
