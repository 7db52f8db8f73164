package dev.listwright.exchange.inbound;

import static java.util.stream.Collectors.toSet;

import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellText;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.DateText;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberText;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a column's type from its heading and its values. In doubt it is text, which loses nothing. */
final class TypeDetector {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[-–—?]+|n/?a|n\\.a\\.|null|none|nan|tb[dc]|#[a-z/0]+[!?]?|\\[]");
    private static final Pattern ADDRESS = Pattern.compile("[^\\s@<>:/]+@[^\\s@<>]+\\.\\p{L}{2,}");
    private static final Pattern SIGNATURE = Pattern.compile("[^<>]*<" + ADDRESS + ">");
    private static final Pattern LINK = Pattern.compile("(?is)https?://\\S+(, .*)?");
    private static final Pattern LOOKUP = Pattern.compile("(?s)\\d{1,9};#.*");
    private static final Pattern DATE_HEADING = Pattern.compile(
            "(?i)(?<!to[ -])\\b(date|datum|deadline)$|^date\\b|^(due|starts?|ends?|created|modified|expires|expiry|completed)( on| at)?$|(?-i:[a-z]Date)$");
    private static final int MAX_LINE = 255;
    private static final int MAX_CHOICES = 20;
    private static final int MAX_CHOICE_LENGTH = 40;

    private TypeDetector() {}

    static ColumnType detect(SourceColumn source) {
        List<CellText> cells = source.filled().stream()
                .filter(cell -> !PLACEHOLDER.matcher(cell.text()).matches())
                .toList();
        List<String> texts = cells.stream().map(CellText::text).toList();
        String name = source.column().name();
        if (cells.isEmpty() || name.equals(MockList.TITLE)) {
            return ColumnType.TEXT;
        }
        if (texts.stream().anyMatch(text -> text.contains("\n") || text.length() > MAX_LINE)
                && !texts.stream().allMatch(text -> text.matches("(?s)([\\[{]\"|https?://).*"))) {
            return ColumnType.NOTE;
        }
        if (texts.stream().allMatch(text -> CellParser.flag(text).isPresent())) {
            return ColumnType.BOOLEAN;
        }
        boolean saysDate = DATE_HEADING.matcher(source.column().displayName()).find();
        if (mostly(
                cells,
                cell -> DateText.isOne(cell)
                        || (saysDate && DateText.readDigits(cell).isPresent()))) {
            return cells.stream()
                            .flatMap(cell -> DateText.read(cell, false)
                                    .or(() -> DateText.read(cell, true))
                                    .or(() -> DateText.readDigits(cell))
                                    .stream())
                            .anyMatch(date -> date.written().contains("T"))
                    ? ColumnType.DATETIME
                    : ColumnType.DATE;
        }
        if (mostly(cells, NumberText::isOne)) {
            return numeric(cells);
        }
        return named(source.column(), texts).orElseGet(() -> textual(texts));
    }

    /** A stray value does not turn a column of numbers or dates into text; it is kept and flagged. */
    private static boolean mostly(List<CellText> cells, Predicate<CellText> fits) {
        return cells.stream().filter(fits.negate()).limit(cells.size() / 4 + 1L).count() <= cells.size() / 4;
    }

    private static ColumnType numeric(List<CellText> cells) {
        Set<String> currencies = numbers(cells)
                .map(NumberText::currency)
                .filter(code -> !code.isEmpty())
                .collect(toSet());
        if (currencies.size() > 1 || cells.stream().anyMatch(NumberText::isCode)) {
            return ColumnType.TEXT;
        }
        return currencies.isEmpty() ? ColumnType.NUMBER : ColumnType.CURRENCY;
    }

    static Stream<NumberText> numbers(List<CellText> cells) {
        return cells.stream()
                .flatMap(cell -> NumberText.read(cell, false).or(() -> NumberText.read(cell, true)).stream());
    }

    /** People, links and the other types whose values have a shape of their own. */
    private static Optional<ColumnType> named(Column column, List<String> texts) {
        String heading = column.displayName().toLowerCase(Locale.ROOT);
        if (heading.equals("approval status")
                && texts.stream().allMatch(text -> ApprovalStatus.parse(text).isPresent())) {
            return Optional.of(ColumnType.APPROVAL);
        }
        if (texts.stream().allMatch(LINK.asMatchPredicate())) {
            return Optional.of(ColumnType.HYPERLINK);
        }
        if (texts.stream().allMatch(text -> text.startsWith("{"))) {
            return Stream.of(ColumnType.IMAGE, ColumnType.LOCATION)
                    .filter(type -> texts.stream()
                            .allMatch(text -> text.contains('"' + type.shape().mainProperty() + '"')))
                    .findFirst();
        }
        boolean several = texts.stream()
                .anyMatch(text ->
                        CellParser.isArray(text) || CellParser.members(text).size() > 1);
        List<String> members = texts.stream()
                .flatMap(text -> CellParser.members(text).stream())
                .toList();
        if (members.stream()
                        .allMatch(SIGNATURE
                                .asMatchPredicate()
                                .or(text -> !heading.contains("mail")
                                        && ADDRESS.matcher(text).matches()))
                || (heading.endsWith(" by") && BuiltInField.named(column.name()).isPresent())) {
            return Optional.of(several ? ColumnType.MULTIPERSON : ColumnType.PERSON);
        }
        if (members.stream().allMatch(LOOKUP.asMatchPredicate())) {
            return Optional.of(several ? ColumnType.MULTILOOKUP : ColumnType.LOOKUP);
        }
        boolean marked =
                texts.stream().allMatch(CellParser::isArray) || texts.stream().anyMatch(text -> text.contains(";#"));
        return marked || (several && repeats(members, 1.5)) ? Optional.of(ColumnType.MULTICHOICE) : Optional.empty();
    }

    private static ColumnType textual(List<String> texts) {
        return repeats(texts, 2) ? ColumnType.CHOICE : ColumnType.TEXT;
    }

    /** Whether a few short values each occur that many times on average. */
    private static boolean repeats(List<String> values, double times) {
        Set<String> distinct = new HashSet<>(values);
        return distinct.size() <= MAX_CHOICES
                && distinct.size() * times <= values.size()
                && distinct.stream().allMatch(value -> value.length() <= MAX_CHOICE_LENGTH);
    }
}
