package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What a function expects of its arguments, given what is expected of its result. */
record FunctionClues(TextClues texts, BiConsumer<Expression, Clue> next) {
    void visit(Call call, Clue clue) {
        List<Expression> operands = call.operands();
        Expression first = operands.get(0);
        switch (call.operator()) {
            case NUMBER, FLOOR, CEILING, ABS ->
                next.accept(first, clue.isNumeric() || clue.isDated() ? clue : Clue.of(Kind.NUMBER));
            case POW -> ofFirst(call, clue.equals(Clue.of(Kind.MAXIMUM, 1)) ? clue : Clue.of(Kind.NUMBER));
            case TO_STRING -> next.accept(first, beforePrinting(clue));
            case DATE -> next.accept(first, clue.isDated() ? clue : Clue.of(Kind.DATE));
            case TO_LOCALE_TIME_STRING -> next.accept(first, Clue.of(Kind.TIME));
            case TO_LOWER_CASE, TO_UPPER_CASE ->
                List.of(Clue.of(Kind.TEXT), clue).forEach(both -> next.accept(first, both));
            case LENGTH -> next.accept(first, testsForBlank(clue) ? Clue.NONE : Clue.of(Kind.COUNTED));
            case JOIN, APPEND_TO, REMOVE_FROM -> ofList(call, clue);
            case INDEX_OF, LAST_INDEX_OF, STARTS_WITH, ENDS_WITH -> texts.search(first, operands.get(1));
            case SPLIT ->
                ofFirst(
                        call,
                        Clue.of(Kind.SEPARATOR, operands.get(1).literalText().orElse("")));
            case GET_USER_IMAGE -> ofFirst(call, Clue.topic("Email"));
            case SUBSTRING -> {
                texts.noteField(first, operands.get(1), operands.get(2), clue);
                followSignature(call, clue);
            }
            // The signature says all that there is to say of the others, and of a new one.
            default -> followSignature(call, clue);
        }
    }

    private static boolean testsForBlank(Clue ofLength) {
        return ofLength.kind() == Kind.TRUTH || (ofLength.isMark() && ofLength.figure() <= 1);
    }

    private void ofFirst(Call call, Clue expected) {
        next.accept(call.operands().get(0), expected);
        next.accept(call.operands().get(1), Clue.NONE);
    }

    private void ofList(Call call, Clue clue) {
        ofFirst(call, Clue.of(Kind.SEVERAL));
        if (call.operator() == Operator.JOIN && clue.kind() == Kind.CONTAINS) {
            next.accept(call.operands().get(0), clue);
        }
    }

    private void followSignature(Call call, Clue clue) {
        Operator operator = call.operator();
        for (int index = 0; index < call.operands().size(); index++) {
            Clue expected = switch (operator.signature().parameters().get(index).kind()) {
                case NUMBER -> countedIn(call);
                case DATE -> clue.isDated() ? clue : Clue.of(operator == Operator.ADD_MINUTES ? Kind.TIME : Kind.DATE);
                case OBJECT -> Clue.of(Kind.IMAGE);
                case TEXT -> Clue.of(Kind.TEXT);
                default -> Clue.NONE;
            };
            next.accept(call.operands().get(index), expected);
        }
        boolean keepsText =
                operator == Operator.REPLACE || operator == Operator.REPLACE_ALL || operator == Operator.SUBSTRING;
        if (keepsText && (clue.kind() == Kind.EQUALS || clue.kind() == Kind.CONTAINS)) {
            next.accept(call.operands().get(0), Clue.of(Kind.CONTAINS, clue.text()));
        } else if (keepsText && clue.kind() == Kind.TOPIC) {
            next.accept(call.operands().get(0), clue);
        }
    }

    /** A number that cuts or pads a literal, as in a row of stars, has that literal for its scale. */
    private static Clue countedIn(Call call) {
        Optional<String> literal = call.operands().get(0).literalText();
        if (literal.isPresent() && call.operator() == Operator.SUBSTRING) {
            return Clue.of(Kind.MAXIMUM, literal.get().length());
        }
        return literal.isPresent() && (call.operator() == Operator.PAD_START || call.operator() == Operator.PAD_END)
                ? Clue.of(
                        Kind.MAXIMUM,
                        10.0 * call.operands().get(2).literalText().orElse(" ").length())
                : Clue.of(Kind.NUMBER);
    }

    private static Clue beforePrinting(Clue clue) {
        if (clue.kind() != Kind.EQUALS) {
            return clue.kind() == Kind.TEXT || clue.kind() == Kind.TRUTH ? Clue.NONE : clue;
        }
        double number = Value.of(clue.text()).number();
        return clue.text().matches("true|false")
                ? Clue.of(Kind.BOOLEAN)
                : Double.isNaN(number) ? clue : Clue.of(Kind.EXACTLY, number);
    }
}
