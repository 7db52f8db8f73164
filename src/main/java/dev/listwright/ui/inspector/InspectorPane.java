package dev.listwright.ui.inspector;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.model.VisualEdits;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** The properties of the selected element, in groups that are built when they are first opened. */
public final class InspectorPane extends BorderPane {
    private final InspectorModel inspected;
    private final VBox groups = new VBox();
    private final ScrollPane scroll = Controls.styled(new ScrollPane(), "inspector");
    private final Map<Map.Entry<FormatterKind, Boolean>, Node> settings = new HashMap<>();

    public InspectorPane(VisualEdits gestures, Dialogs dialogs) {
        inspected = new InspectorModel(gestures, dialogs, NodeVisibility.of(this));

        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Node nothing = Controls.emptyState(
                AppIcon.EDIT, "Properties can be edited when there is a formatter whose text is valid JSON.");
        inspected
                .shown()
                .subscribe(values -> scroll.setContent(
                        values == null
                                ? nothing
                                : values.element().isPresent() ? groups() : settingsOf(values.formatter())));
        Label refusal = Controls.paragraph("", "refusal", "inspector-refusal");
        refusal.textProperty().bind(inspected.refusal());
        refusal.setMaxWidth(Double.MAX_VALUE);
        setCenter(scroll);
        setBottom(Controls.shownWhile(inspected.refusal().isNotEmpty(), refusal));
    }

    private Node groups() {
        if (groups.getChildren().isEmpty()) {
            StyleGroups look = new StyleGroups(inspected);
            group("Content", new ContentGroup(inspected)::build).setExpanded(true);
            group("Layout", look::layout);
            group("Size and spacing", look::size);
            group("Text", look::text);
            group("Fill and border", look::fill);
            group("Other styles", look::otherStyles);
            group("Attributes", look::attributes);
            group("Action", new ActionGroup(inspected)::build);
            group("Card", new CardGroup(inspected)::build);
            group("Loop", new LoopGroup(inspected)::build);
        }
        return groups;
    }

    private Node settingsOf(Formatter formatter) {
        boolean isLegacy = formatter.hasTileProps();
        return settings.computeIfAbsent(
                Map.entry(formatter.kind(), isLegacy), key -> new SettingsGroup(inspected, formatter.kind(), isLegacy));
    }

    private void bringIntoView(TitledPane group) {
        scroll.applyCss();
        scroll.layout();
        double hidden = groups.getHeight() - scroll.getViewportBounds().getHeight();
        double wanted = Math.min(
                group.getLayoutY(),
                group.getBoundsInParent().getMaxY() - scroll.getViewportBounds().getHeight());
        if (hidden > 0) {
            scroll.setVvalue(Math.max(scroll.getVvalue(), wanted / hidden));
        }
    }

    private TitledPane group(String title, Supplier<Node> content) {
        TitledPane group = new TitledPane(title, null);
        group.setExpanded(false);
        group.setAnimated(false);
        group.expandedProperty().subscribe((was, open) -> {
            group.setContent(Objects.requireNonNullElseGet(group.getContent(), content));
            if (open && group.getScene() != null) {
                Platform.runLater(() -> bringIntoView(group));
            }
        });
        // A column reference is replaced whole, so only its column and its loop count.
        boolean alwaysShown = title.equals("Content") || title.equals("Loop");
        groups.getChildren()
                .add(Controls.shownWhile(
                        inspected.when(values -> alwaysShown
                                || values.element().map(Element::reference).isEmpty()),
                        group));
        return group;
    }
}
