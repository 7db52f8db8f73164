package dev.listwright.assist.visual;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element's classes: those that it always has, and the part of the value that is worked out for each row.
 *
 * @param computed null where the value is a constant
 */
public record ClassList(List<String> fixed, @Nullable Expression computed) {
    /** The classes that give a colour, by the style that they set. */
    public enum Paint {
        FILL("background-color", "ms-bgColor-", "sp-css-backgroundColor-", "Bg"),
        TEXT("color", "ms-fontColor-", "sp-css-color-", "Text"),
        BORDER("border-color", "ms-borderColor-", "sp-css-borderColor-", "Text");

        private final String style;
        private final String themePrefix;
        private final String ownPrefix;
        private final String palette;

        Paint(String style, String themePrefix, String ownPrefix, String palette) {
            this.style = style;
            this.themePrefix = themePrefix;
            this.ownPrefix = ownPrefix;
            this.palette = palette;
        }

        public String style() {
            return style;
        }

        public boolean covers(String name) {
            return (name.startsWith(themePrefix) || name.startsWith(ownPrefix)) && !name.endsWith("--hover");
        }

        /** The classes that follow the site's theme, from its main colour to its greys. */
        public List<String> themeClasses() {
            return Theme.SLOT_NAMES.stream().map(slot -> themePrefix + slot).toList();
        }

        /** The classes for the colours that SharePoint's own editor offers. */
        public List<String> standardClasses() {
            return StyleClasses.names().stream()
                    .filter(name -> name.matches(ownPrefix + "(?=[A-Z])(" + palette + "\\D+|\\D+" + palette + ")"))
                    .toList();
        }
    }

    public static ClassList of(ValueEdits values) {
        Expression value = values.expression(ValueEdits.CLASS).orElse(null);
        if (value == null || value.literalText().isPresent()) {
            return new ClassList(
                    ClassNames.split(value == null ? "" : value.literalText().get()), null);
        }
        List<Expression> parts = value.operands();
        Optional<String> head = value.isCallOf(Operator.ADD)
                ? parts.get(0).literalText().filter(text -> text.endsWith(" "))
                : Optional.empty();
        return head.map(text -> new ClassList(
                        ClassNames.split(text), Formulas.join(Operator.ADD, parts.subList(1, parts.size()))))
                .orElse(new ClassList(List.of(), value));
    }

    public Optional<String> find(Paint paint) {
        return fixed.stream().filter(paint::covers).reduce((first, last) -> last);
    }

    /** With one fixed class in place of those that pass a test; an empty name only removes them. */
    public ClassList replacing(Predicate<String> replaced, String name) {
        return new ClassList(
                Stream.concat(fixed.stream().filter(replaced.negate()), ClassNames.split(name).stream())
                        .toList(),
                computed);
    }

    public ValueEdits writeTo(ValueEdits values) throws InputException {
        String names = String.join(" ", fixed);
        if (fixed.equals(of(values).fixed())) {
            return values;
        }
        if (computed == null) {
            return values.type(ValueEdits.CLASS, names);
        }
        List<Expression> rest = computed.isCallOf(Operator.ADD) ? computed.operands() : List.of(computed);
        Expression whole = fixed.isEmpty()
                ? computed
                : Formulas.join(
                        Operator.ADD,
                        Stream.concat(Stream.of(Formulas.text(names + " ")), rest.stream())
                                .toList());
        return values.setExpression(ValueEdits.CLASS, whole, ExpressionPrinter.value(whole));
    }

    /** Gives an element a colour by a class, in place of any colour that it has by a class or a style. */
    public static ValueEdits paint(ValueEdits values, Paint paint, String name) throws InputException {
        return of(values).replacing(paint::covers, name).writeTo(values).set(ValueEdits.style(paint.style()), null);
    }
}
