package io.jobdeck.sort.condition;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.MessageId;
import io.jobdeck.sort.field.Constant;
import io.jobdeck.sort.field.Field;
import io.jobdeck.sort.field.Scope;
import io.jobdeck.sort.key.ByteTable;
import io.jobdeck.sort.key.Words;
import java.util.Arrays;

/** The tests that look at a field as a string of bytes. */
final class ByteTests {

    private final Scope scope;

    ByteTests(Scope scope) {
        this.scope = scope;
    }

    Condition compare(Field field, Item format, Relation relation, Constant constant) {
        int from = field.offset();
        byte[] value = constant.fitted(field.length());
        ByteTable order = order(format);
        if (order.equals(ByteTable.IDENTITY) && value.length < Long.BYTES) {
            int length = value.length;
            long number = Words.get(value, 0, length);
            return (record, offset) -> relation.holds(Long.signum(Words.get(record, offset + from, length) - number));
        }
        if (order.equals(ByteTable.IDENTITY)) {
            return (record, offset) -> {
                int at = offset + from;
                return relation.holds(Arrays.compareUnsigned(record, at, at + value.length, value, 0, value.length));
            };
        }
        return (record, offset) ->
                relation.holds(compare(order, record, offset + from, value.length, value, 0, value.length, (byte) 0));
    }

    /** The shorter field is padded on the right: with blanks if it holds characters, else with binary zeros. */
    Condition compare(Field first, Item format, Relation relation, Field second, Item secondFormat) {
        ByteTable order = order(format);
        if (!order.equals(order(secondFormat))) {
            throw secondFormat.error(
                    MessageId.BAD_COMPARISON, format + " and " + secondFormat + " collate differently");
        }
        byte pad = (first.length() < second.length() ? format : secondFormat).is("BI")
                ? 0
                : scope.alphabet().blank();
        return (record, offset) -> relation.holds(compare(
                order,
                record,
                offset + first.offset(),
                first.length(),
                record,
                offset + second.offset(),
                second.length(),
                pad));
    }

    /** SS: the shorter of the field and the constant occurs in the other. */
    static Condition substring(Field field, Constant constant) {
        byte[] value = constant.bytes();
        int from = field.offset();
        int length = field.length();
        if (value.length == 0) {
            throw field.item().error(MessageId.BAD_COMPARISON, "SS needs a constant that is not empty");
        }
        return length >= value.length
                ? (record, offset) -> contains(record, offset + from, length, value, 0, value.length)
                : (record, offset) -> contains(value, 0, value.length, record, offset + from, length);
    }

    static Condition allIn(Field field, boolean[] set) {
        return (record, offset) -> {
            for (int i = offset + field.offset(); i < offset + field.end(); i++) {
                if (!set[record[i] & 0xFF]) {
                    return false;
                }
            }
            return true;
        };
    }

    private ByteTable order(Item format) {
        if (format.is("AQ") || (format.is("CH") && scope.collation().alternateForCharacters())) {
            return scope.collation().alternateSequence();
        }
        return format.is("AC") ? scope.alphabet().toAscii() : ByteTable.IDENTITY;
    }

    private static int compare(
            ByteTable order, byte[] a, int aAt, int aLength, byte[] b, int bAt, int bLength, byte pad) {
        for (int i = 0; i < Math.max(aLength, bLength); i++) {
            int difference = order.get(i < aLength ? a[aAt + i] : pad) - order.get(i < bLength ? b[bAt + i] : pad);
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }

    private static boolean contains(byte[] text, int from, int length, byte[] part, int partFrom, int partLength) {
        for (int i = from; i <= from + length - partLength; i++) {
            if (text[i] == part[partFrom]
                    && Arrays.equals(text, i, i + partLength, part, partFrom, partFrom + partLength)) {
                return true;
            }
        }
        return false;
    }
}
