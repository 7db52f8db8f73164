package dev.listwright.design;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.formatter.Slot;
import dev.listwright.list.ListViews;
import dev.listwright.list.NamedView;
import dev.listwright.list.ViewType;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds, changes, moves and removes a design's views. Their formatters, a lesson's too, go with them. */
public record ViewEdits(Design design) {
    /** A view, with the place that its formatter has had so far. */
    private record Entry(NamedView view, @Nullable Slot slot) {}

    /** The new view has the current one's settings, and becomes current. */
    public Design add(ViewType type) {
        String name = type == ViewType.LIST ? "New view" : type.label();
        ListViews views = design.views().add(new NamedView(name, type, design.view()));
        return design.withViews(views.withCurrent(views.all().size() - 1));
    }

    public Design duplicate(int index) {
        ListViews views = design.views().add(design.views().all().get(index));
        int copy = views.all().size() - 1;
        return design.withViews(views.withCurrent(copy))
                .withFormatter(Slot.ofView(views, copy), design.formatters().get(Slot.ofView(views, index)));
    }

    public Design rename(int index, String wanted) throws InputException {
        String name = wanted.strip();
        if (name.isEmpty() || design.views().indexOf(name).orElse(index) != index) {
            throw new InputException(
                    name.isEmpty()
                            ? "Give the view a name."
                            : "There is a view named " + Wording.quote(name) + " already.");
        }
        return replace(index, view -> view.withName(name));
    }

    public Design retype(int index, ViewType type) {
        return replace(index, view -> view.withType(type));
    }

    public Design move(int index, int to) {
        List<Entry> entries = entries();
        entries.add(to, entries.remove(index));
        return with(entries, to);
    }

    /** There must be another view. */
    public Design remove(int index) {
        List<Entry> entries = entries();
        entries.remove(index);
        return with(entries, Math.min(index, entries.size() - 1));
    }

    /** Takes another list's views in place of those of the same name, and drops own views that have no formatter. */
    public Design merge(ListViews imported) {
        List<Entry> own = entries();
        List<Entry> entries = new ArrayList<>();
        for (NamedView view : imported.all()) {
            Optional<Entry> twin = own.stream()
                    .filter(entry -> entry.view.name().equalsIgnoreCase(view.name())
                            && entry.view.type().layout() == view.type().layout())
                    .findFirst();
            twin.ifPresent(own::remove);
            entries.add(new Entry(view, twin.map(Entry::slot).orElse(null)));
        }
        ListViews names = imported;
        for (Entry entry : own) {
            if (design.formatters().containsKey(entry.slot)) {
                names = names.add(entry.view.withSettings(entry.view
                        .settings()
                        .withLibrary(imported.current().settings().library())));
                entries.add(new Entry(names.all().get(names.all().size() - 1), entry.slot));
            }
        }
        return with(entries, 0);
    }

    private Design replace(int index, UnaryOperator<NamedView> change) {
        List<Entry> entries = entries();
        entries.set(index, new Entry(change.apply(entries.get(index).view), entries.get(index).slot));
        return with(entries, index);
    }

    private List<Entry> entries() {
        ListViews views = design.views();
        return IntStream.range(0, views.all().size())
                .mapToObj(index -> new Entry(views.all().get(index), Slot.ofView(views, index)))
                .collect(toCollection(ArrayList::new));
    }

    private Design with(List<Entry> entries, int current) {
        ListViews views = new ListViews(entries.stream().map(Entry::view).toList(), current);
        Map<@Nullable Slot, Slot> moves = new HashMap<>();
        IntStream.range(0, entries.size())
                .forEach(index -> moves.put(entries.get(index).slot, Slot.ofView(views, index)));
        UnaryOperator<Map<Slot, String>> moved = formatters -> {
            Map<Slot, String> result = new LinkedHashMap<>();
            formatters.forEach((slot, text) -> Optional.ofNullable(slot.kind().isView() ? moves.get(slot) : slot)
                    .ifPresent(place -> result.put(place, text)));
            return result;
        };
        // Without formatters meanwhile, or the design would add views for those that have yet to move.
        return design.withFormatters(Map.of())
                .withTeaching(TeachingNotes.NONE)
                .withViews(views)
                .withFormatters(moved.apply(design.formatters()))
                .withTeaching(design.teaching()
                        .withSteps(steps -> steps.replaceAll(step ->
                                new TeachingNotes.Step(step.title(), step.note(), moved.apply(step.formatters())))));
    }
}
