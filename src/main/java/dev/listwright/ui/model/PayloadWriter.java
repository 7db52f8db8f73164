package dev.listwright.ui.model;

import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.design.Design;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Dialogs;
import java.util.Optional;
import java.util.Set;

/** Writes what is dropped as the JSON of an element, fitted to the design's list. */
record PayloadWriter(Design design, Slot slot) {
    /** @param list the design's list, with any columns that the element needs */
    record Written(String json, MockList list) {}

    /** The payload once the user has answered whatever it must ask; nothing if that was cancelled. */
    Optional<DragPayload> answered(DragPayload payload, Dialogs dialogs) {
        return Optional.of(payload);
    }

    /** @param payload anything but an existing element, which is moved instead */
    Written write(DragPayload payload) throws InputException {
        Set<String> formatted = design.formatters().keySet().stream()
                .filter(own -> own.kind() == FormatterKind.COLUMN)
                .map(Slot::column)
                .collect(toSet());
        if (payload instanceof DragPayload.Piece piece) {
            boolean refers =
                    piece.template().body().get("columnFormatterReference").isPresent();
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
