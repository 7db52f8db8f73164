package dev.listwright.assist.completion;

import dev.listwright.assist.completion.Suggestion.Kind;
import dev.listwright.expression.Token;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The columns, tokens and loop variables that an expression can read.
 *
 * @param loops the source of each loop in reach, by its variable
 * @param usable the columns that can be used where the expression stands
 */
record ReferenceSuggestions(
        ListView view, String currentField, boolean inForm, Predicate<Column> usable, Map<String, String> loops) {
    private static final String GROUP_VALUE = Token.GROUP.written() + ".fieldData";
    private static final List<String> OF_TOTAL = List.of("value", "type", "columnDisplayName");

    List<Suggestion> all() {
        return Stream.of(fields(), tokens()).flatMap(List::stream).toList();
    }

    /** What may complete a reference that starts with {@code [} or {@code @}. */
    List<Suggestion> startingWith(String typed) {
        int dot = typed.indexOf('.');
        if (typed.startsWith("[!")) {
            return view.list().columns().stream()
                    .map(column -> Suggestion.of(
                            Kind.COLUMN,
                            "[!" + column.name() + ".DisplayName]",
                            column.displayName(),
                            "The name that people see for this column."))
                    .toList();
        }
        if (dot < 0) {
            return typed.startsWith("@") ? tokens() : fields();
        }
        String owner = typed.substring(0, dot);
        boolean isToken = owner.startsWith("@");
        String help = columnOf(owner)
                .map(ReferenceSuggestions::describe)
                .or(() -> token(owner).map(Token::help))
                .orElse("A property of the loop's current value.");
        return propertiesOf(owner).stream()
                .map(property -> Suggestion.of(
                        isToken ? Kind.TOKEN : Kind.COLUMN, owner + "." + property + (isToken ? "" : "]"), "", help))
                .toList();
    }

    /** The column that a reference reads, through any loop over it. */
    Optional<Column> columnOf(String reference) {
        if (reference.equals(GROUP_VALUE)) {
            return view.groupColumns().stream().findFirst();
        }
        String source = loops.getOrDefault(nameIn(reference), reference);
        return source.startsWith(Token.CURRENT_FIELD.written())
                ? view.column(currentField)
                : source.startsWith("[$") ? view.column(nameIn(source)) : Optional.empty();
    }

    private static String nameIn(String reference) {
        return reference.replaceAll("^\\[\\$|[.\\]].*", "");
    }

    private static Optional<Token> token(String written) {
        return Stream.of(Token.values())
                .filter(token -> token.written().equals(written))
                .findFirst();
    }

    private List<String> propertiesOf(String owner) {
        if (Token.AGGREGATES.written().equals(loops.get(nameIn(owner)))) {
            return OF_TOTAL;
        }
        return switch (token(owner).orElse(Token.CURRENT_FIELD)) {
            case WINDOW -> List.of("innerWidth", "innerHeight");
            case THUMBNAIL -> List.of("small", "medium", "large");
            case GROUP ->
                Stream.of(
                                Stream.of("fieldData", "fieldData.displayValue"),
                                columnOf(GROUP_VALUE).stream()
                                        .flatMap(column -> column.type().shape().properties().stream())
                                        .map(property -> "fieldData." + property),
                                Stream.of("columnDisplayName", "count"))
                        .flatMap(names -> names)
                        .distinct()
                        .toList();
            case COLUMN_AGGREGATE -> OF_TOTAL;
            default ->
                columnOf(owner)
                        .filter(column -> !inForm || column.type().shape() != ValueShape.LOOKUP)
                        .map(column -> column.type().shape().properties())
                        .orElse(List.of());
        };
    }

    private List<Suggestion> fields() {
        Stream<Suggestion> variables = loops.entrySet().stream()
                .map(loop -> Suggestion.of(
                        Kind.VARIABLE,
                        "[$" + loop.getKey() + "]",
                        "loop variable",
                        "Each value of " + loop.getValue() + " in turn."));
        Stream<Column> builtIn = Stream.of(BuiltInField.values())
                .map(BuiltInField::column)
                .filter(column -> view.list().column(column.name()).isEmpty());
        return Stream.concat(
                        variables,
                        Stream.concat(view.list().columns().stream(), builtIn)
                                .filter(column -> !loops.containsKey(column.name()) && usable.test(column))
                                .map(column -> Suggestion.of(
                                        Kind.COLUMN,
                                        "[$" + column.name() + "]",
                                        column.displayName().equals(column.name()) ? "" : column.displayName(),
                                        describe(column)
                                                + (column.richText()
                                                        ? "\nIt holds rich text, whose tags a formatter prints."
                                                        : "")
                                                + (!inForm
                                                                && view.settings()
                                                                        .hidden()
                                                                        .contains(column.name())
                                                        ? "\nIt is hidden from the view, so it reads as blank."
                                                        : ""))))
                .toList();
    }

    private List<Suggestion> tokens() {
        return Stream.of(Token.values())
                .map(token -> Suggestion.of(
                        Kind.TOKEN,
                        token.written(),
                        "",
                        token.help()
                                + columnOf(token.written())
                                        .map(column -> "\n" + describe(column))
                                        .orElse("")))
                .toList();
    }

    private static String describe(Column column) {
        return "The column " + Wording.quote(column.displayName()) + ": "
                + column.type().label() + "."
                + (column.choices().isEmpty()
                        ? ""
                        : "\nChoices: " + Wording.shorten(String.join(", ", column.choices()), 160))
                + "\nProperties: " + String.join(", ", column.type().shape().properties());
    }
}
