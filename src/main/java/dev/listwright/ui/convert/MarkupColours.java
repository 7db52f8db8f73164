package dev.listwright.ui.convert;

import dev.listwright.convert.source.Placeholder;
import dev.listwright.text.Range;
import dev.listwright.ui.code.CodeEditor;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Colours HTML and CSS by their looks alone, which is enough to find one's way in them. */
final class MarkupColours implements CodeEditor.Language {
    private static final List<String> COLOURS = List.of("comment", "function", "key", "string", "number");
    private static final Pattern PIECE = Pattern.compile(
            "(<!--[^>]*+>|/\\*[^*]*+\\*/)|(</?[\\w:-]++>?|/>)|((?<![\\w-])[\\w-]++(?==[\"']|:\\s?[^;{}<>\\n]{1,200}+[;}]))"
                    + "|(\"[^\"<\\n]*+\")|(#\\p{XDigit}{3,8}\\b|(?<![\\w.])\\d[\\d.]*+(?:px|r?em|pt|fr|%))");

    @Override
    public void colour(String text, BiConsumer<Range, String> paint) {
        PIECE.matcher(text)
                .results()
                .forEach(piece -> IntStream.range(0, COLOURS.size())
                        .filter(index -> piece.start(index + 1) >= 0)
                        .forEach(index -> paint.accept(new Range(piece.start(), piece.end()), COLOURS.get(index))));
        Placeholder.PATTERN
                .matcher(text)
                .results()
                .forEach(placeholder -> paint.accept(new Range(placeholder.start(), placeholder.end()), "field"));
    }
}
