package dev.listwright.lint;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of the linter: what is being checked, and what has been found. */
final class Review {
    private final Formatter formatter;
    private final @Nullable ListView view;
    private final JsonEdits edits;
    private final List<Property> loops;
    private final List<Subject> subjects = new ArrayList<>();
    private final Map<Problem, List<Fix>> found = new LinkedHashMap<>();
    private final Map<String, Boolean> blanks = new HashMap<>();

    Review(Formatter formatter, @Nullable ListView view) {
        this.formatter = formatter;
        this.view = view;
        edits = new JsonEdits(formatter.text());
        loops = formatter.elements().stream()
                .flatMap(element -> Stream.ofNullable(element.loop()))
                .toList();
        formatter.ownProperties().forEach(property -> subjects.add(new Subject(formatter, view, property, null)));
        formatter
                .elements()
                .forEach(element -> element.properties()
                        .forEach(property -> subjects.add(new Subject(formatter, view, property, element))));
    }

    Formatter formatter() {
        return formatter;
    }

    Optional<ListView> view() {
        return Optional.ofNullable(view);
    }

    List<Property> loops() {
        return loops;
    }

    List<Subject> subjects() {
        return subjects;
    }

    JsonEdits edits() {
        return edits;
    }

    Optional<Subject> subjectAround(Range range) {
        return subjects.stream()
                .filter(subject -> subject.property().source().range().contains(range))
                .findFirst();
    }

    /** Whether some row of the list has nothing in the column. */
    boolean hasBlank(Column column) {
        ListView list = view;
        return list != null
                && blanks.computeIfAbsent(
                        column.name(),
                        name -> list.list().rows().stream()
                                .anyMatch(row -> list.cell(row, name).isBlank()));
    }

    void run(List<Check> checks) {
        checks.forEach(Check::document);
        formatter.elements().forEach(element -> checks.forEach(check -> check.element(element)));
        for (Subject subject : subjects) {
            checks.forEach(check -> check.value(subject));
            subject.parts().forEach(part -> checks.forEach(check -> check.part(subject, part)));
        }
    }

    void report(Problem problem, Fix... fixes) {
        report(problem, List.of(fixes));
    }

    void report(Problem problem, Optional<Fix> fix) {
        report(problem, fix.stream().toList());
    }

    void report(Problem problem, List<Fix> fixes) {
        found.putIfAbsent(problem, fixes);
    }

    boolean hasErrorAround(Range range) {
        return found.keySet().stream()
                .anyMatch(known -> known.isError()
                        && (range.contains(known.range()) || known.range().contains(range)));
    }

    Fix rename(Json.Member member, String name) {
        return new Fix("Change to " + name, edits.rename(member, name));
    }

    Fix remove(Json owner, String key) {
        return new Fix("Remove " + key, edits.remove(owner, key));
    }

    List<Finding> findings() {
        return found.entrySet().stream()
                .map(entry -> new Finding(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(
                        finding -> finding.problem().range().start()))
                .toList();
    }
}
