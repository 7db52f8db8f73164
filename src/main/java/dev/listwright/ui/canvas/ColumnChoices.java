package dev.listwright.ui.canvas;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.listwright.assist.visual.MixedText;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.ElementType;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.VisualEdits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu that makes an element show a column: as its text, its icon or its picture. */
record ColumnChoices(VisualEdits edits, ElementBox box) {
    List<MenuItem> items(ValueEdits values) {
        List<MixedText.Entry> entries =
                new MixedText(values, edits.workspace().design().list()).entries();
        if (box.element().type() == ElementType.IMG) {
            return orNone(edits.workspace().design().list().columns().stream()
                    .flatMap(
                            column -> picture(column)
                                    .map(formula -> item(column.displayName(), ValueEdits.attribute("src"), formula))
                                    .stream()));
        }
        if (!InPlaceEditor.suits(box)) {
            return orNone(entries.stream()
                    .filter(entry ->
                            entry.column() != null && entry.column().type().shape() == ValueShape.TEXT)
                    .map(entry -> item(entry, ValueEdits.ICON)));
        }
        Expression shown = values.expression(ValueEdits.TEXT).orElse(Formulas.text(""));
        Stream<MenuItem> labelling = entries.stream()
                .filter(entry -> entry.column() != null
                        && ExpressionPrinter.formula(entry.value()).equals(ExpressionPrinter.formula(shown)))
                .flatMap(entry -> Stream.of(
                        item(
                                "Put " + Wording.quote(label(entry)) + " in front",
                                ValueEdits.TEXT,
                                ExpressionPrinter.value(Formulas.join(
                                        Operator.ADD, List.of(Formulas.text(label(entry) + " "), shown)))),
                        new SeparatorMenuItem()));
        // The properties of a person or a place share a submenu.
        return orNone(Stream.concat(
                labelling,
                entries.stream()
                        .collect(groupingBy(
                                entry -> entry.column() == null
                                        ? entry.typed()
                                        : entry.column().name(),
                                LinkedHashMap::new,
                                toList()))
                        .values()
                        .stream()
                        .map(own -> own.size() == 1
                                ? item(own.get(0), ValueEdits.TEXT)
                                : new Menu(
                                        label(own.get(0)),
                                        null,
                                        own.stream()
                                                .map(entry -> item(entry, ValueEdits.TEXT))
                                                .toArray(MenuItem[]::new)))));
    }

    private Optional<String> picture(Column column) {
        Function<List<String>, String> read = path -> ExpressionPrinter.formula(
                Formulas.column(column.name(), path, box.slot().formattedColumn()));
        return switch (column.type()) {
            case IMAGE -> Optional.of("=getThumbnailImage(" + read.apply(List.of()) + ", 400, 300)");
            case PERSON -> Optional.of("=getUserImage(" + read.apply(List.of("email")) + ", 'medium')");
            case HYPERLINK -> Optional.of(read.apply(List.of()));
            default -> Optional.empty();
        };
    }

    private static List<MenuItem> orNone(Stream<MenuItem> items) {
        List<MenuItem> all = items.toList();
        return all.isEmpty()
                ? List.of(UserAction.of("The list has no column for this", () -> {})
                        .unless(new SimpleBooleanProperty(true))
                        .menuItem())
                : all;
    }

    private static String label(MixedText.Entry entry) {
        return entry.typed().replaceAll("^\\[|]$", "");
    }

    private MenuItem item(MixedText.Entry entry, List<String> path) {
        return item(label(entry), path, ExpressionPrinter.value(entry.value()));
    }

    private MenuItem item(String label, List<String> path, String value) {
        return UserAction.of(label, () -> edits.changeSelected("Show a column", values -> values.type(path, value)))
                .menuItem();
    }
}
