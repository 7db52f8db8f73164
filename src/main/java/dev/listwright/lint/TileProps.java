package dev.listwright.lint;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import java.util.List;
import java.util.Set;

/** The old wrapper around a gallery's keys. */
public final class TileProps {
    public static final String KEY = "tileProps";

    private TileProps() {}

    /** Valid JSON with the wrapper's keys in its place. Of two keys of one name, the one beside the card that SharePoint draws wins. */
    public static String unwrap(String text) {
        Json top = read(text);
        Set<String> taken = top.members().stream().map(Json.Member::name).collect(toSet());
        boolean outerCard = taken.contains("formatter");
        List<Json.Member> moved = top.get(KEY).map(Json::distinctMembers).orElse(List.of()).stream()
                .filter(member -> !member.name().equals(KEY) && !(outerCard && taken.contains(member.name())))
                .toList();
        String changed = text;
        for (Json.Member member : moved) {
            changed = remove(changed, member.name());
            Json root = read(changed);
            int position =
                    root.members().stream().map(Json.Member::name).toList().indexOf(KEY);
            changed = new JsonEdits(changed)
                    .add(root, position, member.name(), new JsonEdits(text).copy(member.value()))
                    .applyTo(changed);
        }
        return remove(changed, KEY);
    }

    private static String remove(String text, String key) {
        return new JsonEdits(text).remove(read(text), key).applyTo(text);
    }

    private static Json read(String text) {
        return requireNonNull(JsonDocument.read(text).root());
    }
}
