package dev.listwright.design;

import dev.listwright.assist.inference.InferredList;
import dev.listwright.assist.inference.ListInference;
import dev.listwright.assist.refactor.ColumnRename;
import dev.listwright.exchange.ListDefinition;
import dev.listwright.exchange.outbound.Deployment;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListView;
import dev.listwright.list.ListViews;
import dev.listwright.list.MockList;
import dev.listwright.list.NamedView;
import dev.listwright.list.ViewSettings;
import dev.listwright.list.ViewType;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Site;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One mock list with its views, its context and the text of each formatter. Every edit makes a new design.
 *
 * @param views a view is added for a formatter that needs one
 * @param context its {@code now} counts only where {@code frozenClock} is set
 * @param siteFolder the folder that stands in for the site's files
 * @param formatters in the order of their tabs
 */
public record Design(
        MockList list,
        ListViews views,
        Context context,
        boolean frozenClock,
        Theme theme,
        Look look,
        @Nullable Path siteFolder,
        Map<Slot, String> formatters,
        TeachingNotes teaching) {
    public Design {
        formatters = Collections.unmodifiableMap(new LinkedHashMap<>(formatters));
        context = frozenClock ? context : context.withNow(Instant.EPOCH);
        views = withViewsFor(
                Stream.concat(Stream.of(formatters), teaching.steps().stream().map(TeachingNotes.Step::formatters))
                        .flatMap(state -> state.keySet().stream())
                        .toList(),
                views);
    }

    private static ListViews withViewsFor(List<Slot> slots, ListViews given) {
        ListViews views = given;
        for (Slot slot : slots) {
            ViewType type = slot.kind().viewType().orElse(null);
            if (type != null && slot.viewIn(views).isEmpty()) {
                String name = slot.view().isEmpty() ? type.label() : slot.view();
                views = views.add(new NamedView(name, type, views.current().settings()));
            }
        }
        return views;
    }

    public static Design of(MockList list, ViewSettings view) {
        return of(list, ListViews.of(view));
    }

    public static Design of(MockList list, ListViews views) {
        return new Design(
                list,
                views,
                Context.at(Instant.EPOCH),
                false,
                Theme.DEFAULT,
                Look.DEFAULT,
                null,
                Map.of(),
                TeachingNotes.NONE);
    }

    public static Design empty() {
        return of(MockList.EMPTY, ViewSettings.DEFAULT);
    }

    /** A list file's list, with the formatters of its columns. */
    public static Design of(ListFile file) {
        Design design =
                of(file.list(), file.views().isEmpty() ? ListViews.of(file.view()) : new ListViews(file.views(), 0));
        for (Map.Entry<String, String> formatter : file.formatters().entrySet()) {
            design = design.withFormatter(Slot.ofColumn(formatter.getKey()), formatter.getValue());
        }
        return design;
    }

    public static Design of(ListDefinition definition) {
        return of(definition.list(), definition.views()).withFormatters(definition.formatters());
    }

    /** Some of its formatters, with the list that they are for. */
    public Deployment deploymentOf(List<Formatter> chosen, Instant now) {
        return new Deployment(chosen, list, views, contextAt(now));
    }

    /** A formatter on its own, over the list that it seems to expect. */
    public static Design around(FormatterKind kind, String text, @Nullable String fieldName, String fileName) {
        InferredList inferred =
                ListInference.infer(Formatter.read(new Slot(kind, MockList.TITLE), text), fieldName, fileName);
        return of(inferred.list(), inferred.view()).withFormatter(new Slot(kind, inferred.currentField()), text);
    }

    /** The settings of the current view. */
    public ViewSettings view() {
        return views.current().settings();
    }

    /** The list as its viewer sees it in the current view when the real time is as given. */
    public ListView viewAt(Instant now) {
        return new ListView(list, view(), contextAt(now), views.current().name());
    }

    public Context contextAt(Instant now) {
        return frozenClock ? context : context.withNow(now);
    }

    public Formatters readFormatters() {
        return new Formatters(formatters.entrySet().stream()
                .map(entry -> Formatter.read(entry.getKey(), entry.getValue()))
                .toList());
    }

    public Sheet sheetAt(Instant now) {
        return sheetAt(now, readFormatters());
    }

    /** The same, with formatters that have been read already. */
    public Sheet sheetAt(Instant now, Formatters all) {
        return new Sheet(viewAt(now), all.drawnIn(views));
    }

    /** A formatter's text, which is empty where the design has none. */
    public String textOf(Slot slot) {
        return formatters.getOrDefault(slot, "");
    }

    public Design withList(MockList changed) {
        return new Design(changed, views, context, frozenClock, theme, look, siteFolder, formatters, teaching);
    }

    /** Changes the settings of the current view. */
    public Design withView(ViewSettings changed) {
        return withViews(views.withSettings(changed));
    }

    /** Each view must keep its place, name and layout. For other changes, see {@link ViewEdits}. */
    public Design withViews(ListViews changed) {
        return new Design(list, changed, context, frozenClock, theme, look, siteFolder, formatters, teaching);
    }

    public Design atView(int index) {
        return withViews(views.withCurrent(index));
    }

    /** At a view in which a formatter can be seen: the current one, if that will do. */
    public Design showing(Slot slot) {
        if (slot.kind() != FormatterKind.COLUMN) {
            return atView(slot.viewIn(views).orElse(views.currentIndex()));
        }
        List<Integer> lists = IntStream.concat(
                        IntStream.of(views.currentIndex()),
                        IntStream.range(0, views.all().size()))
                .filter(index -> views.all().get(index).type().layout() == ViewType.LIST)
                .boxed()
                .toList();
        return atView(Stream.concat(
                        lists.stream()
                                .filter(index -> !views.all()
                                        .get(index)
                                        .settings()
                                        .hidden()
                                        .contains(slot.column())),
                        lists.stream())
                .findFirst()
                .orElse(views.currentIndex()));
    }

    /** The place for a formatter of a kind: the current view's, if it has that layout. */
    public Slot slotFor(FormatterKind kind, String column) {
        Slot current = Slot.ofView(views, views.currentIndex());
        return current.kind() == kind ? current : new Slot(kind, column);
    }

    /** Whether a file would hold the same for both. Which view is current is not saved. */
    public boolean isSameAs(Design other) {
        return atView(0).equals(other.atView(0));
    }

    public Design withContext(Context changed) {
        return new Design(list, views, changed, frozenClock, theme, look, siteFolder, formatters, teaching);
    }

    /** Stops the clock at an instant, or with null, lets it run. */
    public Design withClock(@Nullable Instant now) {
        return new Design(
                list,
                views,
                now == null ? context : context.withNow(now),
                now != null,
                theme,
                look,
                siteFolder,
                formatters,
                teaching);
    }

    public Design withTheme(Theme changed) {
        return new Design(list, views, context, frozenClock, changed, look, siteFolder, formatters, teaching);
    }

    public Design withLook(Look changed) {
        return new Design(list, views, context, frozenClock, theme, changed, siteFolder, formatters, teaching);
    }

    /** The site around the list, for drawing it. */
    public Site site(boolean remoteImages) {
        return new Site(theme, siteFolder, remoteImages, look);
    }

    public Design withSiteFolder(@Nullable Path changed) {
        return new Design(list, views, context, frozenClock, theme, look, changed, formatters, teaching);
    }

    public Design withFormatters(Map<Slot, String> changed) {
        return new Design(list, views, context, frozenClock, theme, look, siteFolder, changed, teaching);
    }

    public Design withTeaching(TeachingNotes changed) {
        return new Design(list, views, context, frozenClock, theme, look, siteFolder, formatters, changed);
    }

    /** Whether this is the other design at one of its lesson's steps. Going to a step changes nothing worth saving. */
    public boolean isStepOf(Design other) {
        return teaching.steps().stream().anyMatch(step -> step.formatters().equals(formatters))
                && withFormatters(other.formatters).isSameAs(other);
    }

    /** Sets a formatter's text, or with null, removes the formatter. */
    public Design withFormatter(Slot slot, @Nullable String text) {
        Map<Slot, String> changed = new LinkedHashMap<>(formatters);
        changed.compute(slot, (key, old) -> text);
        return withFormatters(changed);
    }

    /** Sets cells of a row. A built-in field becomes a column when it is first set. */
    public Design withCells(int rowId, Map<String, CellValue> cells) {
        MockList changed = list;
        for (Map.Entry<String, CellValue> cell : cells.entrySet()) {
            if (changed.column(cell.getKey()).isEmpty()) {
                changed = changed.addColumn(
                        BuiltInField.named(cell.getKey()).orElseThrow().column());
            }
            changed = changed.withCell(rowId, cell.getKey(), cell.getValue());
        }
        return withList(changed);
    }

    /** Changes a column. Its cells, the views and every formatter, a lesson's too, follow a new name. */
    public Design replaceColumn(Column old, Column changed) {
        return withList(list.replaceColumn(old, changed))
                .withViews(views.mapSettings(view -> view.rename(old.name(), changed.name())))
                .withFormatters(renamed(formatters, old, changed))
                .withTeaching(teaching.withSteps(steps -> steps.replaceAll(step ->
                        new TeachingNotes.Step(step.title(), step.note(), renamed(step.formatters(), old, changed)))));
    }

    private static Map<Slot, String> renamed(Map<Slot, String> formatters, Column old, Column changed) {
        Map<Slot, String> moved = new LinkedHashMap<>();
        ColumnRename rename = new ColumnRename(old, changed);
        boolean keepsNames =
                old.name().equals(changed.name()) && old.displayName().equals(changed.displayName());
        formatters.forEach((slot, text) -> moved.put(
                slot.column().equals(old.name()) ? new Slot(slot.kind(), changed.name()) : slot,
                keepsNames ? text : rename.applyTo(Formatter.read(slot, text))));
        return moved;
    }

    /** Removes a column, with its cells and its own formatters. */
    public Design withoutColumn(String name) {
        Map<Slot, String> kept = new LinkedHashMap<>(formatters);
        kept.keySet().removeIf(slot -> slot.column().equals(name));
        return withList(list.withoutColumn(name))
                .withViews(views.mapSettings(view -> view.rename(name, null)))
                .withFormatters(kept);
    }

    /** How a formatter is named to people: "Status", "Gallery view", "My tasks view". */
    public String titleOf(Slot slot) {
        OptionalInt view = slot.viewIn(views);
        if (view.isPresent() && !views.all().get(view.getAsInt()).name().matches("All (Items|Documents)")) {
            return views.all().get(view.getAsInt()).name().replaceFirst("(?i) view$", "") + " view";
        }
        String column = list.column(slot.column()).map(Column::displayName).orElse(slot.column());
        return slot.kind() == FormatterKind.COLUMN
                ? column
                : slot.kind() == FormatterKind.CONDITION
                        ? "Show " + column
                        : slot.kind().label();
    }
}
