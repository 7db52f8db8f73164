package dev.listwright.expression;

import dev.listwright.list.Context;

/** Addition and comparison, where JavaScript's conversions and SharePoint's own rules for dates meet. */
final class Arithmetic {
    private Arithmetic() {}

    static Value add(Arguments arguments) {
        Value sum = arguments.value(0);
        boolean datesAhead = false;
        for (int index = 1; index < arguments.count(); index++) {
            datesAhead |= arguments.value(index) instanceof Value.Moment;
        }
        for (int index = 1; index < arguments.count(); index++) {
            Value next = arguments.value(index);
            if (sum instanceof Value.Moment || next instanceof Value.Moment) {
                sum = new Value.Moment(millis(sum) + millis(next));
            } else if (!isTextual(sum) && !isTextual(next)) {
                sum = Value.of(sum.number() + next.number());
            } else if (datesAhead) {
                sum = concatenate(sum, arguments, index, index + 1);
            } else {
                return concatenate(sum, arguments, index, arguments.count());
            }
        }
        return sum;
    }

    private static Value concatenate(Value first, Arguments arguments, int from, int to) {
        StringBuilder text = new StringBuilder(first.text(arguments.context()));
        for (int index = from; index < to; index++) {
            arguments.checkLength(text.append(arguments.text(index)).length());
        }
        return Value.of(text.toString());
    }

    /** A blank adds nothing to a date; any other text spoils it. */
    private static double millis(Value value) {
        return isTextual(value) && value.isTruthy() ? Double.NaN : value.number();
    }

    private static boolean isTextual(Value value) {
        return value instanceof Value.Text
                || value instanceof Value.Items
                || value instanceof Value.Struct
                || value instanceof Value.Approval;
    }

    static Value subtract(Arguments arguments) {
        double difference = arguments.number(0) - arguments.number(1);
        return arguments.value(0) instanceof Value.Moment || arguments.value(1) instanceof Value.Moment
                ? new Value.Moment(difference)
                : Value.of(difference);
    }

    static Value multiply(Arguments arguments) {
        double product = arguments.number(0);
        for (int index = 1; index < arguments.count(); index++) {
            product *= arguments.number(index);
        }
        return Value.of(product);
    }

    /** Strict equality: values of different kinds are never equal. */
    static boolean same(Value left, Value right, Context context) {
        if (left instanceof Value.Text a && right instanceof Value.Text b) {
            return a.value().equals(b.value());
        }
        if (isTwoFaced(left) || isTwoFaced(right)) {
            boolean byCode = left instanceof Value.Num || right instanceof Value.Num;
            return byCode ? left.number() == right.number() : left.text(context).equals(right.text(context));
        }
        if (left instanceof Value.Items || left instanceof Value.Struct) {
            return false;
        }
        return left.getClass() == right.getClass() && left.number() == right.number();
    }

    private static boolean isTwoFaced(Value value) {
        return value instanceof Value.Approval || (value instanceof Value.Items items && items.projected());
    }

    /** Negative, zero or positive; NaN when the two cannot be ordered, which makes every comparison false. */
    static double order(Arguments arguments) {
        if (ordersAsText(arguments.value(0)) && ordersAsText(arguments.value(1))) {
            return arguments.text(0).compareTo(arguments.text(1));
        }
        double left = arguments.number(0);
        double right = arguments.number(1);
        return left == right ? 0 : left - right;
    }

    private static boolean ordersAsText(Value value) {
        return isTextual(value) && !(value instanceof Value.Approval);
    }
}
