package dev.listwright.lint;

import dev.listwright.expression.FormulaLexer;
import dev.listwright.expression.FormulaLexer.Kind;
import dev.listwright.expression.FormulaLexer.Piece;
import dev.listwright.expression.Operator;
import dev.listwright.io.Resource;
import dev.listwright.text.Range;
import dev.listwright.text.Splices;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Guesses what an unreadable piece of a formula should have been. */
final class FormulaRepair {
    private static final List<List<String>> REWRITES = new Resource("lint/rewrites.tsv").table();
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}|\\((\\d)\\)");
    private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\p{L})'(?=\\p{L})");
    private static final List<String> FUNCTIONS =
            Operator.functions().stream().map(Operator::written).toList();

    private final String formula;
    private final List<Piece> pieces;
    private final int index;
    private final Piece piece;

    /** A changed formula, and how to offer it. */
    record Proposal(String label, String formula) {}

    FormulaRepair(String formula, List<Piece> pieces, int index) {
        this.formula = formula;
        this.pieces = pieces;
        this.index = index;
        piece = pieces.get(index);
    }

    Optional<Proposal> ofUnknownFunction() {
        return FUNCTIONS.stream()
                .filter(piece.text()::equalsIgnoreCase)
                .findFirst()
                .map(this::everywhere)
                .or(this::rewriteHabit)
                .or(() -> Wording.nearest(piece.text(), FUNCTIONS).map(this::everywhere));
    }

    /** A function of Excel or JavaScript that can be written another way. */
    private Optional<Proposal> rewriteHabit() {
        int close = closing(index + 1);
        List<String> values = values(close);
        return REWRITES.stream()
                .filter(row -> close >= 0 && row.get(0).equalsIgnoreCase(piece.text()))
                .filter(row -> Integer.parseInt(row.get(1)) == values.size())
                .findFirst()
                .map(row -> fill(row.get(2), values))
                .map(written -> splice(
                        "Change to " + Wording.shorten(written, 50),
                        piece.start(),
                        pieces.get(close).end(),
                        written));
    }

    /** {1} stands for the first value, and (1) for the same with brackets if it needs them. */
    private static String fill(String template, List<String> values) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        slot.group(1) != null
                                ? values.get(Integer.parseInt(slot.group(1)) - 1)
                                : term(values.get(Integer.parseInt(slot.group(2)) - 1))));
    }

    Optional<Proposal> ofArgumentCount() {
        int close = closing(index + 1);
        int given = values(close).size();
        String missing = given != 2
                ? ""
                : piece.text().equals("if") ? ", ''" : piece.text().equals("substring") ? ", 9999" : "";
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(splice(
                        "Add " + missing.substring(2) + " as the last value",
                        pieces.get(close).start(),
                        pieces.get(close).start(),
                        missing));
    }

    Optional<Proposal> ofLooseSyntax() {
        if (piece.kind() == Kind.COMMA) {
            return Optional.of(splice(
                    "Remove the comma",
                    piece.start(),
                    index + 1 < pieces.size() ? pieces.get(index + 1).start() : piece.end(),
                    ""));
        }
        return index == 0
                ? Optional.empty()
                : Optional.of(splice(
                        "Add a comma",
                        pieces.get(index - 1).end(),
                        pieces.get(index - 1).end(),
                        ","));
    }

    Optional<Proposal> ofUnclosedBracket() {
        long open = pieces.stream().filter(other -> other.kind() == Kind.OPEN).count()
                - pieces.stream().filter(other -> other.kind() == Kind.CLOSE).count();
        int end = pieces.get(pieces.size() - 1).end();
        return Optional.of(splice("Close at the end of the formula", end, end, ")".repeat((int) Math.max(0, open))));
    }

    Optional<Proposal> ofSyntax() {
        String next = index + 1 < pieces.size() ? pieces.get(index + 1).text() : "";
        Kind before = index == 0 ? Kind.OPEN : pieces.get(index - 1).kind();
        if (APOSTROPHE.matcher(formula).find()
                && (piece.kind() == Kind.UNCLOSED_STRING || before == Kind.STRING)
                && piece.kind() != Kind.JUNK) {
            return Optional.of(new Proposal(
                    "Escape the apostrophe", APOSTROPHE.matcher(formula).replaceAll("\\\\'")));
        }
        return Optional.ofNullable(
                switch (piece.text().toLowerCase(Locale.ROOT)) {
                    case "true", "false" -> everywhere(piece.text().toLowerCase(Locale.ROOT));
                    case "and" -> everywhere("&&");
                    case "or", "|" -> everywhere("||");
                    case ";" -> everywhere(",");
                    case "\"" -> everywhere("'");
                    case "‘", "’", "“", "”" ->
                        new Proposal("Straighten the quotes", CurlyQuotes.straightenFormula(formula));
                    case "&" -> ampersand(next);
                    case "<" -> next.equals(">") ? unequal() : null;
                    case "=" -> singleEquals(before);
                    case ")" -> replace("Remove the )", "");
                    case "!" -> negation();
                    default -> columnReference();
                });
    }

    private Proposal ampersand(String next) {
        return next.matches("lt|gt|amp|quot")
                ? new Proposal("Write the characters themselves", StringEscapeUtils.unescapeHtml4(formula))
                : replace("Change to +", "+");
    }

    private Proposal unequal() {
        return splice("Change to !=", piece.start(), pieces.get(index + 1).end(), "!=");
    }

    private Proposal singleEquals(Kind before) {
        boolean startsValue = before == Kind.OPEN || before == Kind.COMMA || before == Kind.OPERATOR;
        return startsValue ? replace("Remove the =", "") : replace("Change to ==", "==");
    }

    /** For {@code [Title]} and {@code $Title}. */
    private @Nullable Proposal columnReference() {
        String text = piece.text();
        if (piece.kind() == Kind.FIELD && !text.startsWith("[$")) {
            return everywhere("[$" + text.substring(1));
        }
        return piece.kind() == Kind.NAME && text.startsWith("$") ? everywhere("[" + text + "]") : null;
    }

    private Proposal replace(String label, String inserted) {
        return splice(label, piece.start(), piece.end(), inserted);
    }

    private @Nullable Proposal negation() {
        if (index + 1 == pieces.size()) {
            return null;
        }
        Kind kind = pieces.get(index + 1).kind();
        int last = kind == Kind.FIELD || kind == Kind.TOKEN
                ? index + 1
                : closing(kind == Kind.NAME ? index + 2 : index + 1);
        if (last < 0) {
            return null;
        }
        // A blank is not false, so "== false" would miss it.
        String written =
                "if(" + formula.substring(piece.end(), pieces.get(last).end()).strip() + ", false, true)";
        return splice(
                "Change to " + Wording.shorten(written, 50),
                piece.start(),
                pieces.get(last).end(),
                written);
    }

    /** The position of the bracket that closes the one at this position; -1 if there is none. */
    private int closing(int open) {
        int depth = 0;
        for (int at = open; at < pieces.size() && pieces.get(open).kind() == Kind.OPEN; at++) {
            depth += step(at);
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private int step(int at) {
        return pieces.get(at).kind() == Kind.OPEN ? 1 : pieces.get(at).kind() == Kind.CLOSE ? -1 : 0;
    }

    /** The text of each value of the call that this piece names. */
    private List<String> values(int close) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int from = index + 1;
        for (int at = index + 2; at <= close && close > index + 2; at++) {
            if (at == close || (depth == 0 && pieces.get(at).kind() == Kind.COMMA)) {
                values.add(
                        formula.substring(pieces.get(from).end(), pieces.get(at).start())
                                .strip());
                from = at;
            }
            depth += step(at);
        }
        return values;
    }

    private static String term(String value) {
        return FormulaLexer.cut(value, 0).stream().anyMatch(inner -> inner.kind() == Kind.OPERATOR)
                ? "(" + value + ")"
                : value;
    }

    /** The same slip is usually made throughout a formula. */
    private Proposal everywhere(String replacement) {
        Splices changed = new Splices(formula);
        pieces.stream()
                .filter(other -> other.text().equals(piece.text()))
                .forEach(other -> changed.put(new Range(other.start(), other.end()), replacement));
        return new Proposal("Change to " + replacement, changed.result());
    }

    private Proposal splice(String label, int from, int to, String inserted) {
        return new Proposal(label, formula.substring(0, from) + inserted + formula.substring(to));
    }
}
