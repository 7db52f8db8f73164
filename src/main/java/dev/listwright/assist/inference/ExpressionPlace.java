package dev.listwright.assist.inference;

import static java.util.Objects.requireNonNull;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Failure;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Property;
import dev.listwright.list.BuiltInField;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a formatter where an expression stands, which decides what its names mean. */
final class ExpressionPlace {
    /** Stand-ins for columns that a formatter reads without naming them. */
    static final String CURRENT = "@currentField";

    static final String GROUPED = "@group";
    static final String TOTALLED = "@columnAggregate";
    static final String FILE_NAME = BuiltInField.FILE_NAME.column().name();
    private static final int MAX_PASSES = 120;

    /** A column, and the property of it that is read. */
    record Reference(String column, String property) {}

    /** An element, and those that it is drawn within. */
    record Box(Element element, @Nullable Box outer) {}

    private final Property property;
    private final @Nullable Box box;
    private final List<ForEachLoop> loops;
    private final Part part;
    private final IdentityHashMap<Expression, Set<String>> columns = new IdentityHashMap<>(0);

    /**
     * @param loops the enclosing loops, from the outermost
     * @param part the tree that it is in
     */
    private ExpressionPlace(Property property, @Nullable Box box, List<ForEachLoop> loops, Part part) {
        this.property = property;
        this.box = box;
        this.loops = loops;
        this.part = part;
    }

    Property property() {
        return property;
    }

    @Nullable
    Element element() {
        return box == null ? null : box.element();
    }

    @Nullable
    Box box() {
        return box;
    }

    Part part() {
        return part;
    }

    static List<ExpressionPlace> allIn(Formatter formatter) {
        List<ExpressionPlace> sites = new ArrayList<>();
        formatter
                .ownProperties()
                .forEach(property -> sites.add(new ExpressionPlace(property, null, List.of(), Part.ROW)));
        formatter.roots().forEach((part, root) -> collect(new Box(root, null), List.of(), part, sites));
        return sites;
    }

    private static void collect(Box box, List<ForEachLoop> outer, Part part, List<ExpressionPlace> sites) {
        Element element = box.element();
        List<ForEachLoop> loops = element.loop() == null
                ? outer
                : Stream.concat(
                                outer.stream(),
                                Stream.of(ForEachLoop.at(new ExpressionPlace(element.loop(), box, outer, part))))
                        .toList();
        for (Property property : element.properties()) {
            sites.add(new ExpressionPlace(property, box, property.role() == Property.Role.LOOP ? outer : loops, part));
        }
        for (Element child : element.children()) {
            collect(new Box(child, box), loops, part, sites);
        }
        Element.Card card = element.behaviour().card();
        if (card != null) {
            collect(new Box(card.content(), null), loops, part, sites);
        }
    }

    /** The column that the expression is, directly or as the member of a loop. */
    Optional<Reference> reference(Expression expression) {
        if (expression instanceof Expression.Field field) {
            String path = String.join(".", field.path());
            ForEachLoop loop = loopNamed(field.name());
            if (loop == null) {
                return field.name().isEmpty() ? Optional.empty() : Optional.of(new Reference(field.name(), path));
            }
            return loop.member().map(whole -> path.isEmpty() ? whole : new Reference(whole.column(), path));
        }
        if (!(expression instanceof Expression.Special special)) {
            return Optional.empty();
        }
        List<String> path = special.path();
        return Optional.ofNullable(
                switch (special.token()) {
                    case CURRENT_FIELD -> new Reference(CURRENT, String.join(".", path));
                    case GROUP ->
                        path.indexOf("fieldData") == 0
                                ? new Reference(GROUPED, String.join(".", path.subList(1, path.size())))
                                : null;
                    case COLUMN_AGGREGATE, AGGREGATES -> new Reference(TOTALLED, String.join(".", path));
                    case THUMBNAIL -> new Reference(FILE_NAME, "thumbnail");
                    default -> null;
                });
    }

    /** Every column that the expression's value depends on, through loops too. */
    Set<String> columnsIn(Expression expression) {
        // Conditions lie inside one another and each is asked about, so what their parts read is kept.
        List<Expression> parts = columns.containsKey(expression) ? List.of() : expression.parts();
        for (int index = parts.size() - 1; index >= 0; index--) {
            Expression inner = parts.get(index);
            Set<String> read = new LinkedHashSet<>(readBy(inner));
            inner.operands().forEach(operand -> read.addAll(requireNonNull(columns.get(operand))));
            columns.put(inner, read.size() <= 1 ? Set.copyOf(read) : read);
        }
        return requireNonNull(columns.get(expression));
    }

    private Set<String> readBy(Expression term) {
        ForEachLoop loop = loopNamed(
                term instanceof Expression.Field field
                        ? field.name()
                        : term.isCallOf(Operator.LOOP_INDEX)
                                ? term.operands().get(0).literalText().orElse("")
                                : "");
        return loop != null
                ? loop.columns()
                : reference(term).map(found -> Set.of(found.column())).orElse(Set.of());
    }

    private @Nullable ForEachLoop loopNamed(String variable) {
        for (int index = loops.size() - 1; index >= 0; index--) {
            if (loops.get(index).name().equals(variable)) {
                return loops.get(index);
            }
        }
        return null;
    }

    /** The scope of each pass of the enclosing loops, up to a limit. */
    List<Scope> passes(Scope outer) {
        List<Scope> scopes = List.of(outer);
        for (ForEachLoop loop : loops) {
            List<Scope> inner = new ArrayList<>();
            for (int pass = 0; pass < scopes.size() && inner.size() < MAX_PASSES; pass++) {
                Scope scope = scopes.get(pass);
                List<Value> members =
                        valueOf(Evaluator.LENIENT, loop.source().value(), scope) instanceof Value.Items items
                                ? items.members()
                                : List.of();
                for (int index = 0; index < Math.min(members.size(), MAX_PASSES); index++) {
                    inner.add(scope.looping(loop.name(), members.get(index), index));
                }
            }
            scopes = inner;
        }
        return scopes;
    }

    /** A failure counts as a blank here; whole rows are checked for failures later. */
    static Value valueOf(Evaluator evaluator, Expression expression, Scope scope) {
        try {
            return evaluator.evaluate(expression, scope);
        } catch (Failure failure) {
            return Value.empty();
        }
    }
}
