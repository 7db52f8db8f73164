package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Element;

/** A family of rules. It is shown the document, each element, each value and each part of a value in turn. */
interface Check {
    default void document() {}

    default void element(Element element) {}

    default void value(LintedValue subject) {}

    default void part(LintedValue subject, Expression part) {}
}
