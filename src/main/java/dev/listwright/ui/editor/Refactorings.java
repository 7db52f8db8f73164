package dev.listwright.ui.editor;

import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.refactor.ColumnRename;
import dev.listwright.assist.refactor.PasteRepair;
import dev.listwright.assist.refactor.ViewConversion;
import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.expression.Expression;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.model.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Applies the refactorings to the active formatter, each as one undo step, and says why when one cannot be done. */
record Refactorings(Workspace workspace, Dialogs dialogs) {
    private interface Work<T> {
        T on(Formatter formatter) throws InputException;
    }

    void format() {
        rewrite(
                "Format document",
                "The text is formatted already.",
                formatter -> formatter.kind() == FormatterKind.CONDITION
                        ? formatter.text()
                        : JsonPrinter.reformat(whole(formatter).text()));
    }

    void repair() {
        rewrite(
                "Repair pasted text",
                "There are no curly quotes, entities or comments to repair.",
                formatter -> PasteRepair.repair(formatter.text()));
    }

    void convertAll(ExpressionSyntax syntax) {
        rewrite(
                "Convert to " + nameOf(syntax),
                "No expression is left that can be converted.",
                formatter -> syntax.convert(whole(formatter)));
    }

    /** Turns the expression at an offset into whichever syntax it is not in. */
    void convertAt(int offset) {
        rewrite(
                "Convert expression",
                "There is no expression at the caret that has another syntax.",
                formatter -> propertyAt(whole(formatter), offset)
                        .map(property -> (property.source() instanceof Json.Obj
                                        ? ExpressionSyntax.EXCEL
                                        : ExpressionSyntax.OPERATOR_OBJECTS)
                                .convert(formatter, List.of(property)))
                        .orElse(formatter.text()));
    }

    static String nameOf(ExpressionSyntax syntax) {
        return syntax == ExpressionSyntax.EXCEL ? "Excel syntax" : "AST syntax";
    }

    private static Optional<Property> propertyAt(Formatter formatter, int offset) {
        return formatter.properties().stream()
                .filter(property ->
                        property.keyRange().union(property.source().range()).touches(offset))
                .findFirst();
    }

    void toGallery() {
        move("Convert to a gallery", ViewConversion::toGallery);
    }

    void toRows() {
        move("Convert to a list view", ViewConversion::toRows);
    }

    void unwrap() {
        move("Unwrap tileProps", ViewConversion::unwrap);
    }

    private void move(String label, Work<ViewConversion> conversion) {
        attempt(label, formatter -> conversion.on(whole(formatter)), (formatter, converted) -> {
            List<Slot> added = converted.texts().keySet().stream()
                    .filter(slot -> !slot.equals(formatter.slot()))
                    .toList();
            Optional<Slot> taken = added.stream()
                    .filter(workspace.design().formatters()::containsKey)
                    .findFirst();
            if (taken.isPresent()
                    && dialogs.ask(
                                    "Replace the formatter "
                                            + Wording.quote(taken.get().kind().label()) + "?",
                                    "The design has one already. Undo brings it back.",
                                    Dialogs.accept("Replace"),
                                    Dialogs.cancel("Cancel"))
                            .isEmpty()) {
                return;
            }
            Map<Slot, String> texts = new LinkedHashMap<>(workspace.design().formatters());
            texts.keySet()
                    .removeIf(slot ->
                            slot.equals(formatter.slot()) && !converted.texts().containsKey(slot));
            texts.putAll(converted.texts());
            workspace.edit(label, design -> design.withFormatters(texts));
            added.forEach(workspace::activate);
            workspace
                    .message()
                    .set(
                            converted.dropped().isEmpty()
                                    ? ""
                                    : "Left out, since this layout has no use for them: "
                                            + String.join(", ", converted.dropped()) + ".");
        });
    }

    /** Starts with the column that is named at an offset, else with the formatter's own. */
    void renameColumn(int offset) {
        MockList list = workspace.design().list();
        ComboBox<Column> column = Controls.choice(
                "Column",
                list.columns(),
                own -> own.displayName().equals(own.name())
                        ? own.name()
                        : own.displayName() + "  (" + own.name() + ")");
        TextField name = new TextField();
        TextField displayName = new TextField();
        column.valueProperty().subscribe((was, is) -> {
            name.setText(is.name());
            displayName.setText(is.displayName());
        });
        name.textProperty().subscribe((was, is) -> {
            if (displayName.getText().equals(was)) {
                displayName.setText(is);
            }
        });
        Optional<Formatter> active = workspace.activeSlot().flatMap(workspace::formatter);
        column.setValue(active.flatMap(formatter -> EvaluationStep.partAt(formatter, offset))
                .filter(Expression.Field.class::isInstance)
                .flatMap(field -> list.column(((Expression.Field) field).name()))
                .or(() -> workspace.activeSlot().flatMap(slot -> list.column(slot.column())))
                .orElse(list.columns().get(0)));
        VBox body = Controls.styled(
                new VBox(
                        new FormGrid()
                                .with("Column", column)
                                .with("Internal name", name)
                                .with("Display name", displayName),
                        Controls.paragraph(
                                "Every formatter of the design, the rows and the view follow the new name.", "muted")),
                "dialog-body",
                "message");
        dialogs.edit("Rename a column", body, "Rename", () -> {
            if (displayName.getText().isBlank()) {
                throw new InputException("Give the column a name.");
            }
            Column renamed = column.getValue()
                    .withName(name.getText().strip())
                    .withDisplayName(displayName.getText().strip());
            new ColumnRename(column.getValue(), renamed)
                    .check(list, workspace.design().readFormatters());
            workspace.edit("Rename column", design -> design.replaceColumn(column.getValue(), renamed));
        });
    }

    private static Formatter whole(Formatter formatter) throws InputException {
        if (formatter.isBroken()) {
            throw new InputException("The text must be valid JSON first.");
        }
        return formatter;
    }

    private void rewrite(String label, String ifUnchanged, Work<String> change) {
        attempt(label, change, (formatter, text) -> {
            if (text.equals(formatter.text())) {
                workspace.message().set(ifUnchanged);
            } else {
                workspace.editText(label, formatter.slot(), text);
            }
        });
    }

    private <T> void attempt(String label, Work<T> work, BiConsumer<Formatter, T> apply) {
        workspace.activeSlot().ifPresent(slot -> {
            String text = workspace.design().textOf(slot);
            new BackgroundTasks(dialogs)
                    .run(
                            label,
                            () -> {
                                Formatter formatter = Formatter.read(slot, text);
                                return Map.entry(formatter, work.on(formatter));
                            },
                            done -> {
                                if (text.equals(workspace.design().formatters().get(slot))) {
                                    apply.accept(done.getKey(), done.getValue());
                                }
                            },
                            refusal -> workspace.message().set(refusal.getMessage()));
        });
    }
}
