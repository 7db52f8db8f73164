package dev.listwright.ui.data;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.assist.refactor.ColumnRename;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.NumberStyle;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Adds a column, or changes one's names, type and settings. */
final class ColumnDialog {
    private static final String AUTOMATIC = "Automatic";

    private final Workspace workspace;
    private final @Nullable Column existing;
    private final TextField displayName = new TextField();
    private final TextField name = new TextField();
    private final ComboBox<ColumnType> type = Controls.choice("Type", List.of(ColumnType.values()), ColumnType::label);
    private final TextArea choices = new TextArea();
    private final ComboBox<String> decimals =
            Controls.choice("Decimal places", List.of(AUTOMATIC, "0", "1", "2", "3", "4", "5"), Function.identity());
    private final CheckBox percent = new CheckBox("Show as a percentage");
    private final CheckBox separator = new CheckBox("Use a thousands separator");
    private final CheckBox richText = new CheckBox("Holds rich text (HTML)");
    private final TextField currency = new TextField();

    /** @param existing null to add a column */
    ColumnDialog(Workspace workspace, @Nullable Column existing) {
        this.workspace = workspace;
        this.existing = existing;
        Column column = requireNonNullElse(existing, Column.of("", ColumnType.TEXT));
        displayName.setText(column.displayName());
        name.setText(column.name());
        type.setValue(column.type());
        choices.setText(String.join("\n", column.choices()));
        decimals.setValue(Objects.toString(column.numbers().decimals(), AUTOMATIC));
        percent.setSelected(column.numbers().percent());
        separator.setSelected(column.numbers().separator());
        richText.setSelected(column.richText());
        currency.setText(column.numbers().currency());
    }

    void show(Dialogs dialogs) {
        displayName.setId("display-name");
        type.setId("column-type");
        choices.setPromptText("One choice a line");
        choices.setPrefRowCount(5);
        // As in SharePoint, the internal name follows the first display name, and then stays.
        displayName.textProperty().subscribe((was, is) -> {
            if (existing == null && name.getText().equals(derivedName(was))) {
                name.setText(derivedName(is));
            }
        });
        FormGrid form = new FormGrid()
                .with("Name", displayName)
                .with("Internal name", name)
                .with("Type", type)
                .with("Choices", shownFor(ColumnType::hasChoices, choices))
                .with(
                        "Decimal places",
                        shownFor(own -> own == ColumnType.NUMBER || own == ColumnType.CURRENCY, decimals))
                .with("", shownFor(own -> own == ColumnType.NUMBER, percent))
                .with("", shownFor(own -> own == ColumnType.NUMBER || own == ColumnType.CURRENCY, separator))
                .with("", shownFor(own -> own == ColumnType.NOTE, richText))
                .with("Currency code", shownFor(own -> own == ColumnType.CURRENCY, currency));
        form.setPrefSize(420, 270);
        dialogs.edit(
                existing == null ? "Add a column" : "Column settings",
                form,
                existing == null ? "Add" : "Save",
                this::save);
    }

    private String derivedName(String shown) {
        return shown.isBlank() ? "" : workspace.design().list().freeName(Column.internalName(shown));
    }

    private <T extends Region> T shownFor(Predicate<ColumnType> types, T control) {
        return Controls.shownWhile(type.valueProperty().map(types::test), control);
    }

    private void save() throws InputException {
        String internal = name.getText().strip();
        String code = currency.getText().strip().toUpperCase(Locale.ROOT);

        if (displayName.getText().isBlank()) {
            throw new InputException("Give the column a name.");
        }
        if (existing == null) {
            ColumnRename.requireFree(internal, workspace.design().list());
        } else {
            new ColumnRename(existing, existing.withName(internal))
                    .check(workspace.design().list(), workspace.design().readFormatters());
        }
        if (!NumberStyle.isCurrency(code)) {
            throw new InputException("A currency is a three-letter code, such as USD or EUR.");
        }
        Column column = new Column(
                internal,
                displayName.getText().strip(),
                type.getValue(),
                type.getValue().hasChoices()
                        ? choices.getText()
                                .lines()
                                .map(String::strip)
                                .filter(line -> !line.isEmpty())
                                .distinct()
                                .toList()
                        : List.of(),
                new NumberStyle(
                        decimals.getValue().equals(AUTOMATIC) ? null : Integer.valueOf(decimals.getValue()),
                        percent.isSelected() && type.getValue() == ColumnType.NUMBER,
                        code,
                        separator.isSelected()),
                richText.isSelected());
        Column old = existing;
        workspace.edit(
                old == null ? "Add column" : "Change column",
                design -> old == null
                        ? design.withList(design.list().addColumn(column))
                        : design.replaceColumn(old, column));
    }
}
