package dev.listwright.ui.outline;

import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Draws one line of the outline. The summary gives way, so that the badges are never cut off. */
final class OutlineCell extends TreeCell<Integer> {
    private static final double INDENT = 14;
    private static final double MARGINS = 44;

    private final Label name = Controls.label("");
    private final Label summary = Controls.label("", "muted");
    private final HBox badges = Controls.styled(new HBox(), "outline-line");
    private final HBox line = Controls.styled(new HBox(name, summary, Controls.spacer(), badges), "outline-line");
    private @Nullable AppIcon shownSymbol;
    private List<OutlineEntry.Badge> shownBadges = List.of();

    OutlineCell() {
        name.setMinWidth(USE_PREF_SIZE);
        name.setGraphicTextGap(5);
        summary.setMinWidth(0);
        ObservableValue<OutlineEntry> entry = treeItemProperty().flatMap(item -> ((OutlineItem) item).entry());

        entry.subscribe(this::show);
    }

    @Override
    protected void updateItem(@Nullable Integer elementId, boolean empty) {
        super.updateItem(elementId, empty);
        // Only a change of graphic makes the skin drop the arrow of an emptied cell.
        setGraphic(empty ? null : line);
        if (!empty) {
            line.prefWidthProperty()
                    .bind(getTreeView()
                            .widthProperty()
                            .subtract(MARGINS + INDENT * (getTreeView().getTreeItemLevel(getTreeItem()) - 1)));
        }
    }

    private void show(@Nullable OutlineEntry entry) {

        setAccessibleText(entry == null ? null : entry.name() + " " + entry.summary());
        if (entry == null) {
            return;
        }
        name.setText(entry.name());
        summary.setText(entry.summary());
        if (entry.symbol() != shownSymbol) {
            shownSymbol = entry.symbol();
            name.setGraphic(shownSymbol.node());
        }
        if (!entry.badges().equals(shownBadges)) {
            shownBadges = entry.badges();
            badges.getChildren()
                    .setAll(shownBadges.stream().map(OutlineCell::icon).toList());
        }
    }

    /** A tooltip is a window of its own, so it is made only when the pointer arrives. */
    private static Node icon(OutlineEntry.Badge badge) {
        Node icon = Controls.styled(badge.symbol().node(), "badge");
        icon.setOnMouseEntered(event -> {
            icon.setOnMouseEntered(null);
            Tooltip.install(icon, new Tooltip(badge.meaning()));
        });
        return icon;
    }
}
