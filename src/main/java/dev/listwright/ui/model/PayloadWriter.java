package dev.listwright.ui.model;

import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.design.Design;
import dev.listwright.design.SampleMapping;
import dev.listwright.design.SavedPiece;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Writes what is dropped as the JSON of an element, fitted to the design's list. */
record PayloadWriter(Design design, Slot slot) {
    /** @param list the design's list, with any columns that the element needs */
    record Written(String json, MockList list) {}

    /** The payload once the user has answered whatever it must ask; nothing if that was cancelled. */
    Optional<DragPayload> answered(DragPayload payload, Dialogs dialogs) {
        if (!(payload instanceof DragPayload.Own own)) {
            return Optional.of(payload);
        }
        SampleMapping mapping = own.piece().mappingTo(design);
        if (!own.piece().hasQuestions(mapping, slot)) {
            return Optional.of(payload);
        }
        MappingForm form = new MappingForm(mapping, proposed(own.piece(), mapping), () -> {});
        Label question = Controls.paragraph("Choose what in "
                + Wording.quote(design.list().title()) + " stands for each of the piece's columns and choices.");
        question.setPrefWidth(form.getPrefWidth());
        List<DragPayload> answer = new ArrayList<>();
        dialogs.editAndWait(
                "Insert " + Wording.quote(own.name()),
                new VBox(10, question, form),
                "Insert",
                () -> answer.add(
                        new DragPayload.Answered(own.name(), SavedPiece.fit(mapping, form.matches(), form.choices()))));
        return answer.stream().findFirst();
    }

    private Map<String, Column> proposed(SavedPiece piece, SampleMapping mapping) {
        return mapping.guess(piece.evidentMatches(mapping, slot));
    }

    /** @param payload anything but an existing element, which is moved instead */
    Written write(DragPayload payload) throws InputException {
        if (payload instanceof DragPayload.Answered answered) {
            return new Written(answered.fitted().json(), answered.fitted().list());
        }
        if (payload instanceof DragPayload.Own own) {
            SampleMapping mapping = own.piece().mappingTo(design);
            SavedPiece.Fitted fitted = SavedPiece.fit(mapping, proposed(own.piece(), mapping), Map.of());
            return new Written(fitted.json(), fitted.list());
        }
        Set<String> formatted = design.formatters().keySet().stream()
                .filter(own -> own.kind() == FormatterKind.COLUMN)
                .map(Slot::column)
                .collect(toSet());
        if (payload instanceof DragPayload.Piece piece) {
            boolean refers =
                    piece.template().body().get("columnFormatterReference").isPresent();
            if (refers && formatted.stream().allMatch(slot.column()::equals)) {
                throw new InputException("No other column has a formatter to refer to. Drag the column itself.");
            }
            FilledTemplate filling = FilledTemplate.start(
                    piece.template(),
                    design.list(),
                    refers
                            ? formatted.stream()
                                    .filter(name -> !name.equals(slot.column()))
                                    .sorted()
                                    .findFirst()
                                    .orElse("")
                            : slot.column());
            return new Written(filling.write(slot, formatted), filling.list());
        }
        return new Written(
                payload instanceof DragPayload.Copied copied
                        ? ElementEdits.elementIn(copied.text())
                        : FilledTemplate.showing(
                                ((DragPayload.OfColumn) payload).column(), design.list(), slot, formatted),
                design.list());
    }
}
