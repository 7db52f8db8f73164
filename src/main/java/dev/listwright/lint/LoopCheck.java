package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Property;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;

/** The sources and variables of {@code forEach}. */
record LoopCheck(LintRun review) implements Check {
    /** For a name that no enclosing loop declares: whether another loop does, and no column has it. */
    static boolean isStrayVariable(LintRun review, Expression.Field field) {
        return review.loops().declare(field.name())
                && review.view()
                        .map(view -> view.column(field.name()).isEmpty())
                        .orElse(!review.loops().read(field.name()));
    }

    @Override
    public void value(LintedValue subject) {
        Property loop = subject.property();
        if (loop.role() != Property.Role.LOOP) {
            return;
        }
        Expression source = loop.value();
        switch (subject.kindOf(source)) {
            case TEXT, NUMBER, BOOLEAN, DATE ->
                review.report(
                        Rule.LOOP_SOURCE.at(
                                source.range(),
                                "forEach needs a list, and this is a single value, so SharePoint shows nothing. Use a multi-value column, or split() text into pieces."));
            case OBJECT ->
                review.report(
                        Rule.LOOP_SOURCE.at(
                                Severity.HINT,
                                source.range(),
                                "This column holds a single value, and what SharePoint does with a loop over one is uncertain. Read the column directly."));
            default -> {}
        }
        if (review.view().flatMap(view -> view.column(loop.name())).isPresent()) {
            review.report(Rule.LOOP_HIDES_COLUMN.at(
                    loop.source().range(),
                    "The variable hides the column " + Wording.quote(loop.name())
                            + ", perhaps even after the loop. Give it another name."));
        }
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (part instanceof Expression.Field field
                && isStrayVariable(review, field)
                && subject.loopNamed(field.name()).isEmpty()) {
            review.report(
                    Rule.OUTSIDE_LOOP.at(
                            part.range(),
                            Wording.quote(field.name())
                                    + " belongs to a forEach that is not around this element, so SharePoint reads it as blank. Move this into the loop."));
        }
        if (!part.isCallOf(Operator.LOOP_INDEX)) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        Expression operand = part.operands().get(0);
        if (operand instanceof Expression.Field field) {
            review.report(Rule.LOOP_INDEX_NAME.at(
                            operand.range(),
                            "loopIndex takes the variable's name, and this is its value. Write loopIndex('"
                                    + field.name() + "')."))
                    .fixedBy(() -> rewriter.replaceText(operand, field.name()));
        }
        operand.literalText().filter(name -> subject.loopNamed(name).isEmpty()).ifPresent(name -> {
            List<String> around = subject.enclosingLoops().stream()
                    .map(Property::name)
                    .distinct()
                    .toList();
            review.report(Rule.OUTSIDE_LOOP.at(
                            operand.range(),
                            "No forEach around this element has the variable " + Wording.quote(name)
                                    + ", so there is no index. Name one that does."))
                    .perhapsFixedBy(
                            () -> (around.size() == 1 ? Optional.of(around.get(0)) : Wording.nearest(name, around))
                                    .map(meant -> rewriter.replaceText(operand, meant)));
        });
    }
}
