package dev.listwright.convert.bind;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.css.CssTerm;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Writes a value that differs between items as rules on the column that it goes with. */
final class RuleFormula {
    private static final int MAX_RULES = 12;
    private static final int MAX_TRIED = 60;
    private static final Pattern SIGNED = Pattern.compile("[-+−↑↓▲▼] ?\\D?\\d.*");

    private final List<Binder.Bound> keys;

    RuleFormula(List<Binder.Bound> bound) {
        keys = bound.stream()
                .filter(key -> key.field().kind().isNumber()
                        ? key.column().type().shape() == ValueShape.NUMBER
                        : key.field().isText()
                                && key.field().kind() != TextKind.NOTE
                                && key.field().kind() != TextKind.DATE)
                .limit(MAX_TRIED)
                .toList();
    }

    /**
     * Nothing if no column tells the value. A choice or a figure close by is tried before any other text, since where
     * all the texts differ, each would do.
     *
     * @param items those that count
     * @param otherwise for a text that the mockup does not have, unless most of its texts share a value
     */
    Optional<String> of(TemplateBox part, List<String> values, List<Integer> items, String otherwise) {
        return keys.stream()
                .sorted(Comparator.comparingInt(key -> remoteness(key.field(), part)))
                .flatMap(key -> (key.field().kind().isNumber()
                                ? byAmount(key, values, items)
                                : byText(key, values, items, otherwise))
                        .stream())
                .findFirst();
    }

    private static int remoteness(Field key, TemplateBox part) {
        boolean holdsOnlyKey =
                part.box().allText().strip().equals(key.part().box().allText().strip())
                        && (key.isText() || key.part().equals(part));
        int byKind = key.kind() == TextKind.CHOICE
                        || SIGNED.matcher(key.sample().value()).matches()
                ? 0
                : key.kind() == TextKind.PERCENT
                        ? 6
                        : key.kind() == TextKind.TITLE ? 20 : key.kind().isNumber() ? 60 : 30;
        return holdsOnlyKey ? -1 : byKind + key.part().distanceTo(part);
    }

    private static Optional<String> byText(
            Binder.Bound key, List<String> values, List<Integer> items, String otherwise) {
        List<String> texts = key.field().values();
        Map<String, String> byText = new LinkedHashMap<>();
        for (int item : items) {
            if (!byText.computeIfAbsent(texts.get(item), text -> values.get(item))
                            .equals(values.get(item))
                    || byText.size() > MAX_RULES) {
                return Optional.empty();
            }
        }
        ValueShape shape = key.column().type().shape();
        String column = "[$" + key.column().name() + (shape.isEntity() ? "." + shape.mainProperty() : "") + "]";
        Optional<String> signed = bySign(column, byText);
        if (signed.isPresent() || texts.stream().allMatch(SIGNED.asMatchPredicate())) {
            return signed;
        }
        String rest = byText.values().stream()
                .filter(value -> Collections.frequency(byText.values(), value) * 2 > byText.size()
                        && (value.isEmpty() || key.field().kind() != TextKind.CHOICE))
                .findFirst()
                .orElse(otherwise);
        Map<String, List<String>> tests = new LinkedHashMap<>();
        byText.forEach((text, value) -> tests.computeIfAbsent(value, unseen -> new ArrayList<>())
                .add(column + " == " + ExpressionPrinter.quote(spelled(text, key.column()))));
        tests.remove(rest);
        return Optional.of("="
                + tests.entrySet().stream()
                        .map(test -> "if(" + String.join(" || ", test.getValue()) + ", "
                                + ExpressionPrinter.quote(test.getKey()) + ", ")
                        .collect(joining())
                + ExpressionPrinter.quote(rest) + ")".repeat(tests.size()));
    }

    /** For texts such as "+12%" and "-3%", whose figures will not come again. */
    private static Optional<String> bySign(String column, Map<String, String> byText) {
        Map<String, Set<String>> bySign = new TreeMap<>();
        byText.forEach((text, value) -> bySign.computeIfAbsent(
                        SIGNED.matcher(text).matches() ? text.substring(0, 1) : "", unseen -> new HashSet<>())
                .add(value));
        if (bySign.size() != 2
                || bySign.containsKey("")
                || bySign.values().stream().anyMatch(own -> own.size() > 1)) {
            return Optional.empty();
        }
        List<String> signs = List.copyOf(bySign.keySet());
        List<String> values = bySign.values().stream()
                .flatMap(Set::stream)
                .map(ExpressionPrinter::quote)
                .toList();
        return Optional.of("=if(startsWith(" + column + ", '" + signs.get(0) + "'), " + values.get(0) + ", "
                + values.get(1) + ")");
    }

    /** As the column's own choice is written, since SharePoint compares case and all. */
    private static String spelled(String text, Column column) {
        return column.choices().contains(text)
                ? text
                : column.choices().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElse(text);
    }

    /** Thresholds, if each value covers one range of the figure. They lie at zero, or else midway between the samples. */
    private static Optional<String> byAmount(Binder.Bound key, List<String> values, List<Integer> items) {
        List<TextValue> figures = key.field().texts();
        if (items.stream().anyMatch(item -> figures.get(item).value().isEmpty())) {
            return Optional.empty();
        }
        List<Integer> falling = items.stream()
                .sorted(Comparator.comparingDouble(item -> -figures.get(item).number()))
                .toList();
        List<String> seen = new ArrayList<>(List.of(values.get(falling.get(0))));
        StringBuilder formula = new StringBuilder("=");
        for (int index = 1; index < falling.size(); index++) {
            String value = values.get(falling.get(index));
            double above = figures.get(falling.get(index - 1)).number();
            double below = figures.get(falling.get(index)).number();
            if (value.equals(seen.get(seen.size() - 1))) {
                continue;
            }
            if (seen.contains(value) || above == below || seen.size() == 4) {
                return Optional.empty();
            }
            double edge = above >= 0 && below < 0 ? 0 : above - below > 2 ? Math.round((above + below) / 2) : above;
            formula.append("if([$")
                    .append(key.column().name())
                    .append("] >= ")
                    .append(CssTerm.Amount.print(edge / (key.column().numbers().percent() ? 100 : 1)))
                    .append(", ")
                    .append(ExpressionPrinter.quote(seen.get(seen.size() - 1)))
                    .append(", ");
            seen.add(value);
        }
        return Optional.of(formula + ExpressionPrinter.quote(seen.get(seen.size() - 1)) + ")".repeat(seen.size() - 1));
    }
}
