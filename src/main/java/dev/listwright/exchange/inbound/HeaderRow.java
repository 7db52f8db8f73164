package dev.listwright.exchange.inbound;

import dev.listwright.exchange.inbound.SettingChoice.Answer;
import dev.listwright.list.CellText;
import dev.listwright.list.DateText;
import dev.listwright.list.NumberText;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the row of headings beneath any title. */
final class HeaderRow {
    static final int SEARCHED = 50;
    private static final int OFFERED = 10;

    private HeaderRow() {}

    private record Guess(int index, @Nullable String doubt) {}

    /** The header's index among the lines, or -1 for a table without one. */
    static int find(List<SourceRow> lines, ImportSession session) throws InputException {
        Optional<String> given = session.answer(ImportSetting.HEADER_ROW);
        Guess guess = given.isPresent()
                ? new Guess(indexOf(given.get(), lines), null)
                : guess(lines.subList(0, Math.min(SEARCHED, lines.size())));
        List<Answer> answers = new ArrayList<>();
        lines.stream()
                .limit(Math.max(OFFERED, guess.index() + 2))
                .forEach(line -> answers.add(new Answer(
                        String.valueOf(line.number()),
                        "Row " + line.number() + ": " + Wording.shorten(String.join(", ", line.filled()), 40))));
        answers.add(0, new Answer("0", "No headings"));
        session.record(new SettingChoice(
                ImportSetting.HEADER_ROW, answers.get(guess.index() + 1).value(), answers, guess.doubt()));
        if (given.isEmpty() && guess.index() > 0) {
            session.note("The headings are in row " + lines.get(guess.index()).number()
                    + ", and what is above them was passed over.");
        }
        return guess.index();
    }

    private static int indexOf(String number, List<SourceRow> lines) throws InputException {
        if (number.equals("0")) {
            return -1;
        }
        return IntStream.range(0, lines.size())
                .filter(index -> String.valueOf(lines.get(index).number()).equals(number))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no row " + Wording.quote(number)
                        + " with headings. Give the number of a row, or 0 for none."));
    }

    private static Guess guess(List<SourceRow> lines) {
        int width = lines.stream().mapToInt(line -> line.filled().size()).max().orElse(0);
        int first = 0;
        while (lines.get(first).filled().size() * 2 <= width || isTitle(lines, first)) {
            first++;
        }
        SourceRow line = lines.get(first);
        SourceRow next = first + 1 < lines.size() ? lines.get(first + 1) : line;
        if (next.filled().size() > line.filled().size() && isAllWords(next)) {
            // A row of words above the first number can only be a second row of headings or a row of data.
            return isAllWords(line)
                    ? new Guess(
                            first,
                            "Row " + line.number() + " has fewer headings than row " + next.number()
                                    + " has values, so either may be the header.")
                    : new Guess(first + 1, null);
        }
        return new Guess(
                first,
                IntStream.range(0, line.cells().size())
                        .filter(column -> isData(line.cell(column), next.cell(column)))
                        .mapToObj(column -> "Row " + line.number() + " holds "
                                + Wording.quote(line.cell(column).text())
                                + ", which looks like a value, so the table may have no headings.")
                        .findFirst()
                        .orElse(null));
    }

    /** One of the first lines, set apart by an empty row from a fuller row of words. */
    private static boolean isTitle(List<SourceRow> lines, int index) {
        if (index + 2 >= lines.size()) {
            return false;
        }
        SourceRow line = lines.get(index);
        SourceRow next = lines.get(index + 1);
        return next.number() > line.number() + 1
                && isAllWords(next)
                && next.filled().size() > line.filled().size();
    }

    private static boolean isAllWords(SourceRow line) {
        return line.cells().stream().noneMatch(cell -> NumberText.isOne(cell) || DateText.isOne(cell));
    }

    /** A year or a date may head a column of amounts. */
    private static boolean isData(CellText cell, CellText below) {
        if (DateText.isOne(cell)) {
            return !NumberText.isOne(below);
        }
        return NumberText.isOne(cell) && !(isYear(cell) && !isYear(below));
    }

    private static boolean isYear(CellText cell) {
        return cell.text().matches("(19|20)\\d\\d");
    }
}
