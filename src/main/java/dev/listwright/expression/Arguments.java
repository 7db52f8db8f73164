package dev.listwright.expression;

import dev.listwright.list.Context;
import dev.listwright.text.Range;
import java.util.List;

/** The evaluated operands of one call, with the conversions that functions need. */
final class Arguments {

    private final Value[] values;
    private final Scope scope;
    private final Range range;

    Arguments(Value[] values, Scope scope, Range range) {
        this.values = values;
        this.scope = scope;
        this.range = range;
    }

    int count() {
        return values.length;
    }

    Value value(int index) {
        return values[index];
    }

    double number(int index) {
        return values[index].number();
    }

    /** As JavaScript takes a position or a length: NaN is 0, and fractions are cut off. */
    int integer(int index) {
        return (int) number(index);
    }

    String text(int index) {
        return values[index].text(context());
    }

    double date(int index) {
        return JsDates.from(values[index], context());
    }

    /** An array's members. A blank has none, and any other value stands alone. */
    List<Value> members(int index) {
        Value value = values[index];
        if (value instanceof Value.Items items) {
            return items.members();
        }
        return value.equals(Value.empty()) || value.equals(Value.nothing()) ? List.of() : List.of(value);
    }

    Scope scope() {
        return scope;
    }

    Context context() {
        return scope.context();
    }

    /** Refuses before a text of this length is built. */
    void checkLength(long length) {
        Budget.checkLength(length, range);
    }
}
