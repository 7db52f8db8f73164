package dev.listwright.assist.visual;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.assist.visual.Template.Question;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.JsNumbers;
import dev.listwright.expression.Operator;
import dev.listwright.json.Json;
import dev.listwright.json.JsonPrinter;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Turns a template's body into data for {@link JsonPrinter}, with the answers in place of its placeholders.
 *
 * @param formatted the columns that have formatters of their own to refer to */
record TemplateWriter(FilledTemplate filling, String currentField, Set<String> formatted) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)(?:\\.([\\w.]+))?}}");

    private static final Set<String> DIRECTIONS = Set.of("if", "unless", "use", "for");

    static Object show(Column column, MockList list, String currentField, Set<String> formatted) {
        if (formatted.contains(column.name()) && currentField.isEmpty()) {
            return Map.of("columnFormatterReference", "[$" + column.name() + "]");
        }
        FilledTemplate piece = FilledTemplate.start(Template.showing(column), list, column.name());
        return new TemplateWriter(piece, currentField, formatted)
                .fill(piece.template().body());
    }

    Object fill(Json json) {
        if (json instanceof Json.Str string) {
            return fill(string.value());
        }
        if (json instanceof Json.Arr) {
            return json.items().stream().filter(this::isWanted).map(this::fill).toList();
        }
        if (!(json instanceof Json.Obj)) {
            return new JsonPrinter.Verbatim(json.scalar().orElse("null"));
        }
        Optional<Column> shown = json.string("show").map(filling::answer).flatMap(filling.list()::column);
        if (shown.isPresent()) {
            return show(shown.get(), filling.list(), currentField, formatted);
        }
        Map<String, Object> members = new LinkedHashMap<>();
        json.string("use").ifPresent(name -> overlay(members, used(Template.piece(name), json)));
        for (Json.Member member : json.members()) {
            if (member.name().equals("height") && member.value() instanceof Json.Obj) {
                members.put(member.name(), sum(member.value()));
            } else if (!DIRECTIONS.contains(member.name())) {
                overlay(members, Map.of(member.name(), fill(member.value())));
            }
        }
        return members;
    }

    private boolean isWanted(Json element) {
        return Stream.of("if", "for")
                        .flatMap(key -> TemplateReader.words(element, key))
                        .allMatch(this::isAnswered)
                && TemplateReader.words(element, "unless").noneMatch(this::isAnswered)
                && (element.list("children").isEmpty()
                        || element.list("children").stream().anyMatch(this::isWanted));
    }

    private boolean isAnswered(String key) {
        return !filling.answer(key).isEmpty();
    }

    private int sum(Json parts) {
        return parts.members().stream()
                .filter(part -> part.name().equals("always")
                        || Stream.of(part.name().split(" ")).anyMatch(this::isAnswered))
                .mapToInt(part -> Integer.parseInt(part.value().scalar().orElseThrow()))
                .sum();
    }

    private Map<?, ?> used(Template piece, Json use) {
        Iterator<String> columns =
                TemplateReader.words(use, "for").map(filling::answer).iterator();
        Map<String, String> answers = new HashMap<>();
        piece.questions()
                .forEach(question -> answers.put(
                        question.key(), question.asks() == Template.Asks.COLUMN ? columns.next() : question.usual()));
        return (Map<?, ?>)
                new TemplateWriter(new FilledTemplate(piece, filling.list(), answers), currentField, formatted)
                        .fill(piece.body());
    }

    /** Styles and attributes are merged; anything else is replaced. */
    private static void overlay(Map<String, Object> members, Map<?, ?> more) {
        more.forEach((key, value) -> members.merge(key.toString(), value, (old, added) -> {
            if (old instanceof Map<?, ?> under && added instanceof Map<?, ?> over) {
                Map<Object, Object> merged = new LinkedHashMap<>(under);
                merged.putAll(over);
                return merged;
            }
            return added;
        }));
    }

    /** A formula is printed afresh, which turns one that is only a text or a column into just that. */
    private String fill(String text) {
        if (!text.contains("{{")) {
            return text;
        }
        String filled = PLACEHOLDER
                .matcher(text)
                .replaceAll(match ->
                        Matcher.quoteReplacement(answer(match.group(1), requireNonNullElse(match.group(2), ""))));
        if (!text.startsWith("=")) {
            return filled;
        }
        Expression formula = Formulas.read(filled);
        boolean isConstant = formula.isCallOf(Operator.ADD)
                && formula.operands().stream()
                        .allMatch(part -> part.literalText().isPresent());
        return ExpressionPrinter.value(
                isConstant
                        ? Formulas.text(formula.operands().stream()
                                .map(part -> part.literalText().orElseThrow())
                                .collect(joining()))
                        : formula);
    }

    private String answer(String key, String property) {
        Question question = filling.template().questions().stream()
                .filter(own -> own.key().equals(key))
                .findFirst()
                .orElseThrow();
        String answer = filling.answer(key);
        Function<StylePreset, String> part =
                look -> ExpressionPrinter.quote(property.equals("icon") ? look.icon() : look.classes());
        return switch (question.asks()) {
            case COLUMN -> column(filling.list().column(answer).orElseThrow(), property);
            case NUMBER -> answer.matches("[1-9]\\d{0,8}(\\.\\d+)?|0\\.\\d*[1-9]") ? answer : question.usual();
            case TEXT -> ExpressionPrinter.quote(property.equals("json") ? JsonStrings.quote(answer) : answer);
            case ICON -> ExpressionPrinter.quote(answer);
            case LOOK -> part.apply(filling.look(question, "", List.of()));
            case LOOK_FOR_EACH_CHOICE -> {
                String value = column(filling.mainColumn().orElseThrow(), "");
                List<String> choices = filling.choices();
                // A pill for a value that is none of the choices must still look like a pill.
                String otherwise = StylePreset.named(question.usual(), "Grey")
                        .filter(grey -> grey.family().equals(StylePreset.PILLS))
                        .map(part)
                        .orElse("''");
                yield choices.stream()
                                .map(choice -> "if(" + value + " == " + ExpressionPrinter.quote(choice) + ", "
                                        + part.apply(filling.look(question, choice, choices)) + ", ")
                                .collect(joining())
                        + otherwise
                        + ")".repeat(choices.size());
            }
        };
    }

    private String column(Column column, String property) {
        return switch (property) {
            case "label" -> ExpressionPrinter.quote(column.displayName());
            case "name" -> column.displayName();
            case "reference" -> "[$" + column.name() + "]";
            case "most" -> JsNumbers.print(most(column));
            default ->
                ExpressionPrinter.formula(Formulas.column(
                        column.name(),
                        property.equals("text")
                                ? Formulas.readablePath(column)
                                : property.isEmpty() ? List.of() : List.of(property.split("\\.")),
                        currentField));
        };
    }

    /** 100% for a percentage, and otherwise the first round number that no row is above. */
    private double most(Column column) {
        double largest = filling.list().rows().stream()
                .map(row -> row.get(column.name()))
                .filter(CellValue.Amount.class::isInstance)
                .mapToDouble(cell -> ((CellValue.Amount) cell).value())
                .max()
                .orElse(0);
        if (column.numbers().percent() || largest <= 0) {
            return column.numbers().percent() ? 1 : 100;
        }
        double power = Math.pow(10, Math.floor(Math.log10(largest)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(step -> step * power)
                .filter(round -> round >= largest)
                .findFirst()
                .orElse(largest);
    }
}
