package dev.listwright.lint;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Operator;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Money, or a percentage, that is shown as a bare number. */
record MoneyCheck(LintRun review) implements Check {
    private static final Pattern SIGN_AT_END = Pattern.compile("\\p{Sc}\\s*$");
    private static final Pattern SIGN_AT_START = Pattern.compile("^\\s*\\p{Sc}");

    @Override
    public void part(LintedValue subject, Expression part) {
        if (!LintedValue.isColumn(part)
                || !subject.isShown(part)
                || review.formatter().kind().isForm()) {
            return;
        }
        Optional<LintedValue.Reading> reading = subject.reading(part);
        Column column = reading.filter(read -> read.path().isEmpty() && read.shape() == ValueShape.NUMBER)
                .map(LintedValue.Reading::column)
                .orElse(null);
        boolean untyped = review.view().isEmpty() && !FixBuilder.formula(part).contains(".");
        boolean money = column != null && column.type() == ColumnType.CURRENCY;
        if (money || ((column != null || untyped) && isBesideSign(subject, part))) {
            report(subject, part, money || untyped);
        } else if (column != null && column.numbers().percent()) {
            checkPercentage(subject, part);
        }
    }

    private void checkPercentage(LintedValue subject, Expression part) {
        List<Expression> pieces = piecesAround(subject, part);
        if (textAt(pieces, placeOf(part, pieces) + 1)
                .filter(text -> text.stripLeading().startsWith("%"))
                .isPresent()) {
            review.report(
                    Rule.BARE_NUMBER.at(
                            part.range(),
                            "A percentage is stored as a fraction, so 57% is printed as 0.57%. Its .displayValue has the right number, and the sign."));
        }
    }

    private static boolean isBesideSign(LintedValue subject, Expression part) {
        List<Expression> pieces = piecesAround(subject, part);
        int place = placeOf(part, pieces);
        return textAt(pieces, place - 1)
                .filter(SIGN_AT_END.asPredicate())
                .or(() -> textAt(pieces, place + 1).filter(SIGN_AT_START.asPredicate()))
                .isPresent();
    }

    /** @param dropSign whether the display value brings a sign of its own */
    private void report(LintedValue subject, Expression part, boolean dropSign) {
        FixBuilder rewriter = new FixBuilder(subject);
        review.report(
                        Rule.BARE_NUMBER.at(
                                part.range(),
                                "SharePoint prints the bare number, so 1234.5 gets no separator and no second decimal. The .displayValue of a currency column has both, and its sign."))
                .fixedBy(() -> {
                    if (!dropSign || !isBesideSign(subject, part)) {
                        return rewriter.replaceReference(part, part, "displayValue");
                    }
                    List<Expression> pieces = piecesAround(subject, part);
                    int place = placeOf(part, pieces);
                    return rewriter.replace(
                            subject.parentOf(part).orElseThrow(),
                            IntStream.range(0, pieces.size())
                                    .mapToObj(index -> withoutSign(pieces.get(index), index - place))
                                    .filter(piece -> !piece.equals("''"))
                                    .collect(joining(" + ")));
                });
    }

    private static String withoutSign(Expression piece, int distance) {
        if (distance == 0) {
            return FixBuilder.withProperty(piece, "displayValue");
        }
        return piece.literalText()
                .filter(text -> Math.abs(distance) == 1)
                .map(text -> ExpressionPrinter.quote((distance < 0 ? SIGN_AT_END : SIGN_AT_START)
                        .matcher(text)
                        .replaceFirst("")))
                .orElse(FixBuilder.term(piece));
    }

    private static List<Expression> piecesAround(LintedValue subject, Expression part) {
        return subject.parentOf(part)
                .filter(sum -> sum.operator() == Operator.ADD)
                .map(Expression::operands)
                .orElse(List.of(part));
    }

    private static int placeOf(Expression part, List<Expression> pieces) {
        return Collections.binarySearch(
                pieces, part, Comparator.comparingInt(piece -> piece.range().start()));
    }

    private static Optional<String> textAt(List<Expression> pieces, int index) {
        return index >= 0 && index < pieces.size() ? pieces.get(index).literalText() : Optional.empty();
    }
}
