package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.ActionType;
import dev.listwright.io.Resource;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives a button the action that its words, its tooltip or its icon name. */
final class ButtonActions {
    private static final List<List<String>> TABLE = new Resource("convert/actions.tsv").table();

    private ButtonActions() {}

    static boolean isButton(Box box) {
        return box.tag().equals("button")
                || "button".equals(box.attributes().get("role"))
                || (box.role().matches("(?i)(.*[\\s_-])?(btn|button)(\\s.*)?")
                        && box.all().size() < 8)
                || (box.tag().equals("a")
                        && box.isPainted()
                        && box.style().inset("top") > 5
                        && box.all().size() < 8);
    }

    static void assign(Box box, ConversionNotes notes) {
        boolean leadsNowhere = box.attributes().getOrDefault("href", "#").matches("#!?|");
        Optional<ActionType> action =
                leadsNowhere && (isButton(box) || box.tag().equals("a")) ? actionOf(box) : Optional.empty();
        if (action.isEmpty()) {
            box.children().forEach(child -> assign(child, notes));
            return;
        }
        box.setAction(action.get());
        box.attributes().keySet().removeAll(Set.of("href", "target", "rel"));
        box.style().set("cursor", "pointer");
        if (box.allText().isBlank() && !box.attributes().containsKey("aria-label")) {
            TABLE.stream()
                    .filter(row -> row.get(0).equals(action.get().name()))
                    .forEach(row -> box.attributes().putIfAbsent("title", row.get(3)));
        }
        notes.changed(box.origin(), "This button got the action " + action.get().key() + ".");
    }

    private static Optional<ActionType> actionOf(Box button) {
        String words = Stream.of(
                        button.allText(),
                        button.attributes().getOrDefault("aria-label", ""),
                        button.attributes().getOrDefault("title", ""))
                .map(text -> text.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}]+", " ")
                        .strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        List<String> icons = button.all().stream()
                .map(box -> box.attributes().getOrDefault("iconName", "").replaceFirst("(Solid|Fill)$", ""))
                .toList();
        return TABLE.stream()
                .filter(row -> words.isEmpty()
                        ? !Collections.disjoint(icons, List.of(row.get(2).split(" ")))
                        : words.matches(row.get(1)))
                .findFirst()
                .map(row -> ActionType.valueOf(row.get(0)));
    }
}
