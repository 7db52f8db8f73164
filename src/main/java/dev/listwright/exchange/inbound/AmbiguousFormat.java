package dev.listwright.exchange.inbound;

import static java.util.stream.Collectors.toSet;

import dev.listwright.exchange.inbound.SettingChoice.Answer;
import dev.listwright.list.CellText;
import dev.listwright.list.DateText;
import dev.listwright.list.NumberText;
import dev.listwright.list.ValueShape;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * One of the two habits that give the same characters two meanings. A column's own values decide it, else the rest of
 * the file, else the user.
 */
enum AmbiguousFormat {
    DAY_FIRST(
            ImportSetting.DATES,
            ValueShape.DATE,
            DateText::read,
            "could have its day or its month first",
            new Answer("month-first", "Month first: 3/20/2026"),
            new Answer("day-first", "Day first: 20/3/2026")),
    DECIMAL_COMMA(
            ImportSetting.DECIMAL,
            ValueShape.NUMBER,
            NumberText::read,
            "could have a decimal point or a decimal comma",
            new Answer("point", "Point: 1,234.50"),
            new Answer("comma", "Comma: 1.234,50"));

    private final ImportSetting setting;
    private final ValueShape shape;
    private final BiFunction<CellText, Boolean, Optional<?>> reader;
    private final String ambiguity;
    private final List<Answer> answers;

    AmbiguousFormat(
            ImportSetting setting,
            ValueShape shape,
            BiFunction<CellText, Boolean, Optional<?>> reader,
            String ambiguity,
            Answer without,
            Answer with) {
        this.setting = setting;
        this.shape = shape;
        this.reader = reader;
        this.ambiguity = ambiguity;
        answers = List.of(without, with);
    }

    /** The first cell that can only be read with the habit (true) or without it (false), and the first that reads both ways. */
    private record Evidence(SourceColumn column, Map<Boolean, Integer> proofs, OptionalInt ambiguous) {}

    /** The columns that follow this convention. */
    Set<SourceColumn> followers(List<SourceColumn> columns, ImportSession session) throws InputException {
        Optional<Boolean> given =
                session.answer(setting, answers).map(answers.get(1).value()::equals);
        List<Evidence> all = columns.stream()
                .filter(column -> column.type().shape() == shape)
                .map(this::weigh)
                .toList();
        Set<Boolean> proven = all.stream()
                .flatMap(evidence -> evidence.proofs().keySet().stream())
                .collect(toSet());
        Set<SourceColumn> followers = new HashSet<>();
        for (Evidence evidence : all) {
            if (evidence.ambiguous().isEmpty() && evidence.proofs().isEmpty()) {
                continue;
            }
            Optional<Boolean> known = given.or(() -> only(evidence.proofs().keySet()))
                    .or(() -> evidence.proofs().isEmpty()
                            ? only(proven).or(() -> proven.isEmpty() ? custom(evidence, session) : Optional.empty())
                            : Optional.empty());
            boolean follows = known.orElse(false);
            session.record(new SettingChoice(
                    setting,
                    answers.get(follows ? 1 : 0).value(),
                    answers,
                    known.isPresent() ? null : doubt(evidence)));
            if (follows) {
                followers.add(evidence.column());
            }
        }
        return followers;
    }

    private Evidence weigh(SourceColumn column) {
        Map<Boolean, Integer> proofs = new HashMap<>();
        OptionalInt ambiguous = OptionalInt.empty();
        for (int row = 0; row < column.size(); row++) {
            Optional<?> with = reader.apply(column.cell(row), true);
            Optional<?> without = reader.apply(column.cell(row), false);
            if (with.isPresent() != without.isPresent()) {
                proofs.putIfAbsent(with.isPresent(), row);
            } else if (ambiguous.isEmpty() && !with.equals(without)) {
                ambiguous = OptionalInt.of(row);
            }
        }
        return new Evidence(column, proofs, ambiguous);
    }

    /** Dates with dots start with the day, and dollars, pounds and comma-separated files go with a decimal point. */
    private Optional<Boolean> custom(Evidence evidence, ImportSession session) {
        int row = evidence.ambiguous().orElseThrow();
        String text = evidence.column().cell(row).text();
        boolean follows = this == DAY_FIRST;
        if (follows
                ? !text.matches("\\d+\\..*")
                : !(session.took(ImportSetting.SEPARATOR, "comma") || text.matches("[-(]?[$£].*"))) {
            return Optional.empty();
        }
        session.note(evidence.column().place(row) + " " + ambiguity + ". It was read with " + setting.option() + " "
                + answers.get(follows ? 1 : 0).value() + ".");
        return Optional.of(follows);
    }

    private String doubt(Evidence evidence) {
        List<Integer> rows = evidence.proofs().values().stream().sorted().toList();
        return rows.isEmpty()
                ? evidence.column().place(evidence.ambiguous().orElseThrow()) + " " + ambiguity + "."
                : evidence.column().place(rows.get(0)) + " and "
                        + Wording.quote(evidence.column().cell(rows.get(1)).text())
                        + " further down are written in opposite ways.";
    }

    private static Optional<Boolean> only(Set<Boolean> readings) {
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }
}
