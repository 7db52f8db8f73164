package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.list.Column;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises round pictures and initials, and makes them follow a person column. */
final class Avatars {
    private Avatars() {}

    static boolean isRound(Box box) {
        ComputedStyle style = box.style();
        double width = style.pixels("width").orElse(style.pixels("height").orElse(Double.NaN));
        boolean isSquare = style.pixels("height").orElse(width) == width;
        return (isSquare || box.isReplaced())
                && (style.length("border-top-left-radius", width).orElse(0) * 2 >= width
                        || (box.isReplaced()
                                && style.get("border-top-left-radius").matches("(50|100)%|\\d{3,}px")));
    }

    static boolean isAvatar(Box box) {
        if (box.tag().equals("img")) {
            return isRound(box) || box.role().matches("(?i).*(avatar|profile).*");
        }
        return isRound(box)
                && (box.children().stream().anyMatch(child -> child.tag().equals("img"))
                        || box.allText().strip().matches("\\p{Lu}{1,2}"));
    }

    static boolean isInitials(TemplateBox text) {
        return text.box().isText() && text.ancestry().skip(1).limit(2).anyMatch(outer -> isAvatar(outer.box()));
    }

    /** A picture may be anybody's, but initials must be the name's. */
    static boolean mayShow(TemplateBox avatar, Field name) {
        return avatar.box().allText().isBlank() || areInitialsOf(avatar.values(Box::allText), name.values());
    }

    static boolean areInitialsOf(List<String> initials, List<String> names) {
        return IntStream.range(0, names.size())
                .allMatch(item -> names.get(item)
                        .replaceFirst("^(Dr|Mrs?|Ms)\\.? ", "")
                        .replaceAll("\\P{Lu}", "")
                        .matches(initials.get(item).replaceAll("\\P{Lu}", "").replaceAll("\\p{Lu}", "$0.*")));
    }

    /** Whether a picture or a text is the avatar beside a person's name. */
    static boolean shows(Field field, Field person) {
        if (field.kind() == TextKind.PICTURE) {
            return field.part().ancestry().limit(2).anyMatch(outer -> isAvatar(outer.box()))
                    && field.part().distanceTo(person.part()) <= 7;
        }
        return isInitials(field.part()) && areInitialsOf(field.values(), person.values());
    }

    static void bind(Field avatar, Column person) {
        Box box = avatar.part().box();
        String name = "[$" + person.name() + ".title]";
        if (box.isText()) {
            String first = "substring(" + name + ", 0, 1)";
            String space = "lastIndexOf(" + name + ", ' ')";
            avatar.part()
                    .parent()
                    .ifPresent(holder -> holder.box()
                            .formulas()
                            .put(
                                    "txtContent",
                                    "=" + first
                                            + (avatar.sample().value().length() == 1
                                                    ? ""
                                                    : " + if(" + space + " < 0, '', substring(" + name + ", " + space
                                                            + " + 1, " + space + " + 2))")));
        } else {
            double width = box.style().pixels("width").orElse(Double.MAX_VALUE);
            box.formulas()
                    .put(
                            "src",
                            "=getUserImage([$" + person.name() + ".email], '"
                                    + (width <= 48 ? "S" : width <= 72 ? "M" : "L") + "')");
            box.formulas().put("alt", name);
        }
    }
}
