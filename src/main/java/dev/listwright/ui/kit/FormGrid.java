package dev.listwright.ui.kit;

import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Labelled controls, one under another. */
public final class FormGrid extends GridPane {
    private int rows;

    public FormGrid() {
        getStyleClass().add("form");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(labels, controls);
    }

    /** Adds a line. Its label is shown only while the control is. */
    public FormGrid with(String name, Region control) {
        Label label = Controls.shownWhile(control.visibleProperty(), Controls.label(name, "form-label"));
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        // Margins, since a grid would keep the gaps of hidden lines.
        setMargin(control, new Insets(3, 0, 3, 0));
        addRow(rows++, label, control);
        return this;
    }
}
