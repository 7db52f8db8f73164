package dev.listwright.ui.outline;

import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.Template;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Element;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.VisualEdits;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;

/** What can be done to the selected element, from the outline's menu or by its keys. */
final class OutlineActions {
    private final VisualEdits gestures;
    private final List<UserAction> clipboard;
    private final List<UserAction> structure;

    OutlineActions(VisualEdits gestures) {
        this.gestures = gestures;
        clipboard = List.of(
                UserAction.of("Cut", this::cut).keys("Shortcut+X"),
                UserAction.of("Copy", this::copy).keys("Shortcut+C"),
                UserAction.of("Paste", this::paste).keys("Shortcut+V"));
        structure = List.of(
                action("Duplicate", ElementEdits::duplicate).with(AppIcon.COPY).keys("Shortcut+D"),
                action("Move up", (edits, element) -> shift(edits, element, -1)).keys("Shortcut+Shift+Up"),
                action("Move down", (edits, element) -> shift(edits, element, 1))
                        .keys("Shortcut+Shift+Down"),
                action("Wrap in a container", ElementEdits::wrap).keys("Shortcut+G"),
                action("Unwrap", ElementEdits::unwrap).keys("Shortcut+Shift+G"),
                action("Delete", ElementEdits::delete).with(AppIcon.DELETE).keys("Delete"));
    }

    private UserAction action(String label, VisualEdits.Restructuring change) {
        return UserAction.of(label, () -> gestures.onSelection(label, change))
                .unless(gestures.workspace().selectionProperty().isNull());
    }

    private static ElementEdits.Result shift(ElementEdits edits, Element element, int step) throws InputException {
        ElementEdits.Gap gap = edits.beside(element, step > 0);
        return edits.move(
                element,
                new ElementEdits.Gap(
                        gap.parent(),
                        Math.max(0, Math.min(gap.parent().children().size(), gap.index() + step))));
    }

    void copy() {
        gestures.workspace()
                .selection()
                .ifPresent(selection -> gestures.attempt(() -> {
                    ValueEdits values = gestures.values(selection.slot(), selection.elementId());
                    Controls.copyToClipboard(new ElementEdits(values.formatter())
                            .copy(values.element().orElseThrow()));
                }));
    }

    void cut() {
        copy();
        gestures.onSelection("Cut element", ElementEdits::delete);
    }

    void paste() {
        gestures.add(new DragPayload.Copied(Controls.clipboardText()));
    }

    Stream<Button> buttons() {
        return structure.stream().filter(action -> action.symbol() != null).map(UserAction::iconButton);
    }

    /** The keys work only while the node has the focus, and the menu is not its own, whose keys would work everywhere. */
    void install(Node node) {
        node.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> UserAction.runPressed(Stream.concat(clipboard.stream(), structure.stream()), event));
        ContextMenu menu = new ContextMenu(Controls.menu("Insert", this::pieces), new SeparatorMenuItem());
        clipboard.forEach(action -> menu.getItems().add(action.menuItem()));
        menu.getItems().add(new SeparatorMenuItem());
        structure.forEach(action -> menu.getItems().add(action.menuItem()));
        node.setOnContextMenuRequested(
                event -> menu.show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    List<MenuItem> pieces() {
        return Stream.concat(
                        Template.PIECES.stream()
                                .filter(Template::isOffered)
                                .map(piece -> UserAction.of(
                                                piece.name(), () -> gestures.add(new DragPayload.Piece(piece)))
                                        .menuItem()),
                        Stream.of(
                                new SeparatorMenuItem(),
                                Controls.menu(
                                        "Column",
                                        () -> gestures.workspace().design().list().columns().stream()
                                                .map(column -> UserAction.of(
                                                                column.displayName(),
                                                                () -> gestures.add(new DragPayload.OfColumn(column)))
                                                        .menuItem())
                                                .toList())))
                .toList();
    }
}
