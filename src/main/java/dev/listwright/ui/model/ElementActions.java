package dev.listwright.ui.model;

import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.ElementName;
import dev.listwright.assist.visual.Template;
import dev.listwright.formatter.Element;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;

/** What can be done to the selected element, from its menu or by its keys, in the outline and on the canvas. */
public final class ElementActions {
    private final VisualEdits gestures;
    private final List<UserAction> clipboard;
    private final List<UserAction> structure;

    public ElementActions(VisualEdits gestures) {
        this.gestures = gestures;
        ownPieces().refresh();
        clipboard = List.of(
                UserAction.of("Cut", this::cut).keys("Shortcut+X"),
                UserAction.of("Copy", this::copy).keys("Shortcut+C"),
                UserAction.of("Paste", this::paste).keys("Shortcut+V"));
        structure = List.of(
                action("Duplicate", ElementEdits::duplicate).with(AppIcon.COPY).keys("Shortcut+D"),
                action("Move up", (edits, element) -> shift(edits, element, -1)).keys("Shortcut+Shift+Up"),
                action("Move down", (edits, element) -> shift(edits, element, 1))
                        .keys("Shortcut+Shift+Down"),
                UserAction.of("Rename…", this::rename)
                        .keys("F2")
                        .unless(gestures.workspace().selectionProperty().isNull()),
                UserAction.of("Save as a piece…", this::saveAsPiece)
                        .unless(gestures.workspace().selectionProperty().isNull()),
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

    public void copy() {
        gestures.withSelected(values -> Controls.copyToClipboard(
                new ElementEdits(values.formatter()).copy(values.element().orElseThrow())));
    }

    public void cut() {
        copy();
        gestures.onSelection("Cut element", ElementEdits::delete);
    }

    public void paste() {
        gestures.add(new DragPayload.Copied(Controls.clipboardText()));
    }

    public Stream<Button> buttons() {
        return structure.stream().filter(action -> action.symbol() != null).map(UserAction::iconButton);
    }

    private OwnPieces ownPieces() {
        return gestures.workspace().settings().pieces();
    }

    private void saveAsPiece() {
        gestures.withSelected(values -> ownPieces()
                .save(values.formatter(), values.element().orElseThrow(), gestures.workspace(), gestures.dialogs()));
    }

    private void rename() {
        gestures.withSelected(values -> {
            TextField name = new TextField(values.typed(ElementName.PATH));
            name.setPromptText("A name for the outline, which SharePoint ignores");
            name.setAccessibleText("Name");
            name.setPrefColumnCount(28);
            Platform.runLater(name::requestFocus);
            gestures.dialogs()
                    .edit(
                            "Rename",
                            name,
                            "Rename",
                            () -> gestures.changeSelected(
                                    "Rename element",
                                    now -> now.set(
                                            ElementName.PATH,
                                            name.getText().isBlank()
                                                    ? null
                                                    : name.getText().strip())));
        });
    }

    /** Runs the action whose keys were pressed. They are not the menu's own, since those would work everywhere. */
    public void runPressed(KeyEvent event) {
        UserAction.runPressed(Stream.concat(clipboard.stream(), structure.stream()), event);
    }

    /** A new menu of all the actions. Show it on a window, not on a node, whose scene would take over its keys. */
    public ContextMenu menu() {
        ContextMenu menu = new ContextMenu(Controls.menu("Insert", this::pieces), new SeparatorMenuItem());
        clipboard.forEach(action -> menu.getItems().add(action.menuItem()));
        menu.getItems().add(new SeparatorMenuItem());
        structure.forEach(action -> menu.getItems().add(action.menuItem()));
        return menu;
    }

    public List<MenuItem> pieces() {
        List<MenuItem> items = new ArrayList<>();
        items.add(Controls.menu(
                "Column",
                () -> inserting(
                        gestures.workspace().design().list().columns().stream().map(DragPayload.OfColumn::new))));
        List<MenuItem> own = inserting(ownPieces().entriesProperty().get().stream()
                .flatMap(entry -> Stream.ofNullable(entry.piece()))
                .map(DragPayload.Own::new));
        if (!own.isEmpty()) {
            items.add(new Menu("My pieces", null, own.toArray(MenuItem[]::new)));
        }
        items.add(new SeparatorMenuItem());
        items.addAll(
                inserting(Template.PIECES.stream().filter(Template::isOffered).map(DragPayload.Piece::new)));
        return items;
    }

    private List<MenuItem> inserting(Stream<DragPayload> payloads) {
        return payloads.map(payload -> UserAction.of(payload.name(), () -> gestures.add(payload))
                        .menuItem())
                .toList();
    }
}
