package dev.listwright.expression;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.Context;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result of an expression. Conversions follow JavaScript, which is what SharePoint evaluates formatters in. */
public sealed interface Value {
    /** The empty text, which is the value of every blank but a date. */
    static Value empty() {
        return Text.EMPTY;
    }

    /** JavaScript's null, which is the value of a blank date. */
    static Value nothing() {
        return Null.INSTANCE;
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(double number) {
        return new Num(number);
    }

    static Value of(boolean flag) {
        return flag ? Bool.TRUE : Bool.FALSE;
    }

    ValueKind kind();

    /** As {@code Number(value)}. */
    double number();

    /** As {@code toString(value)}. */
    String text(Context context);

    /** As it appears in the page, which differs from its text for dates alone. */
    default String print(Context context) {
        return text(context);
    }

    /** Whether {@code if} takes its first branch. */
    default boolean isTruthy() {
        return true;
    }

    /** What follows a dot, if this value has such a property. */
    default @Nullable Value property(String name) {
        return null;
    }

    /** A string. Every blank but a date is the empty one. */
    record Text(String value) implements Value {
        private static final Text EMPTY = new Text("");

        @Override
        public ValueKind kind() {
            return ValueKind.TEXT;
        }

        @Override
        public double number() {
            return JsNumbers.parse(value);
        }

        @Override
        public String text(Context context) {
            return value;
        }

        @Override
        public boolean isTruthy() {
            return !value.isEmpty();
        }

        @Override
        public @Nullable Value property(String name) {
            return name.equals("length") ? of(value.length()) : null;
        }
    }

    /** A number. */
    record Num(double number) implements Value {
        @Override
        public ValueKind kind() {
            return ValueKind.NUMBER;
        }

        @Override
        public String text(Context context) {
            return JsNumbers.print(number);
        }

        @Override
        public boolean isTruthy() {
            return number != 0 && !Double.isNaN(number);
        }
    }

    /** True or false. */
    record Bool(boolean isTruthy) implements Value {
        private static final Bool TRUE = new Bool(true);
        private static final Bool FALSE = new Bool(false);

        @Override
        public ValueKind kind() {
            return ValueKind.BOOLEAN;
        }

        @Override
        public double number() {
            return isTruthy ? 1 : 0;
        }

        @Override
        public String text(Context context) {
            return String.valueOf(isTruthy);
        }
    }

    /** A blank date, or a null operand. */
    record Null() implements Value {
        private static final Null INSTANCE = new Null();

        @Override
        public ValueKind kind() {
            return ValueKind.ANY;
        }

        @Override
        public double number() {
            return 0;
        }

        @Override
        public String text(Context context) {
            return "";
        }

        @Override
        public boolean isTruthy() {
            return false;
        }
    }

    /** A date, as milliseconds since 1970; NaN for an invalid one. */
    record Moment(double number) implements Value {
        public Moment {
            number = JsDates.clip(number);
        }

        @Override
        public ValueKind kind() {
            return ValueKind.DATE;
        }

        @Override
        public String text(Context context) {
            return JsDates.fullText(number, context.zone());
        }

        @Override
        public String print(Context context) {
            return JsDates.format(number, context.zone(), context.regional()::dateAndTime);
        }
    }

    /**
     * An array.
     *
     * @param projected whether it is one property of a multi-value column, as in {@code [$Team.email]}, which also
     *     behaves as its members joined by semicolons
     */
    record Items(List<Value> members, boolean projected) implements Value {
        @Override
        public ValueKind kind() {
            return ValueKind.LIST;
        }

        @Override
        public double number() {
            if (members.size() != 1) {
                return members.isEmpty() ? 0 : Double.NaN;
            }
            return members.get(0).number();
        }

        @Override
        public String text(Context context) {
            return members.stream().map(member -> member.text(context)).collect(joining(projected ? "; " : ","));
        }

        @Override
        public @Nullable Value property(String name) {
            if (name.equals("length")) {
                return of(members.size());
            }
            if (members.stream().allMatch(member -> member.property(name) == null)) {
                return null;
            }
            return new Items(
                    members.stream()
                            .map(member -> requireNonNullElse(member.property(name), empty()))
                            .toList(),
                    true);
        }
    }

    /** A person, lookup, image, location or aggregate. */
    record Struct(Map<String, Value> properties) implements Value {
        @Override
        public ValueKind kind() {
            return ValueKind.OBJECT;
        }

        @Override
        public double number() {
            return Double.NaN;
        }

        @Override
        public String text(Context context) {
            return "[object Object]";
        }

        @Override
        public @Nullable Value property(String name) {
            return properties.get(name);
        }
    }

    /** An approval status, which reads as its label, counts as its code, and equals both. */
    record Approval(ApprovalStatus status) implements Value {
        @Override
        public ValueKind kind() {
            return ValueKind.ANY;
        }

        @Override
        public double number() {
            return status.code();
        }

        @Override
        public String text(Context context) {
            return status.label();
        }

        @Override
        public @Nullable Value property(String name) {
            return name.equals("numeric") ? of(number()) : null;
        }
    }
}
