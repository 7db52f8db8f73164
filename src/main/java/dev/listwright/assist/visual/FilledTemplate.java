package dev.listwright.assist.visual;

import dev.listwright.assist.inference.SampleRows;
import dev.listwright.assist.visual.Template.Question;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A template with its answers. In its strings, {@code {{key}}} is the answer as part of a formula, and {@code {{key.x}}}
 * is a column's property or a look's {@code icon}. A column also has {@code .text}, its readable form; {@code .label}, its
 * display name, which is {@code .name} outside a formula; and {@code .most}, the value of a full bar.
 *
 * <p>An object with {@code "if": key} is left out when that question has no answer, and one with {@code "unless": key} when
 * it has. One with {@code "show": key} becomes the piece for that column. One with {@code "use": name} becomes that piece,
 * {@code "for"} the columns of the keys given, and with its other members laid over the piece's. A container is left out
 * when all its children are. A {@code height} that is an object is the sum of {@code always} and of each member that names
 * a question with an answer.
 *
 * @param answers by the question's key; the look of a choice is under the key, a colon and the choice
 */
public record FilledTemplate(Template template, MockList list, Map<String, String> answers) {
    private static final int MAX_CHOICES = 40;

    /**
     * The template with its usual answers. Where the list has no column of a type that it needs, one is added.
     *
     * @param preferred the column to use where it fits
     */
    public static FilledTemplate start(Template template, MockList given, String preferred) {
        MockList list = given;
        Map<String, Column> proposed = ColumnProposals.of(template, given, preferred);
        Map<String, String> answers = new HashMap<>();
        for (Question question : template.questions()) {
            if (question.asks() != Template.Asks.COLUMN) {
                answers.put(question.key(), question.usual());
                continue;
            }
            Optional<Column> fitting = Optional.ofNullable(proposed.get(question.key()));
            if (fitting.isEmpty() && !question.optional()) {
                Column added = Column.of(
                        list.freeName(question.usual()),
                        question.types().isEmpty()
                                ? ColumnType.TEXT
                                : question.types().get(0));
                list = withSamples(list, added);
                fitting = Optional.of(added);
            }
            answers.put(question.key(), fitting.map(Column::name).orElse(""));
        }
        return new FilledTemplate(template, list, answers);
    }

    private static MockList withSamples(MockList list, Column added) {
        Iterator<Map<String, CellValue>> samples = SampleRows.believable(
                        new MockList("", List.of(added), List.of()), list.rows().size())
                .iterator();
        return list.addColumn(added)
                .mapRows(row -> samples.hasNext()
                        ? row.with(added.name(), samples.next().getOrDefault(added.name(), CellValue.blank()))
                        : row);
    }

    public FilledTemplate with(String key, String answer) {
        Map<String, String> changed = new HashMap<>(answers);
        changed.put(key, answer);
        return new FilledTemplate(template, list, changed);
    }

    public String answer(String key) {
        return answers.getOrDefault(key, "");
    }

    /** The column of the first question, which is the one that a column wizard formats. */
    public Optional<Column> mainColumn() {
        return template.questions().stream().findFirst().flatMap(question -> list.column(answer(question.key())));
    }

    /** The main column's choices, and any other values that its rows have. */
    public List<String> choices() {
        return mainColumn().stream()
                .flatMap(column -> Stream.concat(column.choices().stream(), list.textsIn(column)))
                .distinct()
                .limit(MAX_CHOICES)
                .toList();
    }

    /** The look for a choice, or with an empty choice, the one look that a question asks for.
     *
     * @param choices the {@link #choices}, or none
     */
    public StylePreset look(Question question, String choice, List<String> choices) {
        String[] familyAndName = question.usual().split(":");
        String name =
                answers.getOrDefault(question.key() + ":" + choice, familyAndName.length > 1 ? familyAndName[1] : "");
        return StylePreset.named(familyAndName[0], name)
                .orElseGet(() -> StylePreset.suiting(familyAndName[0], choice, choices));
    }

    /**
     * The JSON text.
     *
     * @param slot where it will be used
     * @param formatted the columns that have formatters of their own to refer to
     */
    public String write(Slot slot, Set<String> formatted) {
        return JsonPrinter.print(new TemplateWriter(this, slot.formattedColumn(), formatted).fill(template.body()));
    }

    /** The slot that a wizard's formatter goes in. */
    public Slot slot() {
        return new Slot(template.kind(), mainColumn().map(Column::name).orElse(MockList.TITLE));
    }

    /** A wizard's formatter. It replaces a column's formatter; in a view's, it replaces only its own keys. */
    public String writeFormatter(Formatters existing) throws InputException {
        return writeFormatter(slot(), existing);
    }

    /** The same, for one of several views of that kind. */
    public String writeFormatter(Slot slot, Formatters existing) throws InputException {
        Formatter own = Formatter.read(slot, write(slot, existing.formattedColumns()));
        Formatter base = existing.in(slot)
                .filter(old -> slot.kind().isView() && old.settings() instanceof Json.Obj && !old.isBroken())
                .orElseGet(() -> Formatter.read(
                        slot,
                        JsonPrinter.print(Map.of("$schema", slot.kind().schema().orElseThrow()))));
        // A rowFormatter would cancel a row class, and tileProps would duplicate a card.
        ValueEdits values = ValueEdits.ofSettings(base)
                .set(List.of(slot().kind() == FormatterKind.LIST ? "rowFormatter" : "tileProps"), null);
        for (Json.Member member : own.settings().members()) {
            values = values.set(List.of(member.name()), new JsonEdits(own.text()).copy(member.value()));
        }
        return values.text();
    }

    /** The piece for a column that is dropped somewhere: a reference to its formatter if it has one. */
    public static String showing(Column column, MockList list, Slot slot, Set<String> formatted) {
        return JsonPrinter.print(TemplateWriter.show(column, list, slot.formattedColumn(), formatted));
    }
}
