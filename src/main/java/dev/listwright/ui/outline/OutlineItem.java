package dev.listwright.ui.outline;

import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TreeItem;

/**
 * A node of the outline, whose value is its element's id. What it says is a property of its own, worked out only while
 * it is in sight, because a change of value makes the tree rebuild every cell.
 */
final class OutlineItem extends TreeItem<Integer> {
    private final ObjectProperty<Supplier<OutlineEntry>> source;

    OutlineItem(int elementId, Supplier<OutlineEntry> entry) {
        super(elementId);
        source = new SimpleObjectProperty<>(entry);
        setExpanded(true);
    }

    void update(int elementId, Supplier<OutlineEntry> entry) {
        if (getValue() != elementId) {
            setValue(elementId);
        }
        source.set(entry);
    }

    ObservableValue<OutlineEntry> entry() {
        return source.map(Supplier::get);
    }
}
