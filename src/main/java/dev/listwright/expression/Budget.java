package dev.listwright.expression;

import dev.listwright.text.EngineRule;
import dev.listwright.text.Range;

/** Counts the characters that have been computed for one row, so that no formatter can exhaust time or memory. */
public final class Budget {
    private static final int MAX_VALUE_LENGTH = 1_000_000;
    private static final int MAX_CHARACTERS = 20_000_000;
    /** A member of a list takes about as much memory as this many characters. */
    private static final int MEMBER_COST = 16;

    private long spent;

    /** Refuses a value of this length, which need not have been built yet. */
    static void checkLength(long length, Range range) {
        if (length > MAX_VALUE_LENGTH) {
            throw new Failure(EngineRule.LIMIT, range, "This value is over the limit of 1 million characters.");
        }
    }

    /** Accounts for the result of a function, whichever it is. */
    Value admit(Value result, Range range) {
        if (result instanceof Value.Text || result instanceof Value.Items) {
            long length = lengthOf(result);
            checkLength(length, range);
            spend(
                    length
                            + (result instanceof Value.Items items
                                    ? (long) items.members().size() * MEMBER_COST
                                    : 0),
                    range);
        }
        return result;
    }

    public void spend(long characters, Range range) {
        spent += characters;
        if (spent > MAX_CHARACTERS) {
            throw new Failure(EngineRule.LIMIT, range, "This row is over the limit of 20 million computed characters.");
        }
    }

    /** Of a list, with a separator between members. The count stops once it is over the limit. */
    private static long lengthOf(Value value) {
        if (!(value instanceof Value.Items items)) {
            return value instanceof Value.Text text ? text.value().length() : 1;
        }
        long length = Math.max(0, items.members().size() - 1);
        for (int index = 0; index < items.members().size() && length <= MAX_VALUE_LENGTH; index++) {
            length += lengthOf(items.members().get(index));
        }
        return length;
    }
}
