package io.jobdeck.sort.condition;

import io.jobdeck.sort.card.Item;
import io.jobdeck.sort.card.Items;
import io.jobdeck.sort.field.DefaultFormat;
import io.jobdeck.sort.field.Fields;
import java.util.ArrayList;
import java.util.List;

/** Compiles a logical expression: comparisons joined by AND, which binds first, and OR. */
public final class Conditions {

    private final Fields fields;
    private final Comparisons comparisons;

    private Conditions(Fields fields, DefaultFormat format) {
        this.fields = fields;
        this.comparisons = new Comparisons(fields, format);
    }

    public static Condition compile(Item expression, Fields fields) {
        return compile(expression, fields, DefaultFormat.NONE);
    }

    static Condition compile(Item expression, Fields fields, DefaultFormat format) {
        if (expression.inner().is("ALL", "NONE")) {
            boolean all = expression.inner().is("ALL");
            return (record, offset) -> all;
        }
        return new Conditions(fields, format).group(expression);
    }

    private Condition group(Item expression) {
        Items items = fields.scope().items(expression);
        List<Condition> alternatives = new ArrayList<>();
        do {
            List<Condition> parts = new ArrayList<>();
            do {
                parts.add(items.peek().isGroup() ? group(items.next()) : comparisons.read(items));
            } while (items.accept("AND", "&"));
            alternatives.add(until(false, parts));
        } while (items.accept("OR", "|"));
        if (items.hasNext()) {
            throw items.peek().expected("AND, OR or the end of the condition");
        }
        return until(true, alternatives);
    }

    /** Tests one after the other until one gives the result that decides. */
    private static Condition until(boolean deciding, List<Condition> list) {
        if (list.size() == 1) {
            return list.get(0);
        }
        if (list.size() == 2) {
            Condition first = list.get(0);
            Condition second = list.get(1);
            return (record, offset) -> first.test(record, offset) == deciding ? deciding : second.test(record, offset);
        }
        Condition[] conditions = list.toArray(Condition[]::new);
        return (record, offset) -> {
            for (Condition condition : conditions) {
                if (condition.test(record, offset) == deciding) {
                    return deciding;
                }
            }
            return !deciding;
        };
    }
}
