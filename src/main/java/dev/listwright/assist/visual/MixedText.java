package dev.listwright.assist.visual;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Part;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element's text as people type it: words, with columns in square brackets and tokens among them, as in
 * {@code Due [Due date] for @me}. What names no column and no token stays text.
 */
public final class MixedText {
    private static final Pattern REFERENCE = Pattern.compile("\\[\\$[^\\[\\]]+]|(?<![\\w.])@\\w+(?:\\.\\w+)*");
    private static final List<String> GROUP_TOKENS =
            List.of("@group.fieldData.displayValue", "@group.count", "@group.columnDisplayName");
    private static final List<String> TOTAL_TOKENS =
            List.of("@columnAggregate.value", "@columnAggregate.type", "@columnAggregate.columnDisplayName");
    private static final Set<String> UNREADABLE = Set.of(
            "id", "sip", "picture", "lookupId", "length", "numeric", "serverUrl", "serverRelativeUrl", "LocationUri");

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /**
     * Something that can be typed among the words.
     *
     * @param column the column that it reads, if it is no token and no variable of a loop
     */
    public record Entry(
            String typed,
            String help,
            Expression value,
            @Nullable Column column) {}

    /** For the text of the given element. */
    public MixedText(ValueEdits values, MockList list) {
        Formatter formatter = values.formatter();
        Element element = values.element().orElseThrow();
        Part part = formatter.partOf(element);
        formatter.ancestry(element).stream()
                .flatMap(outer -> Stream.ofNullable(outer.loop()))
                .forEach(loop -> add(new Entry(
                        "[" + loop.name() + "]",
                        "Each value of the loop",
                        Formulas.column(
                                loop.name(),
                                loop.column(formatter.slot().column())
                                        .flatMap(list::column)
                                        .map(Formulas::readablePath)
                                        .orElse(List.of()),
                                ""),
                        null)));
        if (part.isPerRow()) {
            Stream.concat(
                            list.columns().stream(),
                            Stream.of(
                                            BuiltInField.CREATED,
                                            BuiltInField.AUTHOR,
                                            BuiltInField.MODIFIED,
                                            BuiltInField.EDITOR)
                                    .map(BuiltInField::column))
                    .forEach(column -> addColumn(column, formatter.slot().formattedColumn()));
        }
        Stream.of(
                        part == Part.GROUP_HEADER || part == Part.GROUP_FOOTER ? GROUP_TOKENS : List.<String>of(),
                        part == Part.FOOTER || part == Part.GROUP_FOOTER ? TOTAL_TOKENS : List.<String>of(),
                        List.of("@me", "@currentWeb"),
                        part.isPerRow() ? List.of("@rowIndex") : List.<String>of())
                .flatMap(List::stream)
                .forEach(token -> add(new Entry(
                        token,
                        Token.parse(token, Range.START).orElseThrow().token().help(),
                        Formulas.read(token),
                        null)));
        add(new Entry("@now", "Today's date.", Formulas.read("=toLocaleDateString(@now)"), null));
    }

    private void add(Entry entry) {
        entries.putIfAbsent(entry.typed(), entry);
    }

    private void addColumn(Column column, String currentField) {
        String name = entries.containsKey("[" + column.displayName() + "]") ? column.name() : column.displayName();
        List<String> readable = Formulas.readablePath(column);
        add(new Entry(
                "[" + name + "]",
                column.type().label(),
                Formulas.column(column.name(), readable, currentField),
                column));
        if (BuiltInField.named(column.name()).isEmpty()) {
            column.type().shape().properties().stream()
                    .filter(property -> !UNREADABLE.contains(property) && !readable.contains(property))
                    .forEach(property -> add(new Entry(
                            "[" + name + "." + property + "]",
                            column.type().label(),
                            Formulas.column(column.name(), List.of(property.split("\\.")), currentField),
                            column)));
        }
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** A value that is more than a run of words and references is shown as its formula. */
    public String print(Expression value) {
        StringBuilder typed = new StringBuilder();
        for (Expression part : value.isCallOf(Operator.ADD) ? value.operands() : List.of(value)) {
            String formula = ExpressionPrinter.formula(part);
            typed.append(part.literalText()
                    .orElseGet(() -> entries.values().stream()
                            .filter(entry ->
                                    ExpressionPrinter.formula(entry.value()).equals(formula))
                            .map(Entry::typed)
                            .findFirst()
                            .orElse(formula)));
        }
        boolean readsBack = !typed.toString().startsWith("=")
                && ExpressionPrinter.formula(read(typed.toString())).equals(ExpressionPrinter.formula(value));
        return readsBack
                ? typed.toString()
                : value instanceof Expression.Unparsed unparsed
                        ? unparsed.source()
                        : "=" + ExpressionPrinter.formula(value);
    }

    /** A text that starts with an equals sign is a formula. */
    public Expression read(String typed) {
        if (typed.startsWith("=")) {
            return Formulas.read(typed);
        }
        List<Expression> parts = new ArrayList<>();
        int wordsFrom = 0;
        for (int at = 0; at < typed.length(); at++) {
            Optional<Entry> reference = referenceAt(typed, at);
            if (reference.isPresent()) {
                if (at > wordsFrom) {
                    parts.add(Formulas.text(typed.substring(wordsFrom, at)));
                }
                parts.add(reference.get().value());
                wordsFrom = at + reference.get().typed().length();
                at = wordsFrom - 1;
            }
        }
        if (wordsFrom < typed.length() || parts.isEmpty()) {
            parts.add(Formulas.text(typed.substring(wordsFrom)));
        }
        // Two numbers side by side would be added up.
        if (parts.size() > 1
                && parts.stream().limit(2).allMatch(part -> part.literalText().isEmpty())) {
            parts.add(0, Formulas.text(""));
        }
        return Formulas.join(Operator.ADD, parts);
    }

    private Optional<Entry> referenceAt(String typed, int at) {
        if (typed.charAt(at) == '[' && !typed.startsWith("[$", at)) {
            return entries.values().stream()
                    .filter(entry -> typed.regionMatches(
                            true, at, entry.typed(), 0, entry.typed().length()))
                    .max(Comparator.comparing(entry -> typed.startsWith(entry.typed(), at)));
        }
        Matcher written = REFERENCE.matcher(typed).region(at, typed.length()).useTransparentBounds(true);
        if (!written.lookingAt()) {
            return Optional.empty();
        }
        return Optional.ofNullable(entries.get(written.group()))
                .or(() -> Optional.of(Formulas.read(written.group()))
                        .filter(value -> value instanceof Expression.Field || value instanceof Expression.Special)
                        .map(value -> new Entry(written.group(), "", value, null)));
    }

    /** Where the reference starts that is being typed before the caret, if one is. */
    public static OptionalInt openReference(String beforeCaret) {
        Matcher open = Pattern.compile("(\\[[^\\[\\]]*|(?<![\\w.])@[\\w.]*)$").matcher(beforeCaret);
        return !beforeCaret.startsWith("=") && open.find() ? OptionalInt.of(open.start()) : OptionalInt.empty();
    }

    /** What an unfinished reference, such as {@code [du}, could become. */
    public List<Entry> completing(String begun) {
        String wanted = begun.substring(1).replaceFirst("^\\$", "").toLowerCase(Locale.ROOT);
        return entries.values().stream()
                .filter(entry -> entry.typed().charAt(0) == begun.charAt(0)
                        && entry.typed().toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(
                        entry -> !entry.typed().regionMatches(true, 1, wanted, 0, wanted.length())))
                .toList();
    }
}
