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
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One evaluated value of a formatter, with what can be told about its parts without running it. */
final class Subject {
    private final Formatter formatter;
    private final @Nullable ListView view;
    private final Property property;
    private final @Nullable Element element;
    private final List<Expression> parts;
    private final IdentityHashMap<Expression, Call> parents = new IdentityHashMap<>(4);
    private final IdentityHashMap<Expression, ValueKind> kinds = new IdentityHashMap<>(4);

    Subject(Formatter formatter, @Nullable ListView view, Property property, @Nullable Element element) {
        this.formatter = formatter;
        this.view = view;
        this.property = property;
        this.element = element;
        parts = property.value().parts();
        for (int index = parts.size() - 1; index >= 0; index--) {
            Expression part = parts.get(index);
            if (part instanceof Call call) {
                call.operands().forEach(operand -> parents.put(operand, call));
            }
            kinds.put(part, part instanceof Call call ? resultOf(call) : kindOfTerm(part));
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

    /** Whether any part lies inside more calls than this. */
    boolean isDeeperThan(int levels) {
        return parts.size() > levels
                && parts.stream()
                        .anyMatch(part -> Stream.<Expression>iterate(part, Objects::nonNull, parents::get)
                                .skip(levels + 1L)
                                .findAny()
                                .isPresent());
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
        return sum.operator() == Operator.ADD
                && IntStream.range(0, operands.size())
                        .anyMatch(index -> (index < 2
                                        || operands.get(index).range().start()
                                                <= operand.range().start())
                                && kindOf(operands.get(index)) == ValueKind.TEXT);
    }

    /** The enclosing loop of that name. A loop's source is outside the loop itself. */
    Optional<Property> loopNamed(String name) {
        return element == null
                ? Optional.empty()
                : formatter.ancestry(element).stream()
                        .skip(property.role() == Property.Role.LOOP ? 1 : 0)
                        .flatMap(outer -> Stream.ofNullable(outer.loop()))
                        .filter(loop -> loop.name().equals(name))
                        .findFirst();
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
        return part instanceof Expression.Special special && special.token() == Token.CURRENT_FIELD
                ? view.column(formatter.slot().currentField(view.list()))
                        .map(column -> new Reading(column, special.path(), false))
                : Optional.empty();
    }

    static boolean isColumn(Expression part) {
        return part instanceof Expression.Field || part.isToken(Token.CURRENT_FIELD);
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

    private ValueKind resultOf(Call call) {
        List<ValueKind> given = call.operands().stream().map(this::kindOf).toList();
        return switch (call.operator()) {
            case IF -> given.get(1) == given.get(2) ? given.get(1) : ValueKind.ANY;
            case AND, OR -> given.stream().distinct().count() == 1 ? given.get(0) : ValueKind.ANY;
            case ADD ->
                given.contains(ValueKind.DATE)
                        ? ValueKind.DATE
                        : given.contains(ValueKind.TEXT)
                                ? ValueKind.TEXT
                                : given.stream().allMatch(ValueKind.NUMBER::equals) ? ValueKind.NUMBER : ValueKind.ANY;
            case SUBTRACT ->
                given.contains(ValueKind.DATE)
                        ? ValueKind.DATE
                        : given.contains(ValueKind.ANY) ? ValueKind.ANY : ValueKind.NUMBER;
            default -> call.operator().signature().result();
        };
    }

    private ValueKind kindOfTerm(Expression part) {
        if (part instanceof Expression.Literal literal) {
            return literal.value().kind();
        }
        if (part instanceof Expression.Field field
                && field.path().isEmpty()
                && loopNamed(field.name())
                        .filter(loop -> loop.value().isCallOf(Operator.SPLIT))
                        .isPresent()) {
            return ValueKind.TEXT;
        }
        return reading(part)
                .map(this::kindOfColumn)
                .orElse(
                        part instanceof Expression.Special special
                                ? special.token().kind()
                                : ValueKind.ANY);
    }

    private ValueKind kindOfColumn(Reading reading) {
        Column column = reading.column();
        // How SharePoint types these is partly a guess.
        boolean unsure = column.type() == ColumnType.CALCULATED
                || column.type() == ColumnType.METADATA
                || (reading.shape() == ValueShape.LOOKUP && formatter.kind().isForm())
                || (reading.shape() == ValueShape.TEXT
                        && !column.name().equals(MockList.TITLE)
                        && BuiltInField.named(column.name()).isPresent());
        if (unsure) {
            return ValueKind.ANY;
        }
        if (column.type().isMultiple() && !reading.member()) {
            return reading.path().isEmpty() ? ValueKind.LIST : ValueKind.ANY;
        }
        if (!reading.path().isEmpty()) {
            String name = String.join(".", reading.path());
            return reading.shape().properties().contains(name)
                            && !name.matches("length|numeric|id|lookupId|Coordinates.*")
                    ? ValueKind.TEXT
                    : ValueKind.ANY;
        }
        return switch (reading.shape()) {
            case TEXT, HYPERLINK -> ValueKind.TEXT;
            case NUMBER -> ValueKind.NUMBER;
            case BOOLEAN -> ValueKind.BOOLEAN;
            case DATE -> ValueKind.DATE;
            case APPROVAL -> ValueKind.ANY;
            case PERSON, LOOKUP, IMAGE, LOCATION -> ValueKind.OBJECT;
        };
    }
}
