package dev.listwright.formatter;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.listwright.list.ListViews;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The formatters of a design, which are drawn together and may refer to one another. */
public record Formatters(List<Formatter> all) {
    public static final Formatters NONE = new Formatters(List.of());

    public Formatters {
        all = List.copyOf(all);
    }

    public Optional<Formatter> in(Slot slot) {
        return all.stream().filter(formatter -> formatter.slot().equals(slot)).findFirst();
    }

    /** The formatter of a kind that belongs to no column; the first, if several views have one. */
    public Optional<Formatter> of(FormatterKind kind) {
        return all.stream()
                .filter(formatter ->
                        formatter.kind() == kind && formatter.slot().column().isEmpty())
                .findFirst();
    }

    /** Those that are drawn in a view: of the views' formatters its own, and the first view's for each other layout. */
    public Formatters drawnIn(ListViews views) {
        Slot own = Slot.ofView(views, views.currentIndex());
        return new Formatters(all.stream()
                .filter(formatter -> formatter.slot().view().equals(formatter.kind() == own.kind() ? own.view() : ""))
                .toList());
    }

    /** The columns that have a column formatter. */
    public Set<String> formattedColumns() {
        return all.stream()
                .map(Formatter::slot)
                .filter(slot -> slot.kind() == FormatterKind.COLUMN)
                .map(Slot::column)
                .collect(toUnmodifiableSet());
    }

    /** These, with one more, or with it in place of the one in its slot. */
    public Formatters with(Formatter added) {
        return new Formatters(
                in(added.slot()).isPresent()
                        ? all.stream()
                                .map(old -> old.slot().equals(added.slot()) ? added : old)
                                .toList()
                        : Stream.concat(all.stream(), Stream.of(added)).toList());
    }
}
