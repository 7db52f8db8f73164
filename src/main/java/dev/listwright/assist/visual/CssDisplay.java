package dev.listwright.assist.visual;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.Optional;
import java.util.stream.Stream;

/** How an element takes part in layout, as far as its text tells. */
final class CssDisplay {
    private CssDisplay() {}

    private static Optional<String> byClass(ValueEdits values, String style) {
        return ClassList.of(values).fixed().stream()
                .flatMap(name -> Stream.ofNullable(
                        StyleClasses.declarations(name, Theme.DEFAULT).get(style)))
                .findFirst();
    }

    private static String of(ValueEdits values) {
        Element element = values.element().orElseThrow();
        return element.displayWhenShown()
                .or(() -> byClass(values, "display"))
                .orElseGet(() -> values.isRoot()
                        ? "flex"
                        : element.type() == ElementType.DIV || element.type() == ElementType.P ? "block" : "inline");
    }

    static boolean isFlex(ValueEdits values) {
        return of(values).contains("flex");
    }

    static boolean isRow(ValueEdits values) {
        return isFlex(values)
                && !(values.typed(ValueEdits.style("flex-direction"))
                                + byClass(values, "flex-direction").orElse(""))
                        .contains("column");
    }

    /** Whether it flows in a line of text. A child of a flex container never does. */
    static boolean isInline(ValueEdits values) {
        return of(values).startsWith("inline")
                && new ElementEdits(values.formatter())
                        .parentOf(values.element().orElseThrow())
                        .filter(parent -> !isFlex(ValueEdits.of(values.formatter(), parent)))
                        .isPresent();
    }
}
