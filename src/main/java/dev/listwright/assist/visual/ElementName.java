package dev.listwright.assist.visual;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;

/** What an element is called where people pick it: the name that it was given, or else what it is. */
public final class ElementName {
    /** SharePoint ignores keys that it does not know. */
    public static final List<String> PATH = List.of("_name");

    private static final int LONGEST = 24;

    private ElementName() {}

    public static Optional<String> given(Element element) {
        return element.source().string(PATH.get(0)).filter(name -> !name.isBlank());
    }

    /** A word or two, as in "Stack", "Picture" or, for text that shows a column, the column's name. */
    public static String of(Formatter formatter, Element element, MockList list) {
        boolean isPart =
                formatter.kind().isView() && formatter.ancestry(element).size() == 1 && !isTile(element);
        return Wording.shorten(
                given(element)
                        .or(() -> content(element, list))
                        .orElseGet(() -> isPart ? formatter.partOf(element).label() : kind(element)),
                LONGEST);
    }

    private static Optional<String> content(Element element, MockList list) {
        return Optional.ofNullable(element.reference() != null ? element.reference() : element.text())
                .flatMap(property -> property.value().parts().stream()
                        .filter(Expression.Field.class::isInstance)
                        .map(Expression.Field.class::cast)
                        .flatMap(field -> list.column(field.name()).map(column -> nameOf(field, column)).stream())
                        .findFirst()
                        .or(() -> property.value().literalText().map(Wording::quote)));
    }

    private static String nameOf(Expression.Field field, Column column) {
        boolean isWhole = field.path().isEmpty() || field.path().equals(Formulas.readablePath(column));
        return column.displayName()
                + (isWhole ? "" : "." + field.path().get(field.path().size() - 1));
    }

    /** What it is, whatever it shows. */
    public static String kind(Element element) {
        if (element.reference() != null) {
            return "Column";
        }
        return switch (element.type()) {
            case A -> "Link";
            case IMG, FILEPREVIEW -> "Picture";
            case SVG -> "Drawing";
            case PATH -> "Path";
            case BUTTON -> "Button";
            case DIV, SPAN, P -> kindOfBox(element);
        };
    }

    private static String kindOfBox(Element element) {
        if (element.text() != null) {
            return "Text";
        }
        if (element.children().isEmpty() && element.attribute("iconName").isPresent()) {
            return "Icon";
        }
        if (hasClass(element, "sp-card-subContainer") || isTile(element)) {
            return isTile(element) ? "Tile" : "Card";
        }
        if (canBe(element, "flex-direction", "column")) {
            return "Stack";
        }
        return canBe(element, "display", "flex") ? "Row" : "Box";
    }

    /** Whether it is the unseen frame around a card. */
    public static boolean isTile(Element element) {
        return hasClass(element, "sp-card-container");
    }

    private static boolean hasClass(Element element, String name) {
        return element.attribute("class")
                .flatMap(own -> own.source().scalar())
                .orElse("")
                .contains(name);
    }

    private static boolean canBe(Element element, String style, String word) {
        return element.style(style).stream()
                .flatMap(property -> property.value().outcomes().stream())
                .anyMatch(outcome -> outcome.literalText().orElse("").contains(word));
    }
}
