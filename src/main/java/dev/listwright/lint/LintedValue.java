package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Expression.Call;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.expression.ValueKind;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One evaluated value of a formatter, with what can be told about its parts without running it. */
final class LintedValue {
    static final String GROUP_VALUE = "fieldData";

    private final Formatter formatter;
    private final @Nullable ListView view;
    private final LoopIndex loops;
    private final Property property;
    private final @Nullable Element element;
    private final List<Expression> parts;
    private final IdentityHashMap<Expression, Call> parents;
    private final IdentityHashMap<Expression, ValueKind> kinds;
    private final IdentityHashMap<Call, Integer> firstTexts = new IdentityHashMap<>(0);
    private @Nullable List<Property> enclosingLoops;

    LintedValue(
            Formatter formatter,
            @Nullable ListView view,
            LoopIndex loops,
            Property property,
            @Nullable Element element) {
        this.formatter = formatter;
        this.view = view;
        this.loops = loops;
        this.property = property;
        this.element = element;
        parts = property.value() instanceof Call ? property.value().parts() : List.of(property.value());
        parents = new IdentityHashMap<>(parts.size());
        kinds = new IdentityHashMap<>(parts.size());
        for (int index = parts.size() - 1; index >= 0; index--) {
            Expression part = parts.get(index);
            if (part instanceof Call call) {
                for (Expression operand : call.operands()) {
                    parents.put(operand, call);
                }
            }
            kinds.put(part, part instanceof Call call ? ValueKinds.ofCall(call, this::kindOf) : kindOfTerm(part));
        }
    }

    /**
     * A column as an expression reads it.
     *
     * @param member whether it is one value of the column, through a loop's variable
     */
    record Reading(Column column, List<String> path, boolean member) {
        ValueShape shape() {
            return column.type().shape();
        }
    }

    Formatter formatter() {
        return formatter;
    }

    Property property() {
        return property;
    }

    Optional<Element> element() {
        return Optional.ofNullable(element);
    }

    List<Expression> parts() {
        return parts;
    }

    Optional<Call> parentOf(Expression part) {
        return Optional.ofNullable(parents.get(part));
    }

    /** The call that takes the part's value, looking past the branches of {@code if}s. */
    Optional<Call> consumerOf(Expression part) {
        Expression inner = part;
        Call outer = parents.get(inner);
        while (outer != null
                && outer.operator() == Operator.IF
                && !outer.operands().get(0).range().equals(inner.range())) {
            inner = outer;
            outer = parents.get(inner);
        }
        return Optional.ofNullable(outer);
    }

    /** Whether the part's value ends up in the property's own text: as it is, or joined to other text. */
    boolean isPrinted(Expression part) {
        Expression inner = part;
        for (Call outer = consumerOf(inner).orElse(null);
                outer != null;
                outer = consumerOf(inner).orElse(null)) {
            if (outer.operator() != Operator.TO_STRING && !isJoined(outer, inner)) {
                return false;
            }
            inner = outer;
        }
        return true;
    }

    /** Whether people read the part's value. */
    boolean isShown(Expression part) {
        return (property.role() == Property.Role.TEXT
                        || (property.role() == Property.Role.ATTRIBUTE
                                && property.name().equals("title")))
                && isPrinted(part);
    }

    /** A run of {@code +} works from the left, so it adds until it meets text. */
    private boolean isJoined(Call sum, Expression operand) {
        List<Expression> operands = sum.operands();
        if (sum.operator() != Operator.ADD) {
            return false;
        }
        int firstText = firstTexts.computeIfAbsent(
                sum, unseen -> operands.stream().map(this::kindOf).toList().indexOf(ValueKind.TEXT));
        return firstText >= 0
                && (firstText < 2
                        || operands.get(firstText).range().start()
                                <= operand.range().start());
    }

    /** Innermost first. */
    List<Property> enclosingLoops() {
        if (enclosingLoops == null) {
            enclosingLoops = element == null ? List.of() : loops.around(property, element);
        }
        return enclosingLoops;
    }

    /** The enclosing loop of that name. */
    Optional<Property> loopNamed(String name) {
        return loops.declare(name)
                ? enclosingLoops().stream()
                        .filter(loop -> loop.name().equals(name))
                        .findFirst()
                : Optional.empty();
    }

    /** Whether the part is a loop's variable that holds a piece of text from {@code split}. */
    boolean isSplitPiece(Expression part) {
        return part instanceof Expression.Field field
                && loopNamed(field.name())
                        .filter(loop -> loop.value().isCallOf(Operator.SPLIT))
                        .isPresent();
    }

    /** The column that the part reads, if there is a list and it has that column. */
    Optional<Reading> reading(Expression part) {
        if (part instanceof Expression.Field field && view != null) {
            Optional<Property> loop = loopNamed(field.name());
            if (loop.isPresent()) {
                return direct(loop.get().value())
                        .filter(whole -> whole.path().isEmpty())
                        .map(whole -> new Reading(whole.column(), field.path(), true));
            }
        }
        return direct(part);
    }

    private Optional<Reading> direct(Expression part) {
        if (view == null) {
            return Optional.empty();
        }
        if (part instanceof Expression.Field field) {
            return view.column(field.name()).map(column -> new Reading(column, field.path(), false));
        }
        if (part instanceof Expression.Special special && isGroupValue(part)) {
            return grouped(view, special.path().subList(1, special.path().size()));
        }
        return part instanceof Expression.Special special && special.token() == Token.CURRENT_FIELD
                ? view.column(formatter.slot().currentField(view.list()))
                        .map(column -> new Reading(column, special.path(), false))
                : Optional.empty();
    }

    /** One header serves both levels of grouping, so its type is known only if they agree. Any group has a display value. */
    private static Optional<Reading> grouped(ListView view, List<String> path) {
        List<Column> columns = view.groupColumns();
        return columns.stream().map(Column::type).distinct().count() != 1 || path.indexOf("displayValue") == 0
                ? Optional.empty()
                : Optional.of(new Reading(columns.get(0), path, false));
    }

    private static boolean isGroupValue(Expression part) {
        return part instanceof Expression.Special special
                && special.token() == Token.GROUP
                && special.path().indexOf(GROUP_VALUE) == 0;
    }

    static boolean isColumn(Expression part) {
        return part instanceof Expression.Field || part.isToken(Token.CURRENT_FIELD) || isGroupValue(part);
    }

    /** NaN unless the part is a literal number. */
    static double number(Expression part) {
        return part instanceof Expression.Literal literal && literal.value() instanceof Value.Num number
                ? number.number()
                : Double.NaN;
    }

    /** The kind of the part's value when no cell is blank; {@code ANY} where that is not certain. */
    ValueKind kindOf(Expression part) {
        return kinds.getOrDefault(part, ValueKind.ANY);
    }

    private ValueKind kindOfTerm(Expression part) {
        if (part instanceof Expression.Literal literal) {
            return literal.value().kind();
        }
        if (part instanceof Expression.Field field && field.path().isEmpty() && isSplitPiece(field)) {
            return ValueKind.TEXT;
        }
        if (part instanceof Expression.Special special
                && special.token() == Token.GROUP
                && reading(part).isEmpty()) {
            return ValueKinds.ofGroup(special.path());
        }
        return reading(part)
                .map(reading -> ValueKinds.ofColumn(reading, formatter.kind().isForm()))
                .orElse(
                        part instanceof Expression.Special special
                                ? special.token().kind()
                                : ValueKind.ANY);
    }
}
