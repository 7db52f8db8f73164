package dev.listwright.formatter;

import static java.util.stream.Collectors.toUnmodifiableSet;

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

    public Optional<Formatter> of(FormatterKind kind) {
        return in(Slot.of(kind));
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
