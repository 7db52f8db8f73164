package dev.listwright.assist.visual;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Formulas;
import dev.listwright.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The margin or the padding of an element, side by side, however the text has written it. */
public record Spacing(ValueEdits values, String style) {
    /** In the order of CSS. */
    public static final List<String> SIDES = List.of("top", "right", "bottom", "left");

    /** The side's own style, else its share of a constant shorthand, else nothing. */
    public String get(String side) {
        return values.get(own(side)).isPresent()
                ? values.typed(own(side))
                : shorthand().map(sides -> sides.get(SIDES.indexOf(side))).orElse("");
    }

    /** Changes the shorthand where that holds the side, and otherwise the side's own style. */
    public ValueEdits set(String side, String typed) throws InputException {
        boolean isOneWord = Formulas.read(typed)
                .literalText()
                .filter(text -> !text.strip().contains(" "))
                .isPresent();
        if (values.get(own(side)).isPresent() || shorthand().isEmpty() || !isOneWord) {
            return values.type(own(side), typed);
        }
        List<String> sides = new ArrayList<>(shorthand().get());
        sides.set(
                SIDES.indexOf(side),
                typed.isBlank()
                        ? "0"
                        : typed.strip().matches("-?[\\d.]*[1-9][\\d.]*") ? typed.strip() + "px" : typed.strip());
        while (sides.size() > 1 && sides.get(sides.size() - 1).equals(sides.get(Math.max(0, sides.size() - 3)))) {
            sides.remove(sides.size() - 1);
        }
        return values.type(ValueEdits.style(style), String.join(" ", sides));
    }

    private List<String> own(String side) {
        return ValueEdits.style(style + "-" + side);
    }

    private Optional<List<String>> shorthand() {
        return values.expression(ValueEdits.style(style))
                .flatMap(Expression::literalText)
                .filter(text -> !text.isBlank())
                .map(text -> {
                    List<String> sides = new ArrayList<>(List.of(text.strip().split("\\s+")));
                    while (sides.size() < SIDES.size()) {
                        sides.add(sides.get(Math.max(0, sides.size() - 2)));
                    }
                    return sides.subList(0, SIDES.size());
                });
    }
}
