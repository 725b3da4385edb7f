package io.jobdeck.sort.outfil;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.Operands;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.Sink;
import java.util.List;
import java.util.Optional;

/** Gives each record to all data sets of an OUTFIL, or under SPLIT, SPLITBY and SPLIT1R to the one whose turn it is. */
final class Distribution implements Sink {

    private final long turnLength;
    private final boolean rotates;
    private Output[] outputs = {};
    private int turn;
    private long inTurn;

    Distribution(Operands operands, Scope scope) {
        Optional<Item> split = operands.take("SPLIT", "SPLITBY", "SPLIT1R");
        this.turnLength = split.map(item -> item.keyword().equals("SPLIT") && item.flag()
                        ? 1L
                        : scope.symbols().count(item.value(), item.keyword(), 1, Item.MAX_COUNT))
                .orElse(0L);
        this.rotates = split.filter(item -> item.keyword().equals("SPLIT1R")).isEmpty();
    }

    /** The outputs come last, since their attributes follow from all that is done to the records. */
    void connect(List<Output> targets) {
        outputs = targets.toArray(Output[]::new);
    }

    @Override
    public void accept(byte[] record, int offset, int length) {
        if (outputs.length == 1) {
            outputs[0].accept(record, offset, length);
            return;
        }
        if (turnLength == 0) {
            for (Output output : outputs) {
                output.accept(record, offset, length);
            }
            return;
        }
        outputs[turn].accept(record, offset, length);
        if (++inTurn == turnLength && (rotates || turn + 1 < outputs.length)) {
            turn = (turn + 1) % outputs.length;
            inTurn = 0;
        }
    }
}
