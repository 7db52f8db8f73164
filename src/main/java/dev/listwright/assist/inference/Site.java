package dev.listwright.assist.inference;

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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a formatter where an expression stands, which decides what its names mean.
 *
 * @param loops the enclosing loops, from the outermost
 * @param part the tree that it is in
 */
record Site(Property property, @Nullable Element element, List<Property> loops, Part part) {
    /** Stand-ins for columns that a formatter reads without naming them. */
    static final String CURRENT = "@currentField";

    static final String GROUPED = "@group";
    static final String TOTALLED = "@columnAggregate";
    static final String FILE_NAME = BuiltInField.FILE_NAME.column().name();
    private static final int MAX_PASSES = 120;

    /** A column, and the property of it that is read. */
    record Reference(String column, String property) {}

    static List<Site> allIn(Formatter formatter) {
        List<Site> sites = new ArrayList<>();
        formatter.ownProperties().forEach(property -> sites.add(new Site(property, null, List.of(), Part.ROW)));
        formatter.roots().forEach((part, root) -> collect(root, List.of(), part, sites));
        return sites;
    }

    private static void collect(Element element, List<Property> outer, Part part, List<Site> sites) {
        List<Property> loops = element.loop() == null
                ? outer
                : Stream.concat(outer.stream(), Stream.of(element.loop())).toList();
        element.properties()
                .forEach(property -> sites.add(
                        new Site(property, element, property.role() == Property.Role.LOOP ? outer : loops, part)));
        element.inner().forEach(inner -> collect(inner, loops, part, sites));
    }

    /** The column that the expression is, directly or as the member of a loop. */
    Optional<Reference> reference(Expression expression) {
        if (expression instanceof Expression.Field field) {
            String path = String.join(".", field.path());
            Site source = sourceOf(field.name());
            if (source == null) {
                return field.name().isEmpty() ? Optional.empty() : Optional.of(new Reference(field.name(), path));
            }
            Expression items = source.property.value();
            while (items.isCallOf(Operator.SPLIT)
                    || items.isCallOf(Operator.TO_STRING)
                    || items.isCallOf(Operator.REPLACE_ALL)) {
                items = items.operands().get(0);
            }
            return source.reference(items).map(whole -> path.isEmpty() ? whole : new Reference(whole.column(), path));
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
        Set<String> columns = new LinkedHashSet<>();
        for (Expression part : expression.parts()) {
            String name = part instanceof Expression.Field field
                    ? field.name()
                    : part.isCallOf(Operator.LOOP_INDEX)
                            ? part.operands().get(0).literalText().orElse("")
                            : "";
            Site source = sourceOf(name);
            if (source != null) {
                columns.addAll(source.columnsIn(source.property.value()));
            } else {
                reference(part).ifPresent(found -> columns.add(found.column()));
            }
        }
        return columns;
    }

    private @Nullable Site sourceOf(String variable) {
        for (int index = loops.size() - 1; index >= 0; index--) {
            if (loops.get(index).name().equals(variable)) {
                return new Site(loops.get(index), element, loops.subList(0, index), part);
            }
        }
        return null;
    }

    /** The scope of each pass of the enclosing loops, up to a limit. */
    List<Scope> passes(Scope outer) {
        List<Scope> scopes = List.of(outer);
        for (Property loop : loops) {
            List<Scope> inner = new ArrayList<>();
            for (int pass = 0; pass < scopes.size() && inner.size() < MAX_PASSES; pass++) {
                Scope scope = scopes.get(pass);
                List<Value> members = valueOf(Evaluator.LENIENT, loop.value(), scope) instanceof Value.Items items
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
