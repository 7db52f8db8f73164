package dev.listwright.ui.pieces;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.visual.Template;
import dev.listwright.design.PieceFolder;
import dev.listwright.design.SavedPiece;
import dev.listwright.list.Column;
import dev.listwright.look.Icons;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.OwnPieces;
import dev.listwright.ui.model.VisualEdits;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/**
 * The list's columns, the user's own pieces and the ready ones. Each can be dragged to the outline or the preview, or
 * clicked to add it at the selection.
 */
public final class PiecesPane extends ScrollPane {
    private static final String HOW = "\nDrag it onto the preview, or click to add it at the selection.";

    private final VisualEdits gestures;
    private final DragAndDrop dragging;
    private final OwnPieces own;

    public PiecesPane(VisualEdits gestures, DragAndDrop dragging) {
        this.gestures = gestures;
        this.dragging = dragging;
        own = gestures.workspace().settings().pieces();
        FlowPane columns = chips();
        gestures.workspace()
                .designProperty()
                .map(design -> design.list().columns())
                .subscribe(all -> columns.getChildren()
                        .setAll(all.stream()
                                .map(column -> Controls.styled(
                                        chip(
                                                new DragPayload.OfColumn(column),
                                                iconOf(column),
                                                column.type().label()),
                                        "of-column"))
                                .toList()));
        FlowPane ready = chips();
        Template.PIECES.stream()
                .filter(Template::isOffered)
                .forEach(piece ->
                        ready.getChildren().add(chip(new DragPayload.Piece(piece), piece.icon(), piece.help())));
        VBox palette = Controls.styled(new VBox(), "palette");
        Node first = new VBox(Controls.label("Columns", "palette-title"), columns);
        Node others = new VBox(Controls.label("Ready pieces", "palette-title"), ready);
        own.entriesProperty()
                .subscribe(entries -> palette.getChildren()
                        .setAll(
                                entries.isEmpty()
                                        ? List.of(first, others, ownSection(entries))
                                        : List.of(first, ownSection(entries), others)));
        // A file may have been put in the folder while the user was in another program.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .subscribe(focused -> own.refresh());
        setFitToWidth(true);
        setContent(palette);
    }

    private static FlowPane chips() {
        return Controls.styled(new FlowPane(), "chips");
    }

    private Node ownSection(List<PieceFolder.Entry> entries) {
        FlowPane chips = chips();
        entries.forEach(entry -> chips.getChildren().add(ownChip(entry)));
        MenuButton more =
                Controls.styled(Controls.menuButton("", AppIcon.MORE, () -> folderItems(entries)), "no-arrow");
        more.setId("own-pieces");
        more.setAccessibleText("Add, delete or pass on your pieces");
        more.setTooltip(new Tooltip(more.getAccessibleText()));
        return new VBox(
                Controls.row(Controls.label("My pieces", "palette-title"), Controls.spacer(), more),
                entries.isEmpty()
                        ? Controls.paragraph("Right-click an element and choose Save as a piece.", "muted")
                        : chips);
    }

    private List<MenuItem> folderItems(List<PieceFolder.Entry> entries) {
        Menu delete = new Menu(
                "Delete",
                null,
                entries.stream().map(entry -> deleting(entry.name(), entry)).toArray(MenuItem[]::new));
        delete.setDisable(entries.isEmpty());
        return List.of(
                UserAction.of("Add from a file…", () -> own.addFromFile(gestures.workspace(), gestures.dialogs()))
                        .menuItem(),
                showFolder(),
                delete);
    }

    private MenuItem showFolder() {
        return UserAction.of("Show the folder", () -> own.showFolder(gestures.workspace(), gestures.dialogs()))
                .menuItem();
    }

    private MenuItem deleting(String label, PieceFolder.Entry entry) {
        return UserAction.of(label, () -> own.delete(entry, gestures.dialogs())).menuItem();
    }

    private Button ownChip(PieceFolder.Entry entry) {
        SavedPiece piece = entry.piece();
        Button chip;
        if (piece == null) {
            chip = Controls.styled(button(entry.name(), "Warning", entry.trouble()), "broken");
            chip.setOnAction(event -> gestures.dialogs().tell("This piece cannot be used", entry.trouble()));
        } else {
            chip = chip(
                    new DragPayload.Own(piece),
                    "Puzzle",
                    piece.columns().isEmpty()
                            ? "It reads no column."
                            : "It reads "
                                    + piece.columns().stream()
                                            .map(Column::displayName)
                                            .collect(joining(", ")) + ".");
        }
        chip.setContextMenu(new ContextMenu(showFolder(), deleting("Delete…", entry)));
        return chip;
    }

    private Button chip(DragPayload load, String icon, String help) {
        Button chip = button(load.name(), icon, help + HOW);
        chip.setOnAction(event -> gestures.add(load));
        dragging.allowFrom(chip, () -> Optional.of(load));
        return chip;
    }

    private static Button button(String name, String icon, String help) {
        Button chip = Controls.styled(new Button(name), "chip");
        Icons.named(icon)
                .ifPresent(glyph -> chip.setGraphic(
                        Controls.styled(new StackPane(Controls.glyph(glyph, 12, "icon-glyph")), "chip-icon")));
        chip.setMnemonicParsing(false);
        chip.setMaxWidth(200);
        chip.setTooltip(new Tooltip(help));
        return chip;
    }

    private static String iconOf(Column column) {
        return switch (column.type()) {
            case TEXT, NOTE -> "AlignLeft";
            case NUMBER -> column.numbers().percent() ? "CalculatorPercentage" : "NumberSymbol";
            case CURRENCY -> "Money";
            case BOOLEAN, APPROVAL -> "CheckMark";
            case DATE, DATETIME -> "Calendar";
            case CHOICE, MULTICHOICE, METADATA -> "Tag";
            case PERSON -> "Contact";
            case MULTIPERSON -> "People";
            case LOOKUP, MULTILOOKUP -> "Search";
            case HYPERLINK -> "Link";
            case IMAGE -> "Photo2";
            case LOCATION -> "MapPin";
            case RATING -> "FavoriteStar";
            case LIKES -> "Heart";
            case CALCULATED -> "Calculator";
        };
    }
}
