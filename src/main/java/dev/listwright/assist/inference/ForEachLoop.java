package dev.listwright.assist.inference;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.Property;
import java.util.Optional;
import java.util.Set;

/** A {@code forEach}, with what its source reads. That is worked out once, since each loop may read the one around it.
 *
 * @param member the column whose values its variable takes, if it is one
 * @param columns every column that its source depends on
 */
record ForEachLoop(Property source, Optional<ExpressionPlace.Reference> member, Set<String> columns) {
    static ForEachLoop at(ExpressionPlace site) {
        Expression items = site.property().value();
        while (items.isCallOf(Operator.SPLIT)
                || items.isCallOf(Operator.TO_STRING)
                || items.isCallOf(Operator.REPLACE_ALL)) {
            items = items.operands().get(0);
        }
        return new ForEachLoop(
                site.property(),
                site.reference(items),
                site.columnsIn(site.property().value()));
    }

    String name() {
        return source.name();
    }
}
