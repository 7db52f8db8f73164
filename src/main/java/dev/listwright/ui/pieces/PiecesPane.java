package dev.listwright.ui.pieces;

import dev.listwright.assist.visual.Template;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.VisualEdits;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The ready pieces and the list's columns. Each can be dragged to the outline or the preview, or clicked to add it at the selection. */
public final class PiecesPane extends ScrollPane {
    private final VisualEdits gestures;
    private final DragAndDrop dragging;

    public PiecesPane(VisualEdits gestures, DragAndDrop dragging) {
        this.gestures = gestures;
        this.dragging = dragging;
        FlowPane pieces = Controls.styled(new FlowPane(), "chips");
        Template.PIECES.stream()
                .filter(Template::isOffered)
                .forEach(piece -> pieces.getChildren().add(chip(new DragPayload.Piece(piece), piece.help())));
        FlowPane columns = Controls.styled(new FlowPane(), "chips");
        gestures.workspace()
                .designProperty()
                .map(design -> design.list().columns())
                .subscribe(all -> columns.getChildren()
                        .setAll(all.stream()
                                .map(column -> chip(
                                        new DragPayload.OfColumn(column),
                                        column.type().label()))
                                .toList()));
        setFitToWidth(true);
        setContent(Controls.styled(
                new VBox(
                        Controls.paragraph(
                                "Drag onto the outline or the preview, or click to add at the selection.", "muted"),
                        pieces,
                        Controls.label("Columns", "pane-title"),
                        columns),
                "palette"));
    }

    private Button chip(DragPayload load, String help) {
        Button chip = Controls.styled(new Button(load.name()), "chip");
        chip.setMnemonicParsing(false);
        chip.setMaxWidth(200);
        chip.setTooltip(new Tooltip(help));
        chip.setOnAction(event -> gestures.add(load));
        dragging.allowFrom(chip, () -> Optional.of(load));
        return chip;
    }
}
