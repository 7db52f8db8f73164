package dev.listwright.lint;

import static java.util.stream.Collectors.toSet;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Element;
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
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of the linter: what is being checked, and what has been found. */
final class LintRun {
    private final Formatter formatter;
    private final @Nullable ListView view;
    private final JsonEdits edits;
    private final LoopIndex loops;
    private final List<LintedValue> subjects = new ArrayList<>();
    private final Map<Problem, Finding> found = new LinkedHashMap<>();
    private final BitSet offsetsInError = new BitSet();
    private final Map<Integer, Set<String>> classes = new HashMap<>();
    private final Map<String, Boolean> blanks = new HashMap<>();
    private final IdentityHashMap<Property, List<PossibleText>> sketches = new IdentityHashMap<>();

    LintRun(Formatter formatter, @Nullable ListView view) {
        this.formatter = formatter;
        this.view = view;
        edits = new JsonEdits(formatter.text());
        loops = new LoopIndex(formatter);
        for (Property property : formatter.ownProperties()) {
            subjects.add(new LintedValue(formatter, view, loops, property, null));
        }
        for (Element element : formatter.elements()) {
            for (Property property : element.properties()) {
                subjects.add(new LintedValue(formatter, view, loops, property, element));
            }
        }
    }

    Formatter formatter() {
        return formatter;
    }

    Optional<ListView> view() {
        return Optional.ofNullable(view);
    }

    LoopIndex loops() {
        return loops;
    }

    List<LintedValue> subjects() {
        return subjects;
    }

    JsonEdits edits() {
        return edits;
    }

    Optional<LintedValue> subjectAround(Range range) {
        return subjects.stream()
                .filter(subject -> subject.property().source().range().contains(range))
                .findFirst();
    }
    /** The texts that a value may come to. */
    List<PossibleText> sketchesOf(Property property) {
        return sketches.computeIfAbsent(property, unseen -> PossibleText.of(unseen.value()));
    }
    /** Every class that the element may have. */
    Set<String> classesOf(Element element) {
        return classes.computeIfAbsent(
                element.id(),
                id -> element.attribute("class").stream()
                        .flatMap(own -> sketchesOf(own).stream())
                        .flatMap(sketch -> sketch.words().stream())
                        .collect(toSet()));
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
        for (Check check : checks) {
            check.document();
        }
        for (Element element : formatter.elements()) {
            for (Check check : checks) {
                check.element(element);
            }
        }
        for (LintedValue subject : subjects) {
            run(checks, subject);
        }
    }

    private static void run(List<Check> checks, LintedValue subject) {
        for (Check check : checks) {
            check.value(subject);
        }
        for (Expression part : subject.parts()) {
            for (Check check : checks) {
                check.part(subject, part);
            }
        }
    }
    /** Adds a problem. One that is reported twice keeps its first fixes. */
    Finding report(Problem problem) {
        Finding finding = new Finding(problem);
        found.putIfAbsent(problem, finding);
        if (problem.isError()) {
            offsetsInError.set(problem.range().start(), problem.range().end() + 1);
        }
        return finding;
    }

    boolean hasErrorAround(Range range) {
        return !offsetsInError.get(range.start(), range.end() + 1).isEmpty();
    }

    Fix rename(Json.Member member, String name) {
        return new Fix("Change to " + name, edits.rename(member, name));
    }

    Fix replace(Json value, String text) {
        return new Fix("Change to " + text, edits.replace(value, text));
    }

    Fix remove(Json owner, String key) {
        return new Fix("Remove " + key, edits.remove(owner, key));
    }
    /** In the order of the text. */
    List<Finding> findings() {
        return found.values().stream()
                .sorted(Comparator.comparingInt(
                        finding -> finding.problem().range().start()))
                .toList();
    }
}
