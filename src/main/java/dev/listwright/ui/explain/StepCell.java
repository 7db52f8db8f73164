package dev.listwright.ui.explain;

import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ValueDescription;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A line of the explanation: the part's role, its source and what it gave. */
final class StepCell extends TreeCell<EvaluationStep> {
    private static final int MAX_SOURCE = 70;

    StepCell() {
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable EvaluationStep step, boolean empty) {
        super.updateItem(step, empty);
        setGraphic(empty || step == null ? null : line(step));
        setTooltip(empty || step == null ? null : tooltip(step));
        setAccessibleText(
                step == null
                        ? null
                        : step.role() + " " + step.source() + ": "
                                + step.result().text());
    }

    private static Tooltip tooltip(EvaluationStep step) {
        Tooltip tooltip = new Tooltip(step.source() + "\n= " + step.result().text());
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(600);
        return tooltip;
    }

    private static Node line(EvaluationStep step) {
        HBox line = Controls.styled(
                Controls.row(),
                step.taken()
                        ? "step-taken"
                        : "step-" + step.result().state().name().toLowerCase(Locale.ROOT));
        if (!step.role().isEmpty()) {
            Label role = Controls.label(step.role(), "step-role");
            role.setMinWidth(USE_PREF_SIZE);
            line.getChildren().add(role);
        }
        // A constant is its own result.
        if (!step.source().equals(step.result().text())) {
            line.getChildren()
                    .addAll(
                            Controls.label(Wording.shorten(step.source(), MAX_SOURCE), "monospace"),
                            Controls.label(
                                    step.result().state() == ValueDescription.State.SKIPPED ? "" : "→", "muted"));
        }
        line.getChildren().add(Controls.label(step.result().text(), "monospace", "step-result"));
        return line;
    }
}
