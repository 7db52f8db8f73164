package dev.listwright.lint;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding.Fix;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Pictures and controls that a screen reader cannot name. */
record AccessibleNameCheck(LintRun review) implements Check {
    private static final List<String> NAMING = List.of("alt", "title", "aria-label", "aria-labelledby", "aria-hidden");

    @Override
    public void element(Element element) {
        if (element.type() == ElementType.IMG) {
            checkImage(element);
        } else if (element.type() == ElementType.BUTTON
                || element.type() == ElementType.A
                || element.behaviour().action() != null) {
            checkControl(element);
        }
    }

    private void checkImage(Element image) {
        String role = image.attribute("role")
                .flatMap(own -> own.value().literalText())
                .orElse("");
        if (!role.equals("presentation")
                && !role.equals("none")
                && review.formatter().ancestry(image).stream().limit(2).noneMatch(AccessibleNameCheck::isNamed)) {
            review.report(
                            Rule.ACCESSIBLE_NAME.at(
                                    StructureCheck.typeRange(image),
                                    "Screen readers cannot say what this image shows. Add an alt attribute, or an empty one if it is only decoration."))
                    .fixedBy(() -> new Fix(
                            "Mark it as decoration",
                            review.edits().set(image.source(), List.of("attributes", "alt"), "")));
        }
    }

    private void checkControl(Element control) {
        if (firstWithin(control, inner -> isNamed(inner) || inner.text() != null || inner.reference() != null)
                .isPresent()) {
            return;
        }
        firstWithin(control, inner -> inner.attribute("iconName").isPresent() || inner.type() == ElementType.SVG)
                .ifPresent(icon -> review.report(
                                Rule.ACCESSIBLE_NAME.at(
                                        StructureCheck.typeRange(control),
                                        "This control is only an icon, so screen readers cannot say what it does. Add a title attribute, which is also its tooltip."))
                        .perhapsFixedBy(() -> addTitle(control, icon)));
    }

    private Optional<Fix> addTitle(Element control, Element icon) {
        return icon.attribute("iconName")
                .flatMap(name -> name.value().literalText())
                .filter(name -> !name.isBlank())
                .map(name -> new Fix(
                        "Add a title",
                        review.edits()
                                .set(
                                        control.source(),
                                        List.of("attributes", "title"),
                                        name.replaceAll("(?<=[a-z])(?=[A-Z])", " "))));
    }

    private static boolean isNamed(Element element) {
        for (Property attribute : element.attributes()) {
            if (NAMING.contains(attribute.name())) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Element> firstWithin(Element element, Predicate<Element> wanted) {
        Optional<Element> found = Optional.of(element).filter(wanted);
        for (int index = 0; found.isEmpty() && index < element.children().size(); index++) {
            found = firstWithin(element.children().get(index), wanted);
        }
        return found;
    }
}
