package dev.listwright.ui.values;

import atlantafx.base.controls.Calendar;
import dev.listwright.expression.JsNumbers;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.controlsfx.control.Rating;

/** Edits one value with the controls that fit its column's type. The grid and the preview's inline editing share it. */
public final class ValuePopup {

    private final VBox content = new VBox();
    private final Popup popup = Controls.popup(content);
    private final Label refusal = Controls.paragraph("", "refusal");
    private final ListView view;
    private final Column column;
    private final CellValue original;
    private final CellInput input;
    private final Consumer<CellValue> saved;
    private final Supplier<CellValue> edited;

    private ValuePopup(ListView view, Column column, CellValue original, Consumer<CellValue> saved) {
        this.view = view;
        this.column = column;
        this.original = original;
        this.saved = saved;
        input = new CellInput(view.list(), view.context().regional());
        content.getChildren().add(Controls.label(column.displayName(), "pane-title"));
        edited = switch (column.type()) {
            case NOTE -> longText();
            case HYPERLINK -> properties(List.of("url", "desc"));
            case IMAGE -> properties(List.of("fileName"));
            case LOCATION -> properties(ValueShape.LOCATION.properties());
            default -> textWithPicker();
        };
    }

    /** Opens under a rectangle of the screen. Nothing is reported unless the user saves. */
    public static void show(
            Node owner, Bounds under, ListView view, Column column, CellValue value, Consumer<CellValue> saved) {
        new ValuePopup(view, column, value, saved).open(owner, under);
    }

    /** Whether the popup offers more than typing in the cell does. */
    public static boolean helpsWith(ColumnType type) {
        return !EnumSet.of(
                        ColumnType.TEXT,
                        ColumnType.NUMBER,
                        ColumnType.CURRENCY,
                        ColumnType.LIKES,
                        ColumnType.CALCULATED)
                .contains(type);
    }

    private void open(Node owner, Bounds under) {
        Button save = Controls.styled(new Button("Save"), "accent");
        save.setOnAction(event -> save(edited.get()));
        content.getChildren()
                .addAll(
                        Controls.shownWhile(refusal.textProperty().isNotEmpty(), refusal),
                        Controls.row(
                                UserAction.of("Clear", () -> save(CellValue.blank()))
                                        .button(),
                                Controls.spacer(),
                                UserAction.of("Cancel", popup::hide).button(),
                                save));
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && (event.getTarget() instanceof TextField || event.isShortcutDown())) {
                event.consume();
                save(edited.get());
            }
        });
        Controls.showUnder(popup, owner, under);
        Optional.ofNullable(content.lookup(".text-input")).ifPresent(Node::requestFocus);
    }

    private void save(CellValue value) {
        if (value instanceof CellValue.Misfit && !value.equals(original)) {
            refusal.setText("This column takes " + CellInput.expectation(column) + ".");
            return;
        }
        popup.hide();
        saved.accept(value);
    }

    private Supplier<CellValue> longText() {
        TextArea area = new TextArea(input.format(column, original));
        area.setWrapText(true);
        area.setPrefRowCount(6);
        content.getChildren().add(area);
        return () -> CellValue.text(area.getText());
    }

    private Supplier<CellValue> properties(List<String> paths) {
        FormGrid form = new FormGrid();
        Map<String, TextField> fields = new LinkedHashMap<>();
        for (String path : paths) {
            CellValue value = original;
            for (String step : path.split("\\.")) {
                value = value instanceof CellValue.Entity entity ? entity.get(step) : CellValue.blank();
            }
            TextField field = new TextField(
                    value instanceof CellValue.Amount amount
                            ? JsNumbers.print(amount.value())
                            : input.format(column, value));
            form.with(
                    Map.of("url", "Address", "desc", "Description", "fileName", "File name")
                            .getOrDefault(path, path.substring(path.indexOf('.') + 1)),
                    field);
            fields.put(path, field);
        }
        content.getChildren().add(form);
        return () -> {
            CellValue value = original;
            for (Map.Entry<String, TextField> field : fields.entrySet()) {
                value = with(value, field.getKey(), field.getValue().getText().strip());
            }
            return value;
        };
    }

    private static CellValue with(CellValue owner, String path, String text) {
        CellValue.Entity entity = owner instanceof CellValue.Entity own ? own : CellValue.Entity.EMPTY;
        int dot = path.indexOf('.');
        boolean numeric = path.endsWith("itude") && !text.isEmpty() && Double.isFinite(JsNumbers.parse(text));
        CellValue.Entity changed = dot < 0
                ? entity.with(path, numeric ? new CellValue.Amount(JsNumbers.parse(text)) : CellValue.text(text))
                : entity.with(
                        path.substring(0, dot),
                        with(entity.get(path.substring(0, dot)), path.substring(dot + 1), text));
        return changed.properties().isEmpty() ? CellValue.blank() : changed;
    }

    private Supplier<CellValue> textWithPicker() {
        TextField field = new TextField(input.format(column, original));
        field.setPromptText(CellInput.expectation(column));
        field.setAccessibleText(column.displayName());
        content.getChildren().add(field);
        OptionLists lists = new OptionLists(view, column, input);
        List<String> options = lists.options();
        if (column.type().shape() == ValueShape.DATE) {
            content.getChildren()
                    .addAll(calendar(field), Controls.label("Or type a relative date: today + 3", "muted"));
        } else if (column.type() == ColumnType.RATING) {
            content.getChildren().add(stars());
        } else if (!options.isEmpty()) {
            content.getChildren()
                    .add(
                            column.type().isMultiple()
                                    ? lists.checkList(options, field, original)
                                    : lists.pickList(options, field, () -> save(input.parse(column, field.getText()))));
        }
        return () -> input.parse(column, field.getText());
    }

    private Node calendar(TextField field) {
        LocalDateTime current = original instanceof CellDate date
                ? LocalDateTime.ofInstant(
                        date.resolve(view.context()), view.context().siteZone())
                : view.context().today().atStartOfDay();
        Calendar calendar = new Calendar(current.toLocalDate());
        calendar.valueProperty().subscribe((was, day) -> {
            field.setText(new CellDate.Local(day.atTime(current.toLocalTime())).written());
            if (column.type() == ColumnType.DATE) {
                save(input.parse(column, field.getText()));
            }
        });
        return calendar;
    }

    private Node stars() {
        Rating rating =
                new Rating(5, original instanceof CellValue.Amount amount ? (int) Math.round(amount.value()) : 0);
        rating.ratingProperty().subscribe((was, is) -> save(new CellValue.Amount(is.doubleValue())));
        return rating;
    }
}
