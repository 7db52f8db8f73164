package dev.listwright.ui.values;

import dev.listwright.list.CellDate;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.DisplayText;
import dev.listwright.list.Row;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Wording;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Shows a value as an unformatted SharePoint cell would word it, and flags one that does not fit its column. */
public class ValueCell extends TableCell<Row, CellValue> {
    private static final PseudoClass MISFIT = PseudoClass.getPseudoClass("misfit");

    private final Column column;
    private final Supplier<Context> context;

    public ValueCell(Column column, Supplier<Context> context) {
        this.column = column;
        this.context = context;
        // A tooltip is a window of its own, too costly to make for every cell that is shown.
        setOnMouseEntered(event -> setTooltip(remark().map(Tooltip::new).orElse(null)));
        if (column.type().shape() == ValueShape.NUMBER) {
            getStyleClass().add("numeric");
        }
    }

    @Override
    protected void updateItem(@Nullable CellValue value, boolean empty) {
        super.updateItem(value, empty);

        setText(empty || value == null ? null : Wording.shorten(DisplayText.of(column, value, context.get()), 200));
        pseudoClassStateChanged(MISFIT, isMisfit());
        setTooltip(isHover() ? remark().map(Tooltip::new).orElse(null) : null);
    }

    private boolean isMisfit() {
        return getItem() != null && getItem().members().stream().anyMatch(CellValue.Misfit.class::isInstance);
    }

    protected Optional<String> remark() {
        if (isMisfit()) {
            return Optional.of(
                    "This column takes " + CellInput.expectation(column) + ". Formatters see this value as text.");
        }
        return getItem() instanceof CellDate.FromToday || getItem() instanceof CellDate.FromNow
                ? Optional.of(((CellDate) getItem()).written())
                : Optional.empty();
    }
}
