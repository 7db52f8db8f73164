package dev.listwright.ui.code;

import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.FormulaLexer;
import dev.listwright.expression.Operator;
import dev.listwright.json.JsonLexer;
import dev.listwright.json.JsonStrings;
import dev.listwright.json.Lexeme;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;

/** Colours JSON, and the formulas within its strings. Any text can be coloured, however broken. */
final class Highlighter {
    /** Each key builds every span of its line again, so a line with more than these is coloured only where it can be seen. */
    private static final int FEW_SPANS = 40;
    /** Where still more than these can be seen, as in a wrapped line, a formula has colours only for its columns and tokens. */
    private static final int MANY_SPANS = 120;

    /** With more even then, formulas go without their colours. */
    private static final int MAX_SPANS = 300;

    private static final List<String> COLOURS = List.of(
            "",
            "key",
            "string",
            "number",
            "keyword",
            "comment",
            "punctuation",
            "field",
            "token",
            "function",
            "operator",
            "formula-text");
    /** Where marks overlap, the later one shows. */
    private static final List<String> MARKS =
            List.of("", "untaken", "squiggle-hint", "squiggle-warning", "squiggle-error", "found");
    /** Every combination of a colour and a mark, so that equal styles are the same object. */
    private static final List<Collection<String>> STYLES = MARKS.stream()
            .flatMap(mark -> COLOURS.stream()
                    .<Collection<String>>map(colour -> Stream.of(colour, mark)
                            .filter(name -> !name.isEmpty())
                            .toList()))
            .toList();

    private final String text;
    private final byte[] coarse;
    private final byte[] references;
    private final byte[] fine;
    private final byte[] marks;

    /** A range to be underlined or dimmed, by a style class. */
    record Mark(Range range, String style) {
        static Mark of(Problem problem) {
            return new Mark(problem.range(), "squiggle-" + problem.severity().label());
        }
    }

    /**
     * @param shown the part that is in the editor; colours outside it may be left out
     * @param language finds the colours of a text that is not JSON; null for JSON
     */
    Highlighter(String text, Range shown, List<Mark> marked, CodeEditor.@Nullable Language language) {
        this.text = text;
        coarse = new byte[text.length()];
        fine = new byte[text.length()];
        marks = new byte[text.length()];
        if (language != null) {
            language.colour(text, (range, colour) -> paint(fine, range, colour));
        } else if (text.stripLeading().startsWith("=")) {
            colourFormula(Excerpt.at(0, text), text.indexOf('='));
        } else {
            colourJson(shown);
        }
        references = coarse.clone();
        int field = COLOURS.indexOf("field");
        int token = COLOURS.indexOf("token");
        for (int index = 0; index < fine.length; index++) {
            if (fine[index] == field || fine[index] == token) {
                references[index] = fine[index];
            }
        }
        marked.stream()
                .sorted(Comparator.comparingInt(mark -> MARKS.indexOf(mark.style())))
                .forEach(this::mark);
    }

    private void colourJson(Range shown) {
        JsonLexer lexer = new JsonLexer(text, 0);
        boolean isLoop = false;
        for (Lexeme lexeme = lexer.next();
                lexeme.kind() != Lexeme.Kind.END && lexeme.range().start() <= shown.end();
                lexeme = lexer.next()) {
            Range range = lexeme.range();
            String colour = switch (lexeme.kind()) {
                case STRING -> isKey(range) ? "key" : "string";
                case UNCLOSED_STRING -> "string";
                case NUMBER -> "number";
                case KEYWORD -> "keyword";
                case COMMENT, UNCLOSED_COMMENT -> "comment";
                case JUNK, ODD_SPACE -> "";
                default -> "punctuation";
            };
            paint(coarse, range, colour);
            paint(fine, range, colour);
            if (colour.equals("key")) {
                isLoop = text.startsWith("\"forEach\"", range.start());
            } else if (lexeme.kind() == Lexeme.Kind.STRING && range.end() >= shown.start()) {
                colourString(JsonStrings.content(text, range), isLoop);
            }
        }
    }

    private boolean isKey(Range string) {
        int next = string.end();
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return text.startsWith(":", next);
    }

    private void colourString(Excerpt content, boolean isLoop) {
        String value = content.text();
        if (value.startsWith("=")) {
            colourFormula(content, 0);
        } else if (isLoop && value.contains(" in ")) {
            paint(fine, content.rangeOf(0, value.indexOf(" in ")), "field");
            colourFormula(content, value.indexOf(" in ") + 1);
        } else {
            ExpressionReader.reference(value, Range.START)
                    .ifPresent(reference -> paint(fine, content.range(), value.startsWith("@") ? "token" : "field"));
        }
    }

    private void colourFormula(Excerpt formula, int start) {
        List<FormulaLexer.Piece> pieces = FormulaLexer.cut(formula.text(), start);
        for (int index = 0; index < pieces.size(); index++) {
            FormulaLexer.Piece piece = pieces.get(index);
            // The space after a piece takes its colour, which halves the number of spans.
            paint(
                    fine,
                    formula.rangeOf(
                            piece.start(),
                            index + 1 < pieces.size() ? pieces.get(index + 1).start() : piece.end()),
                    switch (piece.kind()) {
                        case NUMBER -> "number";
                        case STRING, UNCLOSED_STRING -> "formula-text";
                        case FIELD, UNCLOSED_FIELD -> "field";
                        case TOKEN -> "token";
                        case NAME -> Operator.named(piece.text()).isPresent() ? "function" : "keyword";
                        default -> "operator";
                    });
        }
    }

    private static void paint(byte[] layer, Range range, String colour) {
        Arrays.fill(layer, range.start(), range.end(), (byte) COLOURS.indexOf(colour));
    }

    /** An empty range, such as the place of something missing, marks the visible character before it. */
    private void mark(Mark mark) {
        int end = Math.min(text.length(), Math.max(1, mark.range().end()));
        int start = Math.max(0, Math.min(mark.range().start(), end - 1));
        while (mark.range().length() == 0 && start > 0 && Character.isWhitespace(text.charAt(start))) {
            start--;
        }
        Arrays.fill(marks, start, end, (byte) MARKS.indexOf(mark.style()));
    }

    /** The styles of one line, which must not be empty. */
    StyleSpans<Collection<String>> line(int start, int end, VisibleColumns sight) {
        Range whole = new Range(start, end);
        return spans(fine, whole, whole, FEW_SPANS)
                .or(() -> spans(fine, whole, sight.partOf(text, whole), MANY_SPANS))
                .or(() -> spans(references, whole, sight.partOf(text, whole), MAX_SPANS))
                .or(() -> spans(coarse, whole, whole, MAX_SPANS))
                .orElseGet(() -> StyleSpans.singleton(STYLES.get(0), end - start));
    }

    private Optional<StyleSpans<Collection<String>>> spans(byte[] colours, Range line, Range seen, int most) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int count = 0;
        int from = line.start();
        for (int index = from + 1; index <= line.end(); index++) {
            if (index == line.end() || colours[index] != colours[from] || marks[index] != marks[from]) {
                boolean isSeen = from < seen.end() && index > seen.start();
                if (isSeen && ++count > most) {
                    return Optional.empty();
                }
                // The builder joins neighbours of one style.
                spans.add(STYLES.get(isSeen ? marks[from] * COLOURS.size() + colours[from] : 0), index - from);
                from = index;
            }
        }
        return Optional.of(spans.create());
    }
}
