package dev.listwright.render;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Property;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list with its formatters, ready to be drawn: it knows the order of the rows, and the scope and drawing of each.
 */
public final class Sheet {
    private final ListView view;
    private final Formatters formatters;
    private final Set<Integer> selected;
    private final Evaluator evaluator;
    private final Renderer.Listener listener;
    private final Renderer renderer;
    private final List<Row> rows;

    public Sheet(ListView view, Formatters formatters) {
        this(view, formatters, Set.of(), Evaluator.LENIENT);
    }

    /** @param selected the IDs of the selected rows */
    public Sheet(ListView view, Formatters formatters, Set<Integer> selected, Evaluator evaluator) {
        this(view, formatters, selected, evaluator, Renderer.Listener.NONE);
    }

    private Sheet(
            ListView view,
            Formatters formatters,
            Set<Integer> selected,
            Evaluator evaluator,
            Renderer.Listener listener) {
        this.listener = listener;
        this.view = view;
        this.formatters = formatters;
        this.selected = selected;
        this.evaluator = evaluator;
        renderer = new Renderer(formatters, evaluator, listener);
        rows = view.rows();
    }

    public ListView view() {
        return view;
    }

    public Formatters formatters() {
        return formatters;
    }

    public Renderer renderer() {
        return renderer;
    }

    /** In the order shown. */
    public List<Row> rows() {
        return rows;
    }

    /** The same sheet, cut short. */
    public Sheet firstRows(int count) {
        return new Sheet(
                new ListView(
                        view.list().withRows(rows.stream().limit(count).toList()),
                        view.settings(),
                        view.context(),
                        view.name()),
                formatters,
                selected,
                evaluator,
                listener);
    }

    /** The same sheet, which tells a listener of all that it draws. */
    public Sheet watchedBy(Renderer.Listener watcher) {
        return new Sheet(view, formatters, selected, evaluator, watcher);
    }

    public List<Row> selectedRows() {
        return selected.isEmpty()
                ? List.of()
                : rows.stream().filter(row -> selected.contains(row.id())).toList();
    }

    /** The row that a form shows: the first selected one, else the first; and an empty one for a new item. */
    public Row formRow(boolean isNew) {
        return Stream.concat(selectedRows().stream(), rows.stream())
                .filter(any -> !isNew)
                .findFirst()
                .orElse(Scope.Item.NONE.row());
    }

    public Scope.Item item(Row row) {
        return new Scope.Item(row, view.positionOf(row), selected.contains(row.id()));
    }

    public Scope scope(Formatter formatter, Row row) {
        Scope scope = Scope.ofRow(view, item(row));
        if (formatter.kind().belongsToColumn()) {
            scope = scope.forColumn(formatter.slot().column());
        }
        return formatter.kind().isForm()
                ? scope.in(new Scope.InForm(false, formatter.kind() == FormatterKind.CONDITION))
                : scope;
    }

    public Scope scope(Scope.Place place) {
        return Scope.ofRow(view, Scope.Item.NONE).in(place);
    }

    /** The cell, row, card, header or footer that a formatter draws for a row, if it draws one. */
    public Optional<Drawing> draw(Formatter formatter, Row row) {
        return formatter.mainRoot().map(root -> renderer.draw(formatter, root, scope(formatter, row)));
    }

    /** The value, or a {@link Failure} where SharePoint would give up. */
    public Value evaluate(Property property, Scope scope) {
        return evaluator.evaluate(property.value(), scope);
    }

    /** The printed value of an expression outside any element, where a failure simply has no effect. */
    public String evaluateOrBlank(Property property, Scope scope) {
        try {
            return evaluate(property, scope).print(scope.context());
        } catch (Failure failure) {
            return "";
        }
    }

    /**
     * Where a part that is not drawn per row appears. Without grouping or totals there is no such place.
     */
    public List<Scope> scopesOf(Part part) {
        if (part == Part.FOOTER) {
            return view.aggregates(rows).stream()
                    .map(total -> scope(new Scope.InFooter(total)))
                    .toList();
        }
        return view.groupColumns().stream()
                .limit(1)
                .flatMap(column -> view.groups(rows, column).stream())
                .flatMap(group -> {
                    List<ListView.Aggregate> totals = view.aggregates(group.rows());
                    return part == Part.GROUP_HEADER
                            ? Stream.of(scopeOf(group, totals, null))
                            : totals.stream().map(total -> scopeOf(group, totals, total));
                })
                .toList();
    }

    /** A group's header or footer reads columns from the group's first row. */
    public Scope scopeOf(ListView.Group group, List<ListView.Aggregate> totals, ListView.@Nullable Aggregate own) {
        return Scope.ofRow(view, item(group.rows().get(0))).in(new Scope.InGroup(group, totals, own));
    }
}
