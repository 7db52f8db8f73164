package dev.listwright.render;

import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Row;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.Locale;
import java.util.regex.Pattern;

/** The text that a drawing shows, on one line. Hidden elements say nothing, and boxes are set apart by a space. */
public final class PlainText {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n\u0085\u2028\u2029]");

    private final StringBuilder line = new StringBuilder();
    private boolean apart;

    private PlainText() {}

    public static String of(Drawing drawing) {
        if (drawing instanceof Drawing.Failed failed) {
            return oneLine(failed.shownText());
        }
        PlainText text = new PlainText();
        ((Drawing.Done) drawing).roots().forEach(root -> text.add(root, true, true));
        return text.line.toString();
    }

    /** What a formatter shows of a row: its drawing, the result of a show/hide formula, or else the row's cells. */
    public static String ofRow(Sheet sheet, Formatter formatter, Row row) {
        if (formatter.kind() == FormatterKind.CONDITION) {
            return formatter
                    .formula()
                    .map(formula -> oneLine(sheet.evaluateOrBlank(formula, sheet.scope(formatter, row))))
                    .orElse("");
        }
        return sheet.draw(formatter, row)
                .map(PlainText::of)
                .orElseGet(() -> oneLine(sheet.view().columns().stream()
                        .filter(column -> !formatter.kind().belongsToColumn()
                                || column.name().equals(formatter.slot().column()))
                        .map(column -> sheet.formatters()
                                .in(Slot.ofColumn(column.name()))
                                .flatMap(own -> sheet.draw(own, row))
                                .map(PlainText::of)
                                .orElseGet(() -> sheet.view().display(row, column)))
                        .filter(cell -> !cell.isEmpty())
                        .collect(joining(" "))));
    }

    private static String oneLine(String text) {
        return LINE_BREAK.matcher(text).replaceAll(" ");
    }

    private void add(Drawn drawn, boolean inFlex, boolean parentVisible) {
        String display = display(drawn);
        if (display.equals("none")) {
            return;
        }
        String visibility = drawn.styles().get("visibility");
        boolean visible =
                visibility == null ? parentVisible : !visibility.strip().equals("hidden");
        boolean isBox = inFlex || !display.startsWith("inline");
        apart |= isBox;
        if (visible && drawn.text() != null && !drawn.text().isEmpty()) {
            append(oneLine(drawn.text()));
        }
        drawn.children().forEach(child -> add(child, display.endsWith("flex") || display.endsWith("grid"), visible));
        apart |= isBox;
    }

    private void append(String text) {
        boolean spaced = line.isEmpty() || line.charAt(line.length() - 1) == ' ' || text.startsWith(" ");
        line.append(apart && !spaced ? " " : "").append(text);
        apart = false;
    }

    private static String display(Drawn drawn) {
        String display =
                drawn.element().type() == ElementType.DIV || drawn.element().type() == ElementType.P
                        ? "block"
                        : "inline";
        for (String name : drawn.classes()) {
            display = StyleClasses.declarations(name, Theme.DEFAULT).getOrDefault("display", display);
        }
        return drawn.styles().getOrDefault("display", display).strip().toLowerCase(Locale.ROOT);
    }
}
