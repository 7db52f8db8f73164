package dev.listwright.ui.preview;

import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.PageState;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import dev.listwright.ui.values.ValuePopup;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;

/** Keeps what is typed into the edit and new forms, and stores it in the list when the form is saved. */
final class FormEdits {
    private final Workspace workspace;

    FormEdits(Workspace workspace) {
        this.workspace = workspace;
    }

    /** @param position the column's, in the list */
    void set(int position, String text) {
        List<Column> columns = workspace.design().list().columns();
        if (position < columns.size()) {
            set(columns.get(position), text);
        }
    }

    private void set(Column column, String text) {
        workspace.view(now -> now.withPage(page -> page.withField(column.name(), text)));
    }

    void pick(String name, PageView owner, Bounds onScreen) {
        ListView view = workspace.listView();
        CellValue saved = owner.shown()
                .map(page -> page.sheet()
                        .formRow(workspace.viewing().layout() == Layout.NEW_FORM)
                        .get(name))
                .orElse(CellValue.blank());
        view.list()
                .column(name)
                .ifPresent(column -> ValuePopup.show(
                        owner,
                        onScreen,
                        view,
                        column,
                        typed().getOrDefault(name, saved),
                        value -> set(
                                column,
                                new CellInput(view.list(), view.context().regional()).format(column, value))));
    }

    /** As in SharePoint, a form with a value that does not fit is not saved. */
    void save(int rowId) {
        Map<String, CellValue> cells = typed();
        if (cells.values().stream().anyMatch(CellValue.Misfit.class::isInstance)) {
            workspace.message().set("The form is not saved: a field holds what its column does not take.");
            return;
        }
        workspace.edit("Save form", design -> {
            MockList list = design.list();
            return list.row(rowId).isPresent()
                    ? design.withCells(rowId, cells)
                    : design.withList(list.insertRows(list.rows().size(), List.of(Map.of())))
                            .withCells(list.nextRowId(), cells);
        });
        workspace.view(now -> now.withPage(PageState::withoutFields));
        workspace.message().set(rowId == 0 ? "Added a row to the list." : "Saved the form to the list.");
    }

    private Map<String, CellValue> typed() {
        return workspace.viewing().page().typedCells(workspace.listView());
    }
}
