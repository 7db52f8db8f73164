package dev.listwright.formatter;

import dev.listwright.io.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The catalogue of the keys that SharePoint reads at each place of a document. */
public final class Keys {
    private static final Map<Place, List<Key>> BY_PLACE = load();

    private Keys() {}

    /** A kind of object in a document. */
    public enum Place {
        ELEMENT,
        LIST,
        GALLERY,
        BOARD,
        CALENDAR,
        FORM_BODY,
        TILE_PROPS,
        GROUP_PROPS,
        COMMAND_BAR,
        COMMAND,
        ACTION,
        CARD_PROPS,
        FILE_PREVIEW,
        SECTION,
        FIELD_SETTING,
        /** An operator object, which may stand wherever a value is evaluated. */
        OPERATOR,
        /** Its keys are in {@link Styles}. */
        STYLE,
        /** Its keys are in {@link Attributes}. */
        ATTRIBUTES,
        /** Its keys depend on the action: column names for {@code setValue}. */
        ACTION_INPUT;

        /** The place at the top of a document of that kind. */
        public static Place topOf(FormatterKind kind) {
            return switch (kind) {
                case LIST -> LIST;
                case GALLERY -> GALLERY;
                case BOARD -> BOARD;
                case CALENDAR -> CALENDAR;
                case FORM_BODY -> FORM_BODY;
                default -> ELEMENT;
            };
        }

        /** The place of the object, or the list's objects, under a key. */
        public Optional<Place> under(String key) {
            return this == STYLE || this == ATTRIBUTES || this == ACTION_INPUT
                    ? Optional.of(OPERATOR)
                    : named(this, key).map(Key::inner);
        }
    }

    /** What a key holds, or each item of it if it holds a list. */
    public enum Holds {
        OBJECT,
        VALUE,
        TEXT,
        BOOLEAN,
        NUMBER,
        ANYTHING
    }

    /**
     * A key that SharePoint reads.
     *
     * @param inner the place of an object under it; null if it holds none
     * @param keywords the only texts that it takes, if there is such a list
     */
    public record Key(
            String name,
            Holds holds,
            boolean isList,
            @Nullable Place inner,
            List<String> keywords,
            String help) {}

    public static List<Key> at(Place place) {
        return BY_PLACE.getOrDefault(place, List.of());
    }

    public static Optional<Key> named(Place place, String name) {
        for (Key key : at(place)) {
            if (key.name().equals(name)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** The place that these keys lead to from the top of a document. Positions in lists are left out of the path. */
    public static Optional<Place> placeAt(FormatterKind kind, List<String> path) {
        Optional<Place> place = Optional.of(Place.topOf(kind));
        for (String key : path) {
            place = place.flatMap(outer -> outer.under(key));
        }
        return place;
    }

    private static Map<Place, List<Key>> load() {
        Map<Place, List<Key>> keys = new EnumMap<>(Place.class);
        for (List<String> row : new Resource("formatter/keys.tsv").table()) {
            String content = row.get(2).replace("[]", "");
            Place inner = content.equals("VALUE")
                    ? Place.OPERATOR
                    : Arrays.stream(Place.values())
                            .filter(place -> place.name().equals(content))
                            .findFirst()
                            .orElse(null);
            boolean listed = content.contains("|");
            Holds holds = listed
                    ? Holds.TEXT
                    : inner == null || content.equals("VALUE") ? Holds.valueOf(content) : Holds.OBJECT;
            Key key = new Key(
                    row.get(1),
                    holds,
                    row.get(2).endsWith("[]"),
                    inner,
                    listed ? List.of(content.split("\\|")) : List.of(),
                    row.get(3));
            Arrays.stream(row.get(0).split(" "))
                    .forEach(place -> keys.computeIfAbsent(Place.valueOf(place), unseen -> new ArrayList<>())
                            .add(key));
        }
        keys.replaceAll((place, own) -> List.copyOf(own));
        return keys;
    }
}
