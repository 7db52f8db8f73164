package dev.listwright.ui.convert;

import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** What was changed or lost, the losses first. Picking a note shows its line. */
final class NotesList extends javafx.scene.control.ListView<ConversionNote> {

    NotesList(Consumer<SourceLine> reveal) {
        getStyleClass().add("problems");
        setId("conversion-notes");
        setAccessibleText("What was changed or lost");
        setCellFactory(view -> new NoteCell());
        Runnable revealSelected = () -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(note -> reveal.accept(note.origin()));
        setOnMouseClicked(event -> revealSelected.run());
        setOnKeyReleased(event -> revealSelected.run());
    }

    void show(List<ConversionNote> notes) {
        setPlaceholder(Controls.emptyState(AppIcon.FINE, "Nothing was changed or lost."));
        getItems()
                .setAll(notes.stream()
                        .sorted(Comparator.comparing(ConversionNote::kind).reversed())
                        .toList());
    }

    void showRefusal(AppIcon symbol, String reason) {
        getItems().clear();
        setPlaceholder(Controls.emptyState(symbol, reason));
    }

    private final class NoteCell extends ListCell<ConversionNote> {
        NoteCell() {
            // With no width of its own, the cell takes the list's, and the message wraps.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable ConversionNote note, boolean empty) {
            super.updateItem(note, empty);
            setGraphic(empty || note == null ? null : line(note));
        }

        private Node line(ConversionNote note) {
            SourceLine origin = note.origin();
            Label place = Controls.label(
                    note.kind().label() + "  ·  "
                            + (origin.file().isEmpty() ? "" : Wording.shorten(origin.file(), 24) + ", ") + "line "
                            + origin.line(),
                    "muted");
            place.setMinWidth(USE_PREF_SIZE);
            HBox line = Controls.row(
                    (note.kind() == ConversionNote.Kind.LOST ? AppIcon.WARNING : AppIcon.HINT).node(),
                    Controls.paragraph(note.message()),
                    Controls.spacer(),
                    place);
            line.prefWidthProperty().bind(NotesList.this.widthProperty().subtract(40));
            setAccessibleText(note.kind().label() + ": " + note.message());
            return line;
        }
    }
}
