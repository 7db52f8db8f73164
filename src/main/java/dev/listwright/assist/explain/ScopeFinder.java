package dev.listwright.assist.explain;

import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.list.DisplayText;
import dev.listwright.list.Row;
import dev.listwright.render.Sheet;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the scope in which a place of a formatter is worked out.
 *
 * @param picked the scope of what was last clicked in the preview. It may be of an older design: only its row, its total
 *     and the passes of its loops are used.
 */
public record ScopeFinder(
        Sheet sheet, Formatter formatter, @Nullable Scope picked) {
    /** The scope for the row that was picked or is selected, else for the first; nothing if the place is never drawn. */
    public Optional<Scope> at(int offset) {
        List<Row> selected = sheet.selectedRows();
        List<Row> rows = selected.isEmpty() ? sheet.rows() : selected;
        return scopesAt(offset, rows, Integer.MAX_VALUE)
                .filter(this::isPicked)
                .findFirst()
                .or(() -> scopesAt(offset, rows, 1).findFirst())
                .map(scope -> enterLoops(scope, offset));
    }

    /** The scope for each of the first rows, or for each group or total. */
    public List<Scope> everyAt(int offset, int limit) {
        return scopesAt(offset, sheet.rows(), limit)
                .map(scope -> enterLoops(scope, offset))
                .toList();
    }

    private Stream<Scope> scopesAt(int offset, List<Row> rows, int limit) {
        return formatter
                .elementAt(offset)
                .map(formatter::partOf)
                .filter(part -> !part.isPerRow())
                .map(part -> sheet.scopesOf(part).stream())
                .orElseGet(() -> rows.stream().map(row -> sheet.scope(formatter, row)))
                .limit(limit);
    }

    private boolean isPicked(Scope scope) {
        return picked == null
                || (scope.item().row().id() == picked.item().row().id()
                        && totalOf(scope).equals(totalOf(picked)));
    }

    private static String totalOf(Scope scope) {
        var total = scope.place() instanceof Scope.InFooter footer
                ? footer.own()
                : scope.place() instanceof Scope.InGroup group ? group.own() : null;
        return total == null ? "" : total.column().name();
    }

    private Scope enterLoops(Scope outer, int offset) {
        List<Element> ancestry =
                formatter.elementAt(offset).map(formatter::ancestry).orElse(List.of());
        Scope scope = outer;
        for (int index = ancestry.size() - 1; index >= 0; index--) {
            Property loop = ancestry.get(index).loop();
            if (loop != null && !loop.source().range().touches(offset)) {
                List<Value> members = membersOf(loop, scope);
                Scope.Variable known = picked != null && isPicked(outer) ? picked.variableNamed(loop.name()) : null;
                int pass = known != null && known.index() < members.size() ? known.index() : 0;
                scope = scope.looping(loop.name(), members.isEmpty() ? Value.empty() : members.get(pass), pass);
            }
        }
        return scope;
    }

    private List<Value> membersOf(Property loop, Scope scope) {
        try {
            Value source = sheet.evaluate(loop, scope);
            return source instanceof Value.Items items ? items.members() : List.of(source);
        } catch (Failure failure) {
            return List.of();
        }
    }

    /** Names a scope to people: "Row 2: Budget", with the values of its loop variables. */
    public static String describe(Scope scope) {
        String place;
        if (scope.place() instanceof Scope.InGroup group) {
            place = "Group "
                    + Wording.quote(
                            DisplayText.of(group.group().column(), group.group().value(), scope.context()));
        } else if (scope.place() instanceof Scope.InFooter footer) {
            place = "Total of " + footer.own().column().displayName();
        } else {
            String title = scope.view().titleOf(scope.item().row());
            place = "Row " + (scope.item().index() + 1) + (title.isBlank() ? "" : ": " + Wording.shorten(title, 40));
        }
        Scope.Variable loop = scope.variable();
        return loop == null ? place : place + ", " + loop.name() + " no. " + (loop.index() + 1);
    }
}
