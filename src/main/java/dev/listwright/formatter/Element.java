package dev.listwright.formatter;

import dev.listwright.expression.Expression;
import dev.listwright.json.Json;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a formatter. Styles and attributes that SharePoint drops are left out; its source still has them.
 *
 * @param id its position among all the formatter's elements, in the order of the outline
 * @param text null where {@code txtContent} is absent, or is {@code ""}, 0 or false, which count as absent
 * @param reference the column of a {@code columnFormatterReference}, whose formatter replaces this element
 * @param fault why drawing this element makes the formatter fail
 */
public record Element(
        int id,
        Json source,
        ElementType type,
        @Nullable Property text,
        List<Property> styles,
        List<Property> attributes,
        List<Element> children,
        @Nullable Property loop,
        @Nullable Property reference,
        Behaviour behaviour,
        @Nullable Problem fault) {
    public static final int MAX_DEPTH = 200;
    /** In one formatter's text, and drawn for one row. */
    public static final int MAX_COUNT = 100_000;

    /** What happens on a click or a hover. */
    public record Behaviour(
            @Nullable Action action,
            @Nullable Card card,
            @Nullable Property hoverField,
            @Nullable Property inlineEdit) {
        static final Behaviour NONE = new Behaviour(null, null, null, null);
    }

    /**
     * A {@code customRowAction}.
     *
     * @param type null if SharePoint does not know the action, which leaves the element inert
     */
    public record Action(
            Json source,
            @Nullable ActionType type,
            @Nullable Property params,
            List<Property> inputs) {}

    /** The {@code customCardProps}: a callout with a formatter of its own. */
    public record Card(Json source, Element content) {
        public boolean opensOnHover() {
            return source.string("openOnEvent").filter("hover"::equals).isPresent();
        }

        public boolean hasBeak() {
            return source.get("isBeakVisible").isEmpty() || source.flag("isBeakVisible");
        }

        public String directionalHint() {
            return source.string("directionalHint").orElse("bottomAutoEdge");
        }
    }

    public Range range() {
        return source.range();
    }

    public Optional<Property> style(String name) {
        return named(name, styles);
    }

    /** Whether a style is worked out for each row, as opposed to being a constant or absent. */
    public boolean computesStyle(String name) {
        return style(name)
                .filter(style -> !(style.value() instanceof Expression.Literal))
                .isPresent();
    }

    public Optional<Property> attribute(String name) {
        return named(name, attributes);
    }

    /** The first value other than {@code none} that its own {@code display} can have. */
    public Optional<String> displayWhenShown() {
        return style("display").stream()
                .flatMap(display -> display.value().outcomes().stream())
                .flatMap(outcome -> outcome.literalText().stream())
                .filter(display -> !display.isBlank() && !display.equals("none"))
                .findFirst();
    }

    static Optional<Property> named(String name, List<Property> among) {
        for (Property property : among) {
            if (property.name().equals(name)) {
                return Optional.of(property);
            }
        }
        return Optional.empty();
    }

    /** The children, then the content of the card. */
    public List<Element> inner() {
        return behaviour.card() == null
                ? children
                : Stream.concat(children.stream(), Stream.of(behaviour.card().content()))
                        .toList();
    }

    /** Every evaluated value of this element itself. */
    public List<Property> properties() {
        Action action = behaviour.action();
        List<@Nullable Property> all = new ArrayList<>(Arrays.asList(loop, reference, text));
        all.addAll(styles);
        all.addAll(attributes);
        all.addAll(Arrays.asList(behaviour.hoverField(), behaviour.inlineEdit()));
        if (action != null) {
            all.add(action.params());
            all.addAll(action.inputs());
        }
        return all.stream().filter(Objects::nonNull).toList();
    }
}
