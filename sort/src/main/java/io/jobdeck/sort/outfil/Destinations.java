package io.jobdeck.sort.outfil;

import io.jobdeck.sort.record.Sink;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All places that one stream of records goes to: plain outputs, which take each record, and OUTFIL groups. */
public final class Destinations implements Sink {

    private final Output[] plain;
    private final Outfil[] groups;

    public Destinations(List<Output> plain, List<Outfil> groups) {
        this.plain = plain.toArray(Output[]::new);
        this.groups =
                groups.stream().sorted(Comparator.comparing(Outfil::saves)).toArray(Outfil[]::new);
    }

    public List<Output> plain() {
        return List.of(plain);
    }

    public List<Outfil> groups() {
        return List.of(groups);
    }

    public List<Output> outputs() {
        return Stream.concat(Stream.of(plain), Stream.of(groups).flatMap(group -> group.outputs().stream()))
                .toList();
    }

    /** The one output, if there is only one and it stores the records unchanged. */
    public Optional<Output> sole() {
        return groups.length == 0 && plain.length == 1 && plain[0].takesRecordsAsTheyAre()
                ? Optional.of(plain[0])
                : Optional.empty();
    }

    @Override
    public void accept(byte[] record, int offset, int length) {
        // The usual case is spared the loops, which cost as much as a short OUTFIL.
        if (plain.length == 0 && groups.length == 1) {
            groups[0].offer(record, offset, length, false);
            return;
        }
        for (Output output : plain) {
            output.accept(record, offset, length);
        }
        boolean taken = false;
        for (Outfil group : groups) {
            taken |= group.offer(record, offset, length, taken) && !group.saves();
        }
    }

    @Override
    public void finish() {
        for (Outfil group : groups) {
            group.finish();
        }
    }
}
