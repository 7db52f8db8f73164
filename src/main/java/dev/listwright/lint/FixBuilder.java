package dev.listwright.lint;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Token;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes the fixes that change part of a value, in whichever syntax that part is written. */
record FixBuilder(LintedValue subject) {
    private static final int LABEL_LENGTH = 50;
    private static final int LONGEST_QUOTED = 2_000;

    /** The part as a formula, without the {@code =}. */
    static String formula(Expression part) {
        return ExpressionPrinter.formula(part);
    }

    /** The part for a message. A long one is left out, as it may hold thousands of others that are reported too. */
    static String brief(Expression part) {
        return part.range().length() > LONGEST_QUOTED ? "…" : formula(part);
    }

    /** The part as a formula that can stand beside an operator. */
    static String term(Expression part) {
        return precedence(part) == Integer.MAX_VALUE ? formula(part) : "(" + formula(part) + ")";
    }

    private static int precedence(Expression part) {
        return part instanceof Expression.Call call && call.operator().isInfix()
                ? call.operator().precedence()
                : Integer.MAX_VALUE;
    }

    /** The JSON value that holds a range: the whole value, or an operand of an operator object. */
    Json holderOf(Range range) {
        Json holder = subject.property().source();
        while (true) {
            List<Json> operands = holder instanceof Json.Arr ? holder.items() : holder.list("operands");
            int place = Collections.binarySearch(
                    operands,
                    new Json.Null(range),
                    Comparator.comparingInt(operand -> operand.range().start()));
            int index = place >= 0 ? place : -place - 2;
            if (index < 0 || !operands.get(index).range().contains(range)) {
                return holder;
            }
            holder = operands.get(index);
        }
    }

    boolean isInFormula(Expression part) {
        return holderOf(part.range()) instanceof Json.Str string
                && (string.value().startsWith("=") || subject.property().role() == Property.Role.LOOP);
    }

    Fix replace(Expression part, String formula) {
        Expression parsed = new ExpressionReader(new ArrayList<>()).formula(Excerpt.at(0, formula), 0);
        String label = "Change to " + Wording.shorten(formula, LABEL_LENGTH);
        if (isInFormula(part)) {
            boolean bracketed = precedence(parsed) < precedence(part)
                    && subject.parentOf(part)
                            .filter(outer -> outer.operator().isInfix())
                            .isPresent();
            String written = bracketed ? "(" + formula + ")" : formula;
            return new Fix(
                    label,
                    inString(
                            part.range(),
                            subject.property().role() == Property.Role.LOOP ? written.replace(", ", ",") : written));
        }
        Json holder = holderOf(part.range());
        boolean objects = !(subject.property().source() instanceof Json.Str)
                && subject.property().source().scalar().isEmpty();
        return new Fix(
                label,
                edits().replace(
                                holder,
                                objects
                                        ? requireNonNullElse(ExpressionPrinter.object(parsed), "")
                                        : ExpressionPrinter.value(parsed)));
    }

    Fix replaceText(Expression literal, String text) {
        return replace(literal, ExpressionPrinter.quote(text));
    }

    /** Gives a column or token another name or path. */
    Fix replaceReference(Expression reference, String name, List<String> path) {
        Expression changed = reference instanceof Expression.Special special
                ? new Expression.Special(special.token(), path, reference.range())
                : reference instanceof Expression.ColumnName
                        ? new Expression.ColumnName(name, path, reference.range())
                        : new Expression.Field(name, path, reference.range());
        return replace(reference, formula(changed));
    }

    /** Gives a column or token another path. */
    Fix replacePath(Expression reference, List<String> path) {
        return replaceReference(
                reference,
                reference instanceof Expression.Field field
                        ? field.name()
                        : reference instanceof Expression.ColumnName column ? column.name() : "",
                path);
    }

    /** Gives a column another property. The column that a view is grouped by has its own after {@code fieldData}. */
    Fix replaceProperty(Expression column, List<String> path) {
        return replacePath(
                column,
                column.isToken(Token.GROUP)
                        ? Stream.concat(Stream.of(LintedValue.GROUP_VALUE), path.stream())
                                .toList()
                        : path);
    }

    /** Puts a property of a column in place of a larger part. */
    Fix replaceReference(Expression part, Expression column, String property) {
        return replace(part, withProperty(column, property));
    }

    static String withProperty(Expression column, String property) {
        if (column instanceof Expression.Field field) {
            return "[$" + field.name() + "." + property + "]";
        }
        return (column.isToken(Token.GROUP)
                        ? Token.GROUP.written() + "." + LintedValue.GROUP_VALUE
                        : Token.CURRENT_FIELD.written())
                + "." + property;
    }

    /** A show/hide formula is not JSON, so nothing is escaped there. */
    TextEdit inString(Range range, String content) {
        return subject.formatter().kind() == FormatterKind.CONDITION
                ? new TextEdit(range.start(), range.cutFrom(subject.formatter().text()), content)
                : edits().replaceInString(range, content);
    }

    /** The smallest edit that gives a string new content. */
    TextEdit restring(Json.Str string, String content) {
        TextEdit inner = TextEdit.between(string.value(), content);
        return inString(string.content().rangeOf(inner.start(), inner.removedEnd()), inner.inserted());
    }

    /** Where some text stands within a part, or else the whole part. */
    Range find(Expression part, String sought) {
        int at = part.range().cutFrom(subject.formatter().text()).indexOf(sought);
        return at < 0
                ? part.range()
                : new Range(part.range().start() + at, part.range().start() + at + sought.length());
    }

    private JsonEdits edits() {
        return new JsonEdits(subject.formatter().text());
    }
}
