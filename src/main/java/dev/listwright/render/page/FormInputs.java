package dev.listwright.render.page;

import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.DisplayText;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import java.util.Map;

/** The controls of the edit and new forms. Each holds its value as it would be typed into a cell. */
final class FormInputs {
    private final PageWriter page;
    private final HtmlWriter html;
    private final Row saved;
    private final Map<String, CellValue> typed;
    private final CellInput input;

    FormInputs(PageWriter page, Row saved, Map<String, CellValue> typed) {
        this.page = page;
        this.saved = saved;
        this.typed = typed;
        html = page.html;
        input = new CellInput(page.view.list(), page.view.context().regional());
    }

    void write(Column column) {
        CellValue value = typed.getOrDefault(column.name(), saved.get(column.name()));
        int position = page.view.list().columns().indexOf(column);
        if (column.type() == ColumnType.BOOLEAN) {
            boolean ticked = value.equals(new CellValue.Flag(true));
            html.div("lw-checkbox");
            page.command(PageCommand.SET_FIELD, position + ":" + input.format(column, new CellValue.Flag(!ticked)))
                    .icon(ticked ? "lw-primary" : "", "CheckMark")
                    .text("Yes")
                    .close();
            return;
        }
        html.div("lw-input");
        writeBox(column, position, page.state.fields().getOrDefault(column.name(), savedText(column)));
        if (column.type().hasChoices()
                || column.type().shape().isEntity()
                || column.type().shape() == ValueShape.DATE) {
            html.div("lw-chevron");
            page.command(PageCommand.PICK_FIELD, column.name())
                    .icon("", column.type().shape() == ValueShape.DATE ? "Calendar" : "ChevronDown")
                    .close();
        }
        html.close()
                .leaf(
                        "lw-refusal",
                        value instanceof CellValue.Misfit
                                ? "This column takes " + CellInput.expectation(column) + "."
                                : "");
    }

    private String savedText(Column column) {
        return column.type().shape() == ValueShape.DATE
                ? DisplayText.of(column, saved.get(column.name()), page.view.context())
                : input.format(column, saved.get(column.name()));
    }

    private void writeBox(Column column, int position, String text) {
        boolean lines = column.type() == ColumnType.NOTE;
        html.open(lines ? "textarea" : "input")
                .attribute("placeholder", "Enter value here")
                .attribute("aria-label", column.displayName());
        if (page.live) {
            html.attribute("data-field", String.valueOf(position));
        }
        (lines ? html.plainText(text) : html.attribute("value", text)).close();
    }

    void writeButtons() {
        html.div("lw-buttons").div("lw-command lw-primary");
        page.command(PageCommand.SAVE_FORM, saved.id()).text("Save").close().div("lw-command lw-outlined");
        page.command(PageCommand.CANCEL_FORM, "").text("Cancel").close().close();
    }
}
