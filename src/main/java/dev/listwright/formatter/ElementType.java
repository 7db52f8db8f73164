package dev.listwright.formatter;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The catalogue of {@code elmType} values. */
public enum ElementType {
    DIV("A box. It takes a line of its own unless its parent is a flex container."),
    SPAN("A piece of text or an icon within a line."),
    A("A link. Give it href, and usually target."),
    IMG("A picture. Give it src."),
    SVG("A drawing that holds path elements. Give it viewBox."),
    PATH("A shape inside an svg. Give it d."),
    BUTTON("A button, usually with a customRowAction."),
    P("A paragraph, with a line's space above and below."),
    FILEPREVIEW("A file's thumbnail, or its type icon when it has none. Give it src.");

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String help;

    ElementType(String help) {
        this.help = help;
    }

    public static Optional<ElementType> withKey(String key) {
        return Arrays.stream(values())
                .filter(type -> type.key.equalsIgnoreCase(key))
                .findFirst();
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }
}
