package dev.listwright.ui.outline;

import dev.listwright.ui.kit.Controls;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Draws one line of the outline. The summary gives way, so that the badges are never cut off. */
final class OutlineCell extends TreeCell<OutlineEntry> {
    private static final double INDENT = 14;
    private static final double MARGINS = 36;

    @Override
    protected void updateItem(@Nullable OutlineEntry entry, boolean empty) {
        super.updateItem(entry, empty);
        if (empty || entry == null) {
            setGraphic(null);
            setAccessibleText(null);
            return;
        }
        Label name = Controls.label(entry.name());
        name.setMinWidth(USE_PREF_SIZE);
        Label summary = Controls.label(entry.summary(), "muted");
        summary.setMinWidth(0);
        HBox line = Controls.styled(new HBox(entry.symbol().node(), name, summary, Controls.spacer()), "outline-line");
        for (OutlineEntry.Badge badge : entry.badges()) {
            Node icon = Controls.styled(badge.symbol().node(), "badge");
            Tooltip.install(icon, new Tooltip(badge.meaning()));
            line.getChildren().add(icon);
        }
        line.prefWidthProperty()
                .bind(getTreeView()
                        .widthProperty()
                        .subtract(MARGINS + INDENT * (getTreeView().getTreeItemLevel(getTreeItem()) - 1)));
        setGraphic(line);
        setAccessibleText(entry.name() + " " + entry.summary());
    }
}
