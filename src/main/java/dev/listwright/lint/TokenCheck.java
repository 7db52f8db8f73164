package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Part;
import dev.listwright.list.MockList;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tokens that have no value where they stand, or no such property. */
record TokenCheck(LintRun review) implements Check {
    @Override
    public void part(LintedValue subject, Expression part) {
        FixBuilder rewriter = new FixBuilder(subject);
        if (part instanceof Expression.ColumnName name) {
            checkProperty(rewriter, part, name.path(), List.of("DisplayName"));
        }
        if (!(part instanceof Expression.Special special) || PlainTextCheck.isRunTogether(part)) {
            return;
        }

        switch (special.token()) {
            case GROUP -> {
                checkPlace(subject, special, Part.GROUP_HEADER, "under groupProps");
                checkProperty(rewriter, part, special.path(), List.of("fieldData", "columnDisplayName", "count"));
            }
            case AGGREGATES -> checkPlace(subject, special, Part.GROUP_HEADER, "under groupProps");
            case COLUMN_AGGREGATE -> {
                checkPlace(subject, special, Part.FOOTER, "in a footerFormatter");
                checkProperty(rewriter, part, special.path(), List.of("value", "columnDisplayName", "type"));
            }
            case IS_SELECTED, ROW_INDEX -> {
                if (review.formatter().kind().isForm()) {
                    review.report(Rule.TOKEN_OUT_OF_PLACE.at(
                            special.range(),
                            special.token().written()
                                    + " is about a row of a view, and a form has none. Read a column."));
                }
            }
            case CURRENT_FIELD -> {
                if (review.formatter().kind().isView()) {
                    review.report(
                                    Rule.CURRENT_FIELD_IN_VIEW.at(
                                            part.range(),
                                            "In a view formatter @currentField is always the Title. Name the column that you mean."))
                            .fixedBy(() -> rewriter.replace(
                                    part,
                                    FixBuilder.formula(
                                            new Expression.Field(MockList.TITLE, special.path(), part.range()))));
                }
            }
            default -> {}
        }
    }

    /** A group's footer has the tokens of both a group and a footer. */
    private void checkPlace(LintedValue subject, Expression.Special special, Part home, String where) {
        Part place = subject.element().map(review.formatter()::partOf).orElse(Part.ROW);
        if (place != home && place != Part.GROUP_FOOTER) {
            review.report(Rule.TOKEN_OUT_OF_PLACE.at(
                    special.range(),
                    special.token().written() + " has a value only " + where
                            + ", and is blank here. Move this there, or read a column."));
        }
    }

    private void checkProperty(FixBuilder rewriter, Expression part, List<String> path, List<String> known) {
        if (path.isEmpty() || !known.contains(path.get(0))) {
            review.report(Rule.UNKNOWN_PROPERTY.at(
                            part.range(),
                            "SharePoint reads " + FixBuilder.formula(part) + " as blank. Use ."
                                    + String.join(" or .", known) + "."))
                    .perhapsFixedBy(() -> path.stream()
                            .findFirst()
                            .flatMap(written -> Wording.nearest(written, known))
                            .or(() -> known.size() == 1 ? Optional.of(known.get(0)) : Optional.empty())
                            .map(meant -> rewriter.replacePath(
                                    part,
                                    Stream.concat(
                                                    Stream.of(meant),
                                                    path.stream().skip(1))
                                            .toList())));
        }
    }
}
