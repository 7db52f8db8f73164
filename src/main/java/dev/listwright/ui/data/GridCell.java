package dev.listwright.ui.data;

import dev.listwright.list.Column;
import dev.listwright.list.Row;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.values.ValueCell;
import dev.listwright.ui.values.ValuePopup;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A cell of the grid. Any value can be typed into it; one that does not fit is kept, and flagged. */
final class GridCell extends ValueCell {

    private final ListGrid grid;
    private final Column column;
    private @Nullable Button picker;
    private @Nullable TextField field;

    GridCell(ListGrid grid, Column column) {
        super(column, grid::context);
        this.grid = grid;
        this.column = column;
        Stream.of(hoverProperty(), selectedProperty(), editingProperty())
                .forEach(state -> state.subscribe((was, is) -> requestLayout()));
    }

    /** Most cells are never pointed at, so the button is made when it is first needed. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        boolean offered =
                (isHover() || isSelected()) && !isEmpty() && !isEditing() && ValuePopup.helpsWith(column.type());
        if (picker == null && offered) {
            picker = Controls.styled(
                    UserAction.of("Pick a value", this::pick)
                            .with(AppIcon.EXPAND)
                            .keys("Alt+Down")
                            .iconButton(),
                    "picker");
            picker.setFocusTraversable(false);
            picker.setManaged(false);
        }
        if (picker != null) {
            if (!getChildren().contains(picker)) {
                getChildren().add(picker);
                picker.applyCss();
            }
            picker.setVisible(offered);
            picker.resizeRelocate(getWidth() - 25, 3, 22, getHeight() - 6);
        }
    }

    /** Worded only when a screen reader asks. */
    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute != AccessibleAttribute.TEXT || isEmpty()) {
            return super.queryAccessibleAttribute(attribute, parameters);
        }
        String value = getText() == null || getText().isEmpty() ? "empty" : getText();
        return column.displayName() + ", row " + (getIndex() + 1) + ": " + value
                + remark().map(remark -> ". " + remark).orElse("");
    }

    private void pick() {
        grid.pick(getIndex(), getTableColumn(), localToScreen(getLayoutBounds()));
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing() || field != null) {
            return;
        }
        String typed = grid.takeTyped();
        String current = grid.input().format(column, getItem());
        if (typed.isEmpty() && current.contains("\n")) {
            cancelEdit();
            pick();
            return;
        }
        Row row = getTableRow().getItem();
        TextField editor = new TextField(typed.isEmpty() ? current : typed);
        Runnable commit = () -> commit(row, current);
        field = editor;
        editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> keyPressed(event, commit));
        editor.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                commit.run();
            }
        });
        setGraphic(editor);
        getStyleClass().add("typing");
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        editor.applyCss();
        editor.requestFocus();
        if (typed.isEmpty()) {
            editor.selectAll();
        } else {
            editor.end();
        }
    }

    private void keyPressed(KeyEvent event, Runnable commit) {
        switch (event.getCode()) {
            case ESCAPE -> {
                field = null;
                cancelEdit();
            }
            case ENTER, DOWN, UP, TAB -> {
                commit.run();
                int step = event.isShiftDown() || event.getCode() == KeyCode.UP ? -1 : 1;
                grid.move(event.getCode() == KeyCode.TAB ? 0 : step, event.getCode() == KeyCode.TAB ? step : 0);
            }
            default -> {
                return;
            }
        }
        event.consume();
        getTableView().requestFocus();
    }

    /** As in a spreadsheet, leaving a cell keeps what was typed. */
    private void commit(Row row, String before) {
        TextField editor = field;
        field = null;
        cancelEdit();
        if (editor != null && !editor.getText().equals(before)) {
            grid.set(row, column, grid.input().parse(column, editor.getText()));
        }
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        setGraphic(null);
        getStyleClass().remove("typing");
        setContentDisplay(ContentDisplay.TEXT_ONLY);
    }
}
