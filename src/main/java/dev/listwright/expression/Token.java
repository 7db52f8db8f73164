package dev.listwright.expression;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.text.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The catalogue of {@code @} tokens. */
public enum Token {
    CURRENT_FIELD(
            "@currentField",
            ValueKind.ANY,
            ".+",
            "The value of the formatted column. In a view formatter, the Title.",
            Scope::readCurrentField),
    ME(
            "@me",
            ValueKind.TEXT,
            "The viewer's email address.",
            scope -> Value.of(scope.context().me())),
    NOW(
            "@now",
            ValueKind.DATE,
            "The current date and time.",
            scope -> new Value.Moment((double) scope.context().now().toEpochMilli())),
    CURRENT_WEB(
            "@currentWeb",
            ValueKind.TEXT,
            "The site's address, with no trailing slash.",
            scope -> Value.of(scope.context().web())),
    ROW_INDEX(
            "@rowIndex",
            ValueKind.NUMBER,
            "The row's position in the view, from 0.",
            scope -> Value.of(scope.item().index())),
    IS_SELECTED(
            "@isSelected",
            ValueKind.BOOLEAN,
            "Whether the row is selected.",
            scope -> Value.of(scope.item().selected())),
    LCID(
            "@lcid",
            ValueKind.NUMBER,
            "The id of the regional settings: 1033 for en-US.",
            scope -> Value.of(scope.context().regional().lcid())),
    UI_LCID(
            "@UIlcid",
            ValueKind.NUMBER,
            "The id of the display language: 1033 for en-US.",
            scope -> Value.of(scope.context().regional().lcid())),
    WINDOW(
            "@window",
            ValueKind.NUMBER,
            "innerWidth|innerHeight",
            "The browser window's .innerWidth or .innerHeight, in pixels.",
            (scope, path) -> Value.of(
                    path.contains("innerWidth")
                            ? scope.context().window().width()
                            : scope.context().window().height())),
    THUMBNAIL(
            "@thumbnail",
            ValueKind.TEXT,
            "small|medium|large|\\d+(x\\d+)?",
            "The address of a file's thumbnail: .small, .medium, .large, .150 or .100x200. Empty for folders and list items.",
            PictureUrls::fileThumbnail),
    GROUP(
            "@group",
            ValueKind.ANY,
            ".+",
            "In a group header or footer: the group's .fieldData, .columnDisplayName and .count.",
            Scope::readGroup),
    COLUMN_AGGREGATE(
            "@columnAggregate",
            ValueKind.ANY,
            ".+",
            "In a footer: the column's total, as .value, .type and .columnDisplayName.",
            Scope::readColumnAggregate),
    AGGREGATES(
            "@aggregates",
            ValueKind.LIST,
            "In a group header or footer: the group's totals, for forEach.",
            Scope::readAggregates);

    private static final Map<String, Token> BY_NAME =
            Arrays.stream(values()).collect(toUnmodifiableMap(Token::written, token -> token));

    private final String written;
    private final ValueKind kind;
    private final Pattern paths;
    private final String help;
    private final Reader reader;

    Token(String written, ValueKind kind, String help, Function<Scope, Value> reader) {
        this(written, kind, "", help, (scope, path) -> reader.apply(scope));
    }

    Token(String written, ValueKind kind, String paths, String help, Reader reader) {
        this.written = written;
        this.kind = kind;
        this.paths = Pattern.compile(paths.equals(".+") ? "[^\\s]*" : paths);
        this.help = help;
        this.reader = reader;
    }

    private interface Reader {
        @Nullable
        Value read(Scope scope, List<String> path);
    }

    /** The token that the whole text spells, with its properties. */
    public static Optional<Expression.Special> parse(String text, Range range) {
        int dot = text.indexOf('.');
        Token token = BY_NAME.get(dot < 0 ? text : text.substring(0, dot));
        String path = dot < 0 ? "" : text.substring(dot + 1);
        if (token == null || !token.paths.matcher(path).matches() || (dot >= 0 && path.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Expression.Special(token, dot < 0 ? List.of() : List.of(path.split("\\.", -1)), range));
    }

    public String written() {
        return written;
    }

    public ValueKind kind() {
        return kind;
    }

    public String help() {
        return help;
    }

    @Nullable
    Value read(Scope scope, List<String> path) {
        return reader.read(scope, path);
    }
}
