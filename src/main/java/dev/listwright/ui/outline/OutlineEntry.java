package dev.listwright.ui.outline;

import dev.listwright.assist.visual.ElementName;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Element;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of the outline.
 *
 * @param name its own name, or what it is, as in "Stack" or "Group header"
 * @param summary its type, and what tells it from its neighbours: its text, icon, address or class
 */
record OutlineEntry(AppIcon symbol, String name, String summary, List<Badge> badges) {
    private static final int SUMMARY_LENGTH = 70;

    /** A small icon that marks something about the element, with what it means. */
    record Badge(AppIcon symbol, String meaning) {}

    /**
     * @param role what the element is the root of, or empty
     * @param problem the worst that lint has found in it
     */
    static OutlineEntry of(Element element, String role, @Nullable Problem problem) {
        String type = element.reference() != null
                ? ""
                : element.source().string("elmType").orElse("?");
        return new OutlineEntry(
                symbol(element),
                ElementName.given(element)
                        .orElse(role.isEmpty() || ElementName.isTile(element) ? ElementName.kind(element) : role),
                Wording.shorten((type + " " + summary(element)).strip(), SUMMARY_LENGTH),
                badges(element, problem));
    }

    private static AppIcon symbol(Element element) {
        if (element.reference() != null) {
            return AppIcon.COLUMN;
        }
        return switch (element.type()) {
            case A -> AppIcon.LINK;
            case IMG, FILEPREVIEW -> AppIcon.IMAGE;
            case SVG, PATH -> AppIcon.DRAWING;
            case BUTTON -> AppIcon.ACTION;
            case DIV, SPAN, P ->
                element.text() != null
                        ? AppIcon.TEXT
                        : element.attribute("iconName").isPresent() ? AppIcon.ICON : AppIcon.BOX;
        };
    }

    private static String summary(Element element) {
        return Stream.of(
                        Optional.ofNullable(element.reference()),
                        Optional.ofNullable(element.text()),
                        element.attribute("iconName"),
                        element.attribute("src"),
                        element.attribute("href"),
                        Optional.ofNullable(element.loop()),
                        element.attribute("class"))
                .flatMap(Optional::stream)
                .findFirst()
                .map(property -> property.source().scalar().orElseGet(() -> ExpressionPrinter.value(property.value())))
                .or(() -> element.style("flex-direction")
                        .flatMap(direction -> direction.value().literalText()))
                .orElse("");
    }

    private static List<Badge> badges(Element element, @Nullable Problem problem) {
        List<Badge> badges = new ArrayList<>();
        Element.Behaviour behaviour = element.behaviour();
        if (element.loop() != null) {
            badges.add(new Badge(
                    AppIcon.LOOP,
                    "Repeats for each " + element.loop().source().scalar().orElse("")));
        }
        if (element.properties().stream().anyMatch(property -> property.value().isCallOf(Operator.IF))) {
            badges.add(new Badge(AppIcon.CONDITION, "Depends on a condition"));
        }
        if (behaviour.action() != null) {
            badges.add(new Badge(
                    AppIcon.ACTION,
                    "Action: " + behaviour.action().source().string("action").orElse("none")));
        }
        if (behaviour.inlineEdit() != null) {
            badges.add(new Badge(AppIcon.EDIT, "Opens an inline editor"));
        }
        if (behaviour.card() != null || behaviour.hoverField() != null) {
            badges.add(new Badge(AppIcon.CARD, "Opens a card"));
        }
        if (problem != null) {
            badges.add(new Badge(AppIcon.of(problem.severity()), problem.message()));
        }
        return badges;
    }
}
