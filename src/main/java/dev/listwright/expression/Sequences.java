package dev.listwright.expression;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The functions that take text and arrays apart and put them together. */
final class Sequences {
    private static final int CASE_PIECE = 2_000;

    private Sequences() {}

    static Value length(Arguments arguments) {
        return Value.of(
                arguments.value(0) instanceof Value.Items items
                        ? items.members().size()
                        : arguments.value(0).isTruthy() ? 1 : 0);
    }

    static Value indexOf(Arguments arguments, boolean last) {
        if (arguments.value(0) instanceof Value.Items items && !items.projected()) {
            List<Boolean> matches = items.members().stream()
                    .map(member -> matches(member, arguments))
                    .toList();
            return Value.of(last ? matches.lastIndexOf(true) : matches.indexOf(true));
        }
        String text = arguments.text(0);
        SubstringSearch search = new SubstringSearch(arguments.text(1));
        return Value.of(last ? search.last(text) : search.first(text, 0));
    }

    static Value substring(Arguments arguments) {
        String text = arguments.text(0);
        int from = Math.max(0, Math.min(arguments.integer(1), text.length()));
        int to = Math.max(0, Math.min(arguments.integer(2), text.length()));
        return Value.of(text.substring(Math.min(from, to), Math.max(from, to)));
    }

    /** In pieces, because Java takes quadratic time over letters such as ß, whose other case is longer. */
    static Value changeCase(Arguments arguments, UnaryOperator<String> change) {
        String text = arguments.text(0);
        if (text.length() <= CASE_PIECE) {
            return Value.of(change.apply(text));
        }
        StringBuilder changed = new StringBuilder();
        int from = 0;
        while (from < text.length()) {
            // After a space if there is one, since a sigma's lower case depends on its place in the word.
            String piece = text.substring(
                    from,
                    Math.min(
                            text.length(), text.offsetByCodePoints(Math.min(text.length(), from + CASE_PIECE) - 1, 1)));
            piece = piece.lastIndexOf(' ') < 0 ? piece : piece.substring(0, piece.lastIndexOf(' ') + 1);
            changed.append(change.apply(piece));
            from += piece.length();
        }
        return Value.of(changed.toString());
    }

    static Value replace(Arguments arguments) {
        if (arguments.value(0) instanceof Value.Items items) {
            return new Value.Items(
                    items.members().stream()
                            .map(member -> matches(member, arguments) ? arguments.value(2) : member)
                            .toList(),
                    items.projected());
        }
        String text = arguments.text(0);
        String sought = arguments.text(1);
        int at = new SubstringSearch(sought).first(text, 0);
        String result =
                at < 0 ? text : text.substring(0, at) + arguments.text(2) + text.substring(at + sought.length());
        arguments.checkLength(result.length());
        return Value.of(result);
    }

    static Value replaceAll(Arguments arguments) {
        String text = arguments.text(0);
        String sought = arguments.text(1);
        String replacement = arguments.text(2);
        if (sought.isEmpty()) {
            arguments.checkLength(text.length() + (text.length() + 1L) * replacement.length());
            return Value.of(text.replace("", replacement));
        }
        List<String> pieces = new SubstringSearch(sought).split(text);
        arguments.checkLength(text.length() + (pieces.size() - 1L) * (replacement.length() - sought.length()));
        return Value.of(String.join(replacement, pieces));
    }

    static Value pad(Arguments arguments, boolean atStart) {
        String text = arguments.text(0);
        String filler = arguments.text(2);
        if (arguments.integer(1) <= text.length() || filler.isEmpty()) {
            return Value.of(text);
        }
        arguments.checkLength(arguments.integer(1));
        int missing = arguments.integer(1) - text.length();
        String padding = filler.repeat(missing / filler.length() + 1).substring(0, missing);
        return Value.of(atStart ? padding + text : text + padding);
    }

    static Value split(Arguments arguments) {
        String text = arguments.text(0);
        String separator = arguments.text(1);
        arguments.checkLength(separator.isEmpty() ? 2L * text.length() - 1 : 0);
        List<Value> pieces = new ArrayList<>();
        if (separator.isEmpty()) {
            text.chars().forEach(unit -> pieces.add(Value.of(String.valueOf((char) unit))));
        } else {
            new SubstringSearch(separator).split(text).forEach(piece -> pieces.add(Value.of(piece)));
        }
        return new Value.Items(pieces, false);
    }

    static Value join(Arguments arguments) {
        StringJoiner joined = new StringJoiner(arguments.text(1));
        for (Value member : arguments.members(0)) {
            arguments.checkLength(joined.add(member.text(arguments.context())).length());
        }
        return Value.of(joined.toString());
    }

    static Value appendTo(Arguments arguments) {
        return new Value.Items(
                Stream.concat(arguments.members(0).stream(), Stream.of(arguments.value(1)))
                        .toList(),
                false);
    }

    static Value removeFrom(Arguments arguments) {
        return new Value.Items(
                arguments.members(0).stream()
                        .filter(member -> !matches(member, arguments))
                        .toList(),
                false);
    }

    /** Whether a member is the second argument. People are known by their address, and lookups by their value. */
    private static boolean matches(Value member, Arguments arguments) {
        return Arithmetic.same(identity(member), identity(arguments.value(1)), arguments.context());
    }

    private static Value identity(Value value) {
        return requireNonNullElse(value.property("email"), requireNonNullElse(value.property("lookupValue"), value));
    }
}
