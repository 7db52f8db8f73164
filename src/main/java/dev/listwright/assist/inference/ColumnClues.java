package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** All that is known of one column, in the order found. */
final class ColumnClues {
    private final Set<Clue> all = new LinkedHashSet<>();

    void add(Clue clue) {
        all.add(clue);
    }

    Stream<Clue> stream() {
        return all.stream();
    }

    /** Those about the value itself, as opposed to one of its properties. */
    Stream<Clue> direct() {
        return stream().filter(clue -> clue.property().isEmpty());
    }

    boolean has(Kind kind) {
        return stream().anyMatch(clue -> clue.kind() == kind);
    }

    boolean hasDirect(Kind kind) {
        return direct().anyMatch(clue -> clue.kind() == kind);
    }

    boolean reads(String property) {
        return stream().anyMatch(clue -> clue.property().equalsIgnoreCase(property));
    }

    List<String> texts(Kind... kinds) {
        return ofKinds(kinds)
                .map(Clue::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    List<Double> figures(Kind... kinds) {
        return ofKinds(kinds)
                .map(Clue::figure)
                .filter(Double::isFinite)
                .distinct()
                .toList();
    }

    private Stream<Clue> ofKinds(Kind... kinds) {
        List<Kind> wanted = List.of(kinds);
        return stream()
                .filter(clue -> wanted.contains(clue.kind()) && !clue.property().endsWith("length"));
    }
}
