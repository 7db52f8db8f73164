package dev.listwright.lint;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.lint.Finding.Fix;
import java.util.List;
import java.util.stream.Stream;

/** Pictures and controls that a screen reader cannot name. */
record AccessibleNameCheck(Review review) implements Check {
    private static final List<String> NAMING = List.of("alt", "title", "aria-label", "aria-labelledby", "aria-hidden");

    @Override
    public void element(Element element) {
        boolean control = element.type() == ElementType.BUTTON
                || element.type() == ElementType.A
                || element.behaviour().action() != null;
        if (element.type() == ElementType.IMG) {
            boolean decorative = element.attribute("role")
                    .flatMap(role -> role.value().literalText())
                    .filter(role -> role.matches("presentation|none"))
                    .isPresent();
            if (!decorative
                    && review.formatter().ancestry(element).stream().limit(2).noneMatch(AccessibleNameCheck::isNamed)) {
                review.report(
                        Rule.ACCESSIBLE_NAME.at(
                                StructureCheck.typeRange(element),
                                "Screen readers cannot say what this image shows. Add an alt attribute, or an empty one if it is only decoration."),
                        new Fix(
                                "Mark it as decoration",
                                review.edits().set(element.source(), List.of("attributes", "alt"), "")));
            }
        } else if (control
                && within(element)
                        .noneMatch(inner -> isNamed(inner) || inner.text() != null || inner.reference() != null)) {
            within(element)
                    .filter(inner -> inner.attribute("iconName").isPresent() || inner.type() == ElementType.SVG)
                    .findFirst()
                    .ifPresent(icon -> review.report(
                            Rule.ACCESSIBLE_NAME.at(
                                    StructureCheck.typeRange(element),
                                    "This control is only an icon, so screen readers cannot say what it does. Add a title attribute, which is also its tooltip."),
                            icon.attribute("iconName")
                                    .flatMap(name -> name.value().literalText())
                                    .filter(name -> !name.isBlank())
                                    .map(name -> new Fix(
                                            "Add a title",
                                            review.edits()
                                                    .set(
                                                            element.source(),
                                                            List.of("attributes", "title"),
                                                            name.replaceAll("(?<=[a-z])(?=[A-Z])", " "))))));
        }
    }

    private static boolean isNamed(Element element) {
        return NAMING.stream().anyMatch(name -> element.attribute(name).isPresent());
    }

    private static Stream<Element> within(Element element) {
        return Stream.concat(Stream.of(element), element.children().stream().flatMap(AccessibleNameCheck::within));
    }
}
