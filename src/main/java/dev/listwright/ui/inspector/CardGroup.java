package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.assist.visual.Template;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonEdits;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** The inspector's group for the card that an element opens. */
record CardGroup(InspectorModel inspected) {
    private static final List<String> CARD = List.of("customCardProps");

    Node build() {
        ObservableValue<Boolean> hasCard =
                inspected.when(values -> values.get(CARD).isPresent());
        List<String> event = List.of(CARD.get(0), "openOnEvent");
        List<String> hint = List.of(CARD.get(0), "directionalHint");
        ComboBox<String> opens = BoundControls.choice(
                inspected,
                "Card",
                List.of(BoundControls.NONE, "hover", "click"),
                values -> values.typed(event),
                (values, picked) -> picked.equals(BoundControls.NONE)
                        ? values.set(CARD, null)
                        : values.get(CARD).isPresent() ? values.set(event, picked) : values.set(CARD, newCard(picked)));
        return new FormGrid()
                .with("Opens on", opens)
                .with(
                        "Side",
                        Controls.shownWhile(
                                hasCard,
                                BoundControls.choice(
                                        inspected,
                                        "Side",
                                        Keys.named(Keys.Place.CARD_PROPS, hint.get(1))
                                                .orElseThrow()
                                                .keywords(),
                                        values -> values.typed(hint),
                                        (values, picked) -> values.set(hint, picked))))
                .with(
                        "",
                        Controls.shownWhile(
                                hasCard,
                                BoundControls.flag(
                                        inspected, "Show a beak", List.of(CARD.get(0), "isBeakVisible"), true)))
                .with(
                        "Profile card",
                        BoundControls.columnChoice(
                                inspected,
                                "defaultHoverField",
                                column -> column.type().shape() == ValueShape.PERSON
                                        || column.name().equals("FileLeafRef"),
                                true));
    }

    /** The card of the palette's piece, opened by the given event. */
    private Object newCard(String event) throws InputException {
        Template piece = Template.PIECES.stream()
                .filter(own -> own.body().get(CARD.get(0)).isPresent())
                .findFirst()
                .orElseThrow();
        MockList list = inspected.workspace().design().list();
        Formatter filled = Formatter.read(
                Slot.ofColumn(MockList.TITLE),
                FilledTemplate.start(piece, list, list.mainColumn()).write(Slot.of(FormatterKind.LIST), Set.of()));
        ValueEdits values = ValueEdits.ofSettings(filled).set(List.of(CARD.get(0), "openOnEvent"), event);
        return new JsonEdits(values.text()).copy(values.get(CARD).orElseThrow());
    }
}
