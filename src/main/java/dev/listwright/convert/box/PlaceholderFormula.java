package dev.listwright.convert.box;

import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes text with placeholders as a formatter's value. Plain text stays plain even where it spells a formula or a token. */
public final class PlaceholderFormula {
    /** Marks a factor that follows a placeholder. */
    private static final char TIMES = '\uE000';

    private static final Pattern PIECE = Pattern.compile(Placeholder.PATTERN + "(?:" + TIMES + "([\\d.]+))?");

    private final MockList list;

    /** @param list tells which columns need a property to be shown as text */
    public PlaceholderFormula(MockList list) {
        this.list = list;
    }

    /** What to put after a placeholder to multiply it. */
    static String times(double factor) {
        return TIMES + CssTerm.Amount.print(factor);
    }

    public String of(String text) {
        List<MatchResult> slots =
                text.contains("{{") ? PIECE.matcher(text).results().toList() : List.of();
        if (slots.isEmpty() && isPlain(text)) {
            return text;
        }
        if (slots.size() == 1 && slots.get(0).group().equals(text)) {
            return reference(slots.get(0), false);
        }
        List<String> terms = new ArrayList<>();
        int copied = 0;
        for (MatchResult slot : slots) {
            addText(text.substring(copied, slot.start()), terms);
            // Two numbers in a row would be added up.
            if (terms.size() == 1 && slot.start() == copied) {
                terms.add("''");
            }
            terms.add(reference(slot, true));
            copied = slot.end();
        }
        addText(text.substring(copied), terms);
        return "=" + String.join(" + ", terms);
    }

    /** Quotes do not protect a token, so its first character goes in a string of its own. */
    private static void addText(String text, List<String> terms) {
        int start = 0;
        while (start < text.length() && !isPlain(text.substring(start)) && terms.size() < Expression.MAX_DEPTH) {
            terms.add(ExpressionPrinter.quote(text.substring(start, ++start)));
        }
        if (start < text.length()) {
            terms.add(ExpressionPrinter.quote(text.substring(start)));
        }
    }

    private static boolean isPlain(String text) {
        return text.equals("=")
                || (!text.startsWith("=")
                        && ExpressionReader.reference(text, Range.START).isEmpty());
    }

    private String reference(MatchResult slot, boolean isJoined) {
        Placeholder placeholder = Placeholder.of(slot);
        Column column = list.column(placeholder.name())
                .or(() -> list.columns().stream()
                        .filter(known -> known.displayName().equals(slot.group(1)))
                        .findFirst())
                .or(() -> BuiltInField.named(placeholder.name()).map(BuiltInField::column))
                .orElse(null);
        String path = placeholder.path();
        if (column != null && path.isEmpty()) {
            ValueShape shape = column.type().shape();
            path = shape.isEntity() && shape != ValueShape.HYPERLINK
                    ? "." + shape.mainProperty()
                    : shape == ValueShape.DATE ? ".displayValue" : "";
        }
        String reference = new Placeholder(column == null ? placeholder.name() : column.name(), path).reference();
        return slot.group(3) != null
                ? reference + " * " + slot.group(3)
                : isJoined && reference.equals("@now") ? "toLocaleString(@now)" : reference;
    }
}
