package dev.listwright.assist.refactor;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Keys.Place;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.lint.TileProps;
import dev.listwright.text.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A view formatter rewritten for another layout, or freed from {@code tileProps}.
 *
 * @param texts what takes its place
 * @param dropped the keys that have no meaning there
 */
public record ViewConversion(Map<Slot, String> texts, List<String> dropped) {

    private static final int CARD_WIDTH = 300;
    private static final int CARD_HEIGHT = 200;

    public static ViewConversion toGallery(Formatter formatter) throws InputException {
        if (formatter.root(Part.ROW).isEmpty()) {
            throw new InputException("Only a list view with a rowFormatter can become a gallery.");
        }
        if (formatter.root(Part.LEGACY_CARD).isPresent()) {
            throw new InputException("This formatter has a card already, under tileProps. Unwrap that instead.");
        }
        String text = rename(formatter.text(), "rowFormatter", "formatter");
        for (Map.Entry<String, Integer> size :
                List.of(Map.entry("height", CARD_HEIGHT), Map.entry("width", CARD_WIDTH))) {
            Json root = read(text);
            if (root.member(size.getKey()).isEmpty()) {
                text = new JsonEdits(text)
                        .add(root, positionOf(root, "formatter"), size.getKey(), size.getValue())
                        .applyTo(text);
            }
        }
        return moved(text, Place.LIST, FormatterKind.GALLERY);
    }

    public static ViewConversion toRows(Formatter formatter) throws InputException {
        if (formatter.kind() == FormatterKind.LIST || formatter.card().isEmpty()) {
            throw new InputException("Only a gallery or a board with a card can become a list view.");
        }
        if (formatter.settings().member("rowFormatter").isPresent()) {
            throw new InputException("This formatter has a rowFormatter already.");
        }
        return moved(
                rename(TileProps.unwrap(formatter.text()), "formatter", "rowFormatter"),
                Place.GALLERY,
                FormatterKind.LIST);
    }

    /** Where a list view carries the card, the card becomes the gallery's formatter and the list keeps the rest. */
    public static ViewConversion unwrap(Formatter formatter) throws InputException {
        if (formatter
                .document()
                .require()
                .get(TileProps.KEY)
                .filter(Json.Obj.class::isInstance)
                .isEmpty()) {
            throw new InputException("This formatter has no tileProps.");
        }
        Map<Slot, String> texts = new LinkedHashMap<>();
        String rest = remove(formatter.text(), TileProps.KEY);
        if (read(rest).members().stream()
                .anyMatch(member -> belongsOnlyTo(Place.LIST, Place.GALLERY, member.name())
                        || (formatter.kind() == FormatterKind.LIST
                                && !member.name().endsWith("schema")))) {
            texts.put(Slot.of(FormatterKind.LIST), rest);
        }
        texts.putAll(moved(TileProps.unwrap(formatter.text()), Place.LIST, FormatterKind.GALLERY)
                .texts());
        return new ViewConversion(texts, List.of());
    }

    private static ViewConversion moved(String written, Place from, FormatterKind to) throws InputException {
        String text = written;
        List<String> dropped = read(text).distinctMembers().stream()
                .map(Json.Member::name)
                .filter(key -> belongsOnlyTo(from, Place.topOf(to), key))
                .toList();
        for (String key : dropped) {
            text = remove(text, key);
        }
        Json root = read(text);
        if (root.member("$schema").isPresent()) {
            text = new JsonEdits(text)
                    .set(root, "$schema", to.schema().orElseThrow())
                    .applyTo(text);
        }
        return new ViewConversion(Map.of(Slot.of(to), text), dropped);
    }

    private static boolean belongsOnlyTo(Place own, Place other, String key) {
        return Keys.named(own, key).isPresent() && Keys.named(other, key).isEmpty();
    }

    private static int positionOf(Json object, String key) {
        return object.members().stream().map(Json.Member::name).toList().indexOf(key);
    }

    private static String rename(String written, String from, String to) throws InputException {
        String text = remove(written, to);
        return new JsonEdits(text)
                .rename(read(text).member(from).orElseThrow(), to)
                .applyTo(text);
    }

    private static String remove(String text, String key) throws InputException {
        return new JsonEdits(text).remove(read(text), key).applyTo(text);
    }

    private static Json read(String text) throws InputException {
        return JsonDocument.read(text).require();
    }
}
