package io.jobdeck.sort.reformat;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.Items;
import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.card.Operands;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.record.DataException;
import io.jobdeck.sort.record.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** FINDREP: replaces constants wherever they occur. The scan reads the input only, never what it has inserted. */
final class FindReplace {

    private static final class Pair {
        final byte[] find;
        final byte[] replacement;

        Pair(byte[] find, byte[] replacement) {
            this.find = find;
            this.replacement = replacement;
        }
    }

    private final Pair[] pairs;
    private final boolean[] firstBytes = new boolean[256];
    private final int start;
    private final int end;
    private final int maxReplacements;
    private final int maxLength;
    private final boolean truncate;
    private final boolean shift;
    private final boolean fixed;
    private final byte blank;
    private final byte[] result;
    private int length;

    FindReplace(Item operand, Shape shape, Scope scope) {
        Operands operands = Operands.within(operand);
        this.pairs = pairs(operands, scope).toArray(Pair[]::new);
        for (Pair pair : pairs) {
            firstBytes[pair.find[0] & 0xFF] = true;
        }
        this.start = Math.max(shape.dataOffset(), scope.number(operands, "STARTPOS", 1, Shape.MAX_LENGTH, 1) - 1);
        this.end = scope.number(operands, "ENDPOS", 1, Shape.MAX_LENGTH, Shape.MAX_LENGTH);
        this.maxReplacements = scope.number(operands, "DO", 1, Shape.MAX_LENGTH, Integer.MAX_VALUE);
        this.maxLength = scope.number(operands, "MAXLEN", shape.dataOffset() + 1, Shape.MAX_LENGTH, shape.length());
        this.truncate = operands.value("OVERRUN")
                .filter(value -> value.oneOf("ERROR", "TRUNC").equals("TRUNC"))
                .isPresent();
        this.shift = operands.value("SHIFT")
                .filter(value -> value.oneOf("YES", "NO").equals("NO"))
                .isEmpty();
        this.fixed = !shape.variable();
        this.blank = scope.alphabet().blank();
        this.result = new byte[maxLength];
        operands.refuseRest();
    }

    private static List<Pair> pairs(Operands operands, Scope scope) {
        Item list = operands.require("IN", "INOUT");
        byte[] common = list.keyword().equals("IN")
                ? scope.constant(operands.require("OUT").value()).bytes()
                : null;
        Items items = scope.items(list.value());
        List<Pair> pairs = new ArrayList<>();
        do {
            Item find = items.next();
            byte[] bytes = scope.constant(find).bytes();
            if (bytes.length == 0) {
                throw find.error("the constant to find is empty");
            }
            pairs.add(new Pair(
                    bytes, common == null ? scope.constant(items.next()).bytes() : common));
        } while (items.hasNext());
        return pairs;
    }

    int maxLength() {
        return maxLength;
    }

    void apply(WorkRecord work) {
        byte[] in = work.bytes();
        int limit = Math.min(end, work.length());
        int copied = 0;
        int left = maxReplacements;
        length = 0;
        if (!shift) {
            append(in, 0, work.length());
        }
        int at = start;
        while (at < limit && left > 0) {
            Pair pair = firstBytes[in[at] & 0xFF] ? match(in, at, limit) : null;
            if (pair == null) {
                at++;
                continue;
            }
            if (shift) {
                append(in, copied, at);
                append(pair.replacement, 0, pair.replacement.length);
            } else {
                length = Math.max(length, put(pair.replacement, 0, pair.replacement.length, at));
            }
            at += pair.find.length;
            copied = at;
            left--;
        }
        if (shift) {
            append(in, copied, work.length());
        }
        int least = fixed ? Math.min(work.length(), maxLength) : 0;
        work.accept(result, 0, length);
        work.extendTo(least);
    }

    private @Nullable Pair match(byte[] in, int at, int limit) {
        for (Pair pair : pairs) {
            int to = at + pair.find.length;
            if (to <= limit && Arrays.equals(in, at, to, pair.find, 0, pair.find.length)) {
                return pair;
            }
        }
        return null;
    }

    private void append(byte[] bytes, int from, int to) {
        length = put(bytes, from, to, length);
    }

    /** Copies what fits, and gives where it ends. Only blanks may fall off the end, unless OVERRUN=TRUNC. */
    private int put(byte[] bytes, int from, int to, int position) {
        int at = Math.min(position, maxLength);
        int count = Math.min(to - from, maxLength - at);
        System.arraycopy(bytes, from, result, at, count);
        for (int i = from + count; i < to && !truncate; i++) {
            if (bytes[i] != blank) {
                throw new DataException(
                        MessageId.OVERRUN,
                        "FINDREP pushes data past byte " + maxLength
                                + "; make room with MAXLEN, or give OVERRUN=TRUNC");
            }
        }
        return at + count;
    }
}
