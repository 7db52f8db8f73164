package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Token;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds the columns that a formatter reads against the list. */
record ColumnCheck(LintRun review) implements Check {

    /** The column that a name was probably meant to be: the one shown under that name, or else the nearest. */
    static Optional<String> meantBy(String name, ListView view) {
        List<Column> columns = Stream.concat(
                        view.list().columns().stream(),
                        Arrays.stream(BuiltInField.values()).map(BuiltInField::column))
                .toList();
        return columns.stream()
                .filter(column -> column.displayName()
                        .replace(" ", "")
                        .equalsIgnoreCase(name.replace(" ", "").replace("_x0020_", "")))
                .map(Column::name)
                .findFirst()
                .or(() ->
                        Wording.nearest(name, columns.stream().map(Column::name).toList()));
    }

    static String unknown(String name, Optional<String> meant, String consequence) {
        return "The list has no column with the internal name " + Wording.quote(name) + ", so " + consequence + "."
                + meant.map(known -> " Did you mean " + Wording.quote(known) + "?")
                        .orElse(" Add the column, or correct the name.");
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (PlainTextCheck.isRunTogether(part)) {
            return;
        }
        FixBuilder rewriter = new FixBuilder(subject);
        if (part instanceof Expression.Unparsed) {
            part.operands().forEach(reference -> part(subject, reference));
        } else if (part instanceof Expression.Field field) {
            if (subject.loopNamed(field.name()).isEmpty() && !LoopCheck.isStrayVariable(review, field)) {
                checkName(rewriter, part, field.name(), field.path());
            }
            checkImage(rewriter, part, field.name(), field.path());
        } else if (part instanceof Expression.ColumnName name) {
            checkName(rewriter, part, name.name(), name.path());
        } else if (part instanceof Expression.Special special && special.token() == Token.CURRENT_FIELD) {
            checkImage(rewriter, part, "", special.path());
        }
    }

    private void checkName(FixBuilder rewriter, Expression part, String name, List<String> path) {
        review.view().ifPresent(view -> {
            if (view.column(name).isEmpty()) {
                Optional<String> meant = meantBy(name, view);
                review.report(Rule.UNKNOWN_COLUMN.at(
                                part.range(), unknown(name, meant, "SharePoint reads it as blank")))
                        .perhapsFixedBy(() -> meant.map(known -> rewriter.replaceReference(part, known, path)));
            } else if (view.readable(name).isEmpty()
                    && !review.formatter().kind().isForm()) {
                review.report(
                        Rule.COLUMN_NOT_IN_VIEW.at(
                                part.range(),
                                "The view does not include " + Wording.quote(name)
                                        + ", so SharePoint reads it as blank. Show the column in every view that uses this formatter."));
            }
        });
    }

    private void checkImage(FixBuilder rewriter, Expression part, String name, List<String> path) {
        if (path.equals(List.of("serverRelativeUrl"))) {
            String column = name.isEmpty() ? Token.CURRENT_FIELD.written() : "[$" + name + "]";
            boolean alone = rewriter.subject().consumerOf(part).isEmpty();
            review.report(Rule.IMAGE_ADDRESS.at(
                            part.range(),
                            "SharePoint no longer fills serverRelativeUrl for images added since July 2024. Use getThumbnailImage("
                                    + column + ", width, height)."))
                    .fixedByAnyOf(() -> alone
                            ? List.of(rewriter.replace(part, "getThumbnailImage(" + column + ", 400, 400)"))
                            : List.of());
        }
    }
}
