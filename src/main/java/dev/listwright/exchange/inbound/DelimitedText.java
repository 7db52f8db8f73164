package dev.listwright.exchange.inbound;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.listwright.exchange.FormulaGuard;
import dev.listwright.exchange.inbound.SettingChoice.Answer;
import dev.listwright.list.CellText;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts CSV and its kin into cells, finding the separator first. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*\n");
    private static final int SAMPLED_LINES = 200;

    /** In the order in which they win a tie: the earlier is the less likely to be part of a value. */
    private static final String SEPARATORS = "\t;,|";

    private static final List<Answer> ANSWERS = List.of(
            new Answer("tab", "Tab"),
            new Answer("semicolon", "Semicolon"),
            new Answer("comma", "Comma"),
            new Answer("pipe", "Vertical bar"));

    private DelimitedText() {}

    /** How many lines a separator cuts into the same number of cells, and that number. */
    private record Fit(char separator, int lines, int cells) {}

    /** @param start where the table begins, after any schema */
    static List<SourceRow> read(String text, int start, ImportSession session) throws InputException {
        Matcher declared = DECLARED.matcher(text).region(start, text.length());
        boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
        int from = isDeclared ? declared.end() : start;
        int linesBefore =
                (int) text.substring(0, from).chars().filter(c -> c == '\n').count();
        String table = text.substring(from);
        Optional<String> given = session.answer(ImportSetting.SEPARATOR, ANSWERS);
        char separator = given.isPresent()
                ? SEPARATORS.charAt(ANSWERS.stream().map(Answer::value).toList().indexOf(given.get()))
                : isDeclared ? declared.group(1).charAt(0) : detect(table, session);
        session.record(new SettingChoice(ImportSetting.SEPARATOR, nameOf(separator), ANSWERS, null));
        return lines(table, separator, linesBefore);
    }

    private static List<SourceRow> lines(String table, char separator, int linesBefore) throws InputException {
        List<SourceRow> lines = new ArrayList<>();
        long next = 1;
        long total = table.chars().filter(c -> c == '\n').count();
        // Tab-separated text is often written with no quoting at all.
        boolean quoted = separator != '\t' || isWellQuoted(table, separator);
        try {
            for (CsvRecord record :
                    reader(separator).quoteCharacter(quoted ? '"' : '\0').ofCsvRecord(table)) {
                Progress.report("Reading rows", next, total);
                next = record.getStartingLineNumber()
                        + 1
                        + record.getFields().stream()
                                .flatMapToInt(String::chars)
                                .filter(c -> c == '\n')
                                .count();
                new SourceRow(
                                linesBefore + (int) record.getStartingLineNumber(),
                                record.getFields().stream()
                                        .map(field -> CellText.of(FormulaGuard.remove(field)))
                                        .toList())
                        .addTo(lines);
            }
        } catch (CsvParseException e) {
            throw new InputException("Line " + (linesBefore + next) + explain(e));
        }
        return lines;
    }

    /** The library has limits of its own, far above the list's, and only its words tell them from a mistake. */
    private static String explain(CsvParseException refusal) {
        String words = refusal + " " + refusal.getCause();
        if (words.contains("maximum") && words.contains(" fields")) {
            return " is over the limit of 2,000 columns.";
        }
        return words.contains("maximum")
                ? " has a value over the limit of 1 million characters, or a quote that is never closed."
                : " has a quoted value that is not closed where it should be. Inside quotes, a quote is written twice.";
    }

    private static boolean isWellQuoted(String table, char separator) {
        try {
            return reader(separator).ofCsvRecord(table).stream().allMatch(record -> record.getFieldCount() > 0);
        } catch (CsvParseException e) {
            return false;
        }
    }

    private static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != '\t' && separator != ' ')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static char detect(String table, ImportSession session) {
        List<Fit> fits = SEPARATORS
                .chars()
                .mapToObj(separator -> fit(table, (char) separator))
                .filter(fit -> fit.cells() > 1)
                .sorted(Comparator.comparingInt(Fit::lines)
                        .thenComparingInt(Fit::cells)
                        .reversed())
                .toList();
        if (fits.isEmpty()) {
            return ',';
        }
        Fit best = fits.get(0);
        if (fits.size() > 1
                && best.separator() != '\t'
                && fits.get(1).lines() == best.lines()
                && fits.get(1).cells() == best.cells()) {
            session.record(new SettingChoice(
                    ImportSetting.SEPARATOR,
                    nameOf(best.separator()),
                    ANSWERS,
                    "A " + nameOf(best.separator()) + " and a "
                            + nameOf(fits.get(1).separator()) + " each cut the lines into " + best.cells()
                            + " columns."));
        }
        return best.separator();
    }

    private static Fit fit(String table, char separator) {
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        try {
            reader(separator).skipEmptyLines(true).ofCsvRecord(table).stream()
                    .limit(SAMPLED_LINES)
                    .forEach(record -> linesByWidth.merge(record.getFieldCount(), 1, Integer::sum));
        } catch (CsvParseException wrongQuotes) {
            // The lines before it still count, and reading proper says what is wrong.
            linesByWidth.putIfAbsent(1, 0);
        }
        // Lines left whole speak against a separator only when they far outnumber the rest: they may be titles.
        int whole = linesByWidth.getOrDefault(1, 0);
        int cut = linesByWidth.values().stream().mapToInt(Integer::intValue).sum() - whole;
        return linesByWidth.entrySet().stream()
                .filter(width -> width.getKey() > 1 && whole <= cut * 2)
                .map(width -> new Fit(separator, width.getValue(), width.getKey()))
                .max(Comparator.comparingInt(Fit::lines).thenComparingInt(Fit::cells))
                .orElse(new Fit(separator, whole, 1));
    }

    private static String nameOf(char separator) {
        int index = SEPARATORS.indexOf(separator);
        return index < 0 ? String.valueOf(separator) : ANSWERS.get(index).value();
    }
}
