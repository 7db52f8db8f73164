package dev.listwright.assist.completion;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.completion.Suggestion.Kind;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Keys.Place;
import dev.listwright.formatter.Styles;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import dev.listwright.look.Icons;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.render.ColumnWrites;
import dev.listwright.render.CommandKey;
import dev.listwright.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The keys and constant values that the catalogues and the list allow at each place. */
record KeySuggestions(ListView view, Theme theme) {
    private static final List<String> COLOURS = List.of(
            "transparent",
            "inherit",
            "white",
            "black",
            "gray",
            "red",
            "orange",
            "gold",
            "green",
            "teal",
            "blue",
            "purple");

    /** Each key's tail is the empty value that goes with it. */
    List<Suggestion> keys(Place place, CaretContext spot) {
        return switch (place) {
            case STYLE ->
                Styles.all().stream()
                        .sorted(Comparator.comparing(
                                style -> style.obsolete() || style.name().startsWith("-")))
                        .map(style -> key(style.name(), "\"\"", style.help()))
                        .toList();
            case ATTRIBUTES ->
                Attributes.all().stream()
                        .map(attribute -> key(attribute.name(), "\"\"", attribute.help()))
                        .toList();
            case ACTION_INPUT ->
                inputs(spot.levels().get(spot.levels().size() - 2).textOf("action"));
            default ->
                Keys.at(place).stream()
                        .map(key -> key(key.name(), emptyValue(key), key.help()))
                        .toList();
        };
    }

    private List<Suggestion> inputs(String action) {
        ActionType type = ActionType.withKey(action).orElse(ActionType.SET_VALUE);
        return switch (type) {
            case EMBED ->
                Stream.of("src", "width", "height")
                        .map(name -> key(name, "\"\"", type.help()))
                        .toList();
            case EXECUTE_QUICK_STEP -> List.of(key("ruleTemplateId", "\"\"", type.help()));
            default ->
                view.list().columns().stream()
                        .filter(column -> ColumnWrites.SET_VALUE.refusal(column).isEmpty())
                        .map(column -> key(
                                column.name(),
                                "\"\"",
                                "The new value of the column " + Wording.quote(column.displayName()) + "."))
                        .toList();
        };
    }

    private static Suggestion key(String name, String emptyValue, String help) {
        return Suggestion.of(Kind.KEY, name, "", help).writing(name, emptyValue);
    }

    private static String emptyValue(Keys.Key key) {
        return key.isList()
                ? "[]"
                : switch (key.holds()) {
                    case OBJECT -> "{}";
                    case BOOLEAN, NUMBER -> "";
                    default -> "\"\"";
                };
    }

    /** The texts that a key usually holds. */
    List<Suggestion> values(Place place, String key) {
        if (place == Place.STYLE) {
            return Styles.named(key).map(KeySuggestions::styleValues).orElse(List.of());
        }
        if (place == Place.ACTION_INPUT) {
            return view.column(key)
                    .map(column -> column.type().shape() == ValueShape.DATE ? today() : choices(column))
                    .orElse(List.of());
        }
        if (place != Place.ATTRIBUTES && Keys.named(place, key).isEmpty()) {
            return List.of();
        }
        if (holdsClasses(key)) {
            return classes();
        }
        return switch (key) {
            case "iconName" ->
                Icons.all().stream()
                        .map(glyph -> Suggestion.of(
                                Kind.ICON,
                                glyph.name(),
                                "",
                                glyph.exact()
                                        ? "A Fluent UI icon."
                                        : "A Fluent UI icon. The preview draws a stand-in for it."))
                        .toList();
            case "key" ->
                CommandKey.ALL.stream()
                        .map(command -> value(
                                command.key(),
                                command.command() + "."
                                        + (command.inLibraries().isEmpty()
                                                ? ""
                                                : " In a library, use " + command.inLibraries() + ".")))
                        .toList();
            case "elmType" ->
                Stream.of(ElementType.values())
                        .map(type -> value(type.key(), type.help()))
                        .toList();
            case "action" ->
                Stream.of(ActionType.values())
                        .map(type -> value(type.key(), type.help()))
                        .toList();
            case "operator" ->
                Stream.of(Operator.values())
                        .map(operator -> Suggestion.of(
                                Kind.FUNCTION,
                                operator.objectName(),
                                Wording.count(operator.arity(), "operand"),
                                operator.help()))
                        .toList();
            case "$schema" ->
                Stream.of(FormatterKind.values())
                        .flatMap(kind -> kind.schema().map(schema -> value(schema, kind.label() + ".")).stream())
                        .toList();
            case "fields" ->
                view.list().columns().stream()
                        .map(column -> value(column.displayName(), "A column of this list."))
                        .toList();
            case "name" ->
                view.list().columns().stream()
                        .map(column -> value(column.name(), "The column " + Wording.quote(column.displayName()) + "."))
                        .toList();
            default ->
                (place == Place.ATTRIBUTES
                                ? Attributes.named(key)
                                        .map(attribute -> keywords(attribute.keywords(), attribute.help()))
                                : Keys.named(place, key).map(known -> keywords(known.keywords(), known.help())))
                        .orElse(List.of());
        };
    }

    private static List<Suggestion> today() {
        return List.of(
                value(
                        "=" + Formulas.isoDate(Token.NOW.written()),
                        "Today, as year-month-day, which every region reads alike."),
                value(
                        Token.NOW.written(),
                        "The date and time. Day and month change places on a site that puts the day first."));
    }

    static boolean holdsClasses(String key) {
        return key.equals("class") || key.endsWith("Class");
    }

    static List<Suggestion> choices(Column column) {
        return keywords(column.choices(), "A choice of the column " + Wording.quote(column.displayName()) + ".");
    }

    static List<Suggestion> keywords(List<String> words, String help) {
        return words.stream().map(word -> value(word, help)).toList();
    }

    private static Suggestion value(String text, String help) {
        return Suggestion.of(Kind.VALUE, text, "", help);
    }

    private static List<Suggestion> styleValues(Styles.Style style) {
        return Stream.concat(
                        keywords(style.keywords(), style.help()).stream(),
                        COLOURS.stream()
                                .filter(colour ->
                                        style.takesColour() && !style.keywords().contains(colour))
                                .map(colour -> value(colour, style.help()).coloured(colour)))
                .toList();
    }

    private List<Suggestion> classes() {
        return StyleClasses.names().stream()
                .map(name -> {
                    String declared = StyleClasses.declarations(name, theme).entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + entry.getValue())
                            .collect(joining("\n"));
                    return Suggestion.of(
                                    Kind.CLASS,
                                    name,
                                    "",
                                    declared.isEmpty()
                                            ? "Takes effect on a hover, or together with another class."
                                            : declared)
                            .coloured(Swatches.ofClass(name, theme).orElse(""));
                })
                .toList();
    }
}
