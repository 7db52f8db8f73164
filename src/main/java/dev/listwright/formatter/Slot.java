package dev.listwright.formatter;

import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import dev.listwright.list.NamedView;
import java.util.OptionalInt;

/**
 * The place of one formatter in a design.
 *
 * @param column the internal name, for the kinds that belong to a column; otherwise empty
 * @param view the view's name, for a view's formatter; empty for the list's first view of that layout
 */
public record Slot(FormatterKind kind, String column, String view) {
    public Slot {
        column = kind.belongsToColumn() ? column : "";
        view = kind.isView() ? view : "";
    }

    public Slot(FormatterKind kind, String column) {
        this(kind, column, "");
    }

    /** The place of the formatter of one of a list's views. */
    public static Slot ofView(ListViews views, int index) {
        NamedView view = views.all().get(index);
        return new Slot(
                FormatterKind.of(view.type()),
                "",
                views.firstWith(view.type()).orElseThrow() == index ? "" : view.name());
    }

    /** The view that this is the formatter of, if the list has it. */
    public OptionalInt viewIn(ListViews views) {
        return view.isEmpty() ? kind.viewType().map(views::firstWith).orElse(OptionalInt.empty()) : views.indexOf(view);
    }

    public static Slot of(FormatterKind kind) {
        return new Slot(kind, "");
    }

    public static Slot ofColumn(String name) {
        return new Slot(FormatterKind.COLUMN, name);
    }

    /** The column that {@code @currentField} reads here. */
    public String currentField(MockList list) {
        return kind.belongsToColumn() ? column : list.mainColumn();
    }

    /** The column that generated text should call {@code @currentField}; empty unless this formats a column. */
    public String formattedColumn() {
        return kind == FormatterKind.COLUMN ? column : "";
    }
}
