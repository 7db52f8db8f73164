package dev.listwright.render.page;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The form of the first selected row, else of the first row: header, sections of fields, and footer. */
final class FormLayout {
    private final PageWriter page;
    private final HtmlWriter html;
    private final Layout mode;
    private final Row saved;

    /** With what has been typed. A value that does not fit its column is blank, as far as formulas can tell. */
    private final Row row;

    private final FormInputs inputs;
    private final Json body;

    FormLayout(PageWriter page, Layout mode) {
        this.page = page;
        this.mode = mode;
        html = page.html;
        saved = page.sheet.formRow(mode == Layout.NEW_FORM);
        Map<String, CellValue> typed = mode == Layout.DISPLAY_FORM ? Map.of() : page.state.typedCells(page.view);
        Row edited = saved;
        for (Map.Entry<String, CellValue> cell : typed.entrySet()) {
            edited = edited.with(
                    cell.getKey(), cell.getValue() instanceof CellValue.Misfit ? CellValue.blank() : cell.getValue());
        }
        row = edited;
        inputs = new FormInputs(page, saved, typed);
        body = page.formatter(FormatterKind.FORM_BODY).settings();
    }

    private record Section(String name, List<Column> columns) {}

    void write() {
        html.div("lw-form");
        if (page.live && mode != Layout.NEW_FORM && page.sheet.rows().size() > 1) {
            writePager();
        }
        if (!writePart(FormatterKind.FORM_HEADER)) {
            html.leaf("lw-form-title", mode == Layout.NEW_FORM ? "New item" : page.view.titleOf(saved));
        }
        for (Section section : sections()) {
            if (!section.name().isEmpty()) {
                html.leaf("lw-section-name", section.name());
            }
            html.div(body.list("sections").isEmpty() ? "lw-fields" : "lw-fields lw-section");
            section.columns().forEach(this::writeField);
            html.close();
        }
        writePart(FormatterKind.FORM_FOOTER);
        if (mode != Layout.DISPLAY_FORM) {
            inputs.writeButtons();
        }
        html.close();
    }

    private void writePager() {
        List<Row> rows = page.sheet.rows();
        int index = page.sheet.item(row).index();
        html.div("lw-pager").div("lw-chevron");
        page.command(
                        PageCommand.SHOW_ROW,
                        rows.get(Math.floorMod(index - 1, rows.size())).id())
                .icon("", "ChevronLeft")
                .close()
                .text("Row " + (index + 1) + " of " + rows.size())
                .div("lw-chevron");
        page.command(PageCommand.SHOW_ROW, rows.get((index + 1) % rows.size()).id())
                .icon("", "ChevronRight")
                .close()
                .close();
    }

    private boolean writePart(FormatterKind kind) {
        Formatter formatter = page.formatter(kind);
        formatter.root(Part.BODY).ifPresent(root -> {
            html.div("lw-form-part");
            page.fill(kind.key(), formatter, root, scope(formatter));
        });
        return formatter.root(Part.BODY).isPresent();
    }

    /** A form has every column, whatever the view hides. */
    private Scope scope(Formatter formatter) {
        Scope inView = page.sheet.scope(formatter, row);
        return Scope.ofRow(page.view.with(page.view.settings().withHidden(Set.of())), inView.item())
                .forColumn(inView.currentField())
                .in(new Scope.InForm(mode == Layout.NEW_FORM, formatter.kind() == FormatterKind.CONDITION));
    }

    /** The first mention of a field wins, and those not mentioned join the last section. */
    private List<Section> sections() {
        List<Column> unplaced =
                new ArrayList<>(page.limit.admit(page.view.list().columns()));
        List<Section> sections = new ArrayList<>();
        for (Json section : body.list("sections")) {
            List<Column> columns = new ArrayList<>();
            for (Json field : section.list("fields")) {
                unplaced.stream()
                        .filter(column -> field.scalar().equals(Optional.of(column.displayName())))
                        .findFirst()
                        .ifPresent(columns::add);
                unplaced.removeAll(columns);
            }
            sections.add(new Section(section.string("displayname").orElse(""), columns));
        }
        if (sections.isEmpty()) {
            sections.add(new Section("", new ArrayList<>()));
        }
        sections.get(sections.size() - 1).columns().addAll(unplaced);
        return sections;
    }

    private boolean isReadOnly(Column column) {
        return column.type() == ColumnType.CALCULATED
                || BuiltInField.named(column.name())
                        .filter(BuiltInField::isReadOnly)
                        .isPresent()
                || body.list("fieldsettings").stream()
                        .anyMatch(setting ->
                                setting.string("name").equals(Optional.of(column.name())) && setting.flag("readonly"));
    }

    private boolean isShown(Column column) {
        boolean hidden = page.sheet
                .formatters()
                .in(new Slot(FormatterKind.CONDITION, column.name()))
                .flatMap(formatter ->
                        formatter.formula().map(formula -> page.sheet.evaluateOrBlank(formula, scope(formatter))))
                .filter("false"::equals)
                .isPresent();
        return !hidden && !(mode == Layout.NEW_FORM && isReadOnly(column));
    }

    private void writeField(Column column) {
        if (!isShown(column)) {
            // The others keep their places in the page, so the one that is being typed in keeps the caret.
            html.div("").style("display:none").close();
            return;
        }
        html.div(column.type() == ColumnType.NOTE ? "lw-field lw-wide" : "lw-field")
                .div("lw-field-name")
                .icon("", icon(column.type().single()))
                .text(column.displayName())
                .close();
        if (mode == Layout.DISPLAY_FORM || isReadOnly(column)) {
            html.div("lw-field-value");
            page.writeValue("field", column, row);
            html.close();
        } else {
            inputs.write(column);
        }
        html.close();
    }

    private static String icon(ColumnType type) {
        return switch (type.shape()) {
            case TEXT -> type == ColumnType.NOTE ? "AlignLeft" : type.hasChoices() ? "Completed" : "TextField";
            case NUMBER -> type == ColumnType.CURRENCY ? "Money" : "NumberField";
            case BOOLEAN -> "ToggleLeft";
            case DATE -> "Calendar";
            case APPROVAL -> "Completed";
            case PERSON -> "Contact";
            case LOOKUP -> "Search";
            case HYPERLINK -> "Link";
            case IMAGE -> "Photo2";
            case LOCATION -> "MapPin";
        };
    }
}
