package dev.listwright.design;

import static java.util.stream.Collectors.toSet;

import dev.listwright.assist.refactor.ChoiceRename;
import dev.listwright.assist.refactor.ColumnRename;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.list.Total;
import dev.listwright.list.ValueShape;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries a sample's formatters, or a saved piece, over to another design, by matching columns and their choices. */
public final class SampleMapping {
    private static final int MAX_CHOICES = 200;
    private static final String STAND_IN = "_adapting_";

    private final Design sample;
    private final Design target;
    private final List<Column> needed;

    public SampleMapping(Design sample, Design target) {
        this.sample = sample;
        this.target = target;
        needed = columnsNeededBy(sample);
    }

    /** A column is needed if renaming it would change a formatter or the view, or if it places a calendar's events. */
    static List<Column> columnsNeededBy(Design design) {
        boolean calendar = design.formatters().containsKey(Slot.of(FormatterKind.CALENDAR));
        return design.list().columns().stream()
                .filter(column -> {
                    Design renamed = design.replaceColumn(column, standIn(column));
                    return !renamed.formatters().equals(design.formatters())
                            || !renamed.view()
                                    .withWidths(Map.of())
                                    .equals(design.view().withWidths(Map.of()))
                            || (calendar && column.type().shape() == ValueShape.DATE);
                })
                .toList();
    }

    /** The sample's columns that its formatters depend on. */
    public List<Column> needed() {
        return needed;
    }

    /** The target's columns whose values have the form that the sample expects of one of its own. */
    public List<Column> candidates(Column wanted) {
        return target.list().columns().stream()
                .filter(own -> own.type().shape() == wanted.type().shape()
                        && own.type().isMultiple() == wanted.type().isMultiple())
                .toList();
    }

    /** The likeliest match for each needed column, by its internal name. Names count before types. */
    public Map<String, Column> guess() {
        return guess(Map.of());
    }

    /** The same, for the columns that have no match yet. */
    public Map<String, Column> guess(Map<String, Column> known) {
        List<BiPredicate<Column, Column>> likenesses = List.of(
                (wanted, own) -> wanted.name().equalsIgnoreCase(own.name()),
                (wanted, own) -> wanted.displayName().equalsIgnoreCase(own.displayName()),
                (wanted, own) -> words(own).anyMatch(word -> words(wanted).anyMatch(word::equalsIgnoreCase)),
                this::playsTheSamePart);
        Map<String, Column> matches = new HashMap<>(known);
        likenesses.forEach(alike -> match(alike, matches));
        return matches;
    }

    /** Adds matches among the columns that are still free. */
    void match(BiPredicate<Column, Column> alike, Map<String, Column> matches) {
        for (Column wanted : needed) {
            candidates(wanted).stream()
                    .filter(own -> !matches.containsValue(own) && alike.test(wanted, own))
                    .findFirst()
                    .ifPresent(own -> matches.putIfAbsent(wanted.name(), own));
        }
    }

    private static Stream<String> words(Column column) {
        return Arrays.stream(column.displayName().split("\\s+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .filter(word -> word.length() > 2);
    }

    private boolean playsTheSamePart(Column wanted, Column own) {
        return wanted.type() == own.type()
                && wanted.numbers().percent() == own.numbers().percent()
                && (wanted.type() != ColumnType.TEXT
                        || wanted.name().equals(sample.list().mainColumn())
                                == own.name().equals(target.list().mainColumn()));
    }

    /** The choices of one of the sample's columns that its formatters test for or set. */
    public List<String> choicesUsed(Column wanted) {
        ChoiceRename rename = new ChoiceRename(sample.list(), wanted);
        Set<String> used = sample.readFormatters().all().stream()
                .flatMap(formatter -> rename.usedBy(formatter).stream())
                .collect(toSet());
        return wanted.choices().stream().filter(used::contains).toList();
    }

    /** The choices of one of the target's columns, or if it has none, the texts in its rows. */
    public List<String> choicesOf(Column own) {
        return own.choices().isEmpty()
                ? target.list().textsIn(own).limit(MAX_CHOICES).toList()
                : own.choices();
    }

    /** The likeliest of a column's values for each of the sample's choices. */
    public Map<String, String> guessChoices(Column wanted, Column own) {
        return ChoiceMatches.propose(wanted.choices(), choicesOf(own));
    }

    /** The target with the sample's formatters, and with any sorting, grouping and totals that the sample has. */
    public Design apply(Map<String, Column> matches) throws InputException {
        return apply(matches, Map.of());
    }

    /** The same, with the choices matched as given; see {@link #adapt}. */
    public Design apply(Map<String, Column> matches, Map<String, Map<String, String>> choices) throws InputException {
        Adapted adapted = adapt(matches, choices);
        Map<Slot, String> formatters = new LinkedHashMap<>(target.formatters());
        formatters.putAll(adapted.sample().formatters());
        Slot leading = adapted.sample().formatters().keySet().iterator().next();
        Design applied =
                target.withList(adapted.list()).withFormatters(formatters).showing(leading);
        return applied.withView(viewWith(applied.view(), adapted.sample().showing(leading)));
    }

    /**
     * @param sample with the target's names and choices
     * @param list the target's, with any columns that it lacked
     */
    record Adapted(Design sample, MockList list) {}

    /**
     * @param matches by the sample's internal names; a needed column without a match is added, with the sample's values
     * @param choices by the same names, the target's value for each choice; for a column that is left out, they are guessed
     */
    Adapted adapt(Map<String, Column> matches, Map<String, Map<String, String>> choices) throws InputException {
        Design reworded = sample;
        MockList list = target.list();
        Map<Column, Column> pairs = new LinkedHashMap<>();
        for (Column wanted : needed) {
            Column own = matches.get(wanted.name());
            if (own == null) {
                own = freeIn(list, wanted);
                list = withValues(list.addColumn(own), own, wanted);
            } else if (pairs.containsValue(own)) {
                throw new InputException(Wording.quote(own.displayName())
                        + " is chosen twice. Choose another column, or add a new one.");
            } else if (!wanted.choices().isEmpty() && !choicesOf(own).isEmpty()) {
                reworded = withChoices(
                        reworded, wanted, own, choices.getOrDefault(wanted.name(), guessChoices(wanted, own)));
            }
            pairs.put(wanted, own);
        }
        return new Adapted(renamed(reworded, pairs), list);
    }

    private Design withChoices(Design design, Column wanted, Column own, Map<String, String> values) {
        ChoiceRename rename = new ChoiceRename(sample.list(), wanted);
        Map<Slot, String> formatters = new LinkedHashMap<>(design.formatters());
        formatters.replaceAll((slot, text) -> rename.applyTo(Formatter.read(slot, text), values, choicesOf(own)));
        return design.withFormatters(formatters);
    }

    /** The slot of the sample's first formatter, in the design that {@link #apply} gives. */
    public Slot leadingSlot(Map<String, Column> matches) {
        Slot first = sample.formatters().keySet().iterator().next();
        return sample.list()
                .column(first.column())
                .map(wanted -> new Slot(
                        first.kind(),
                        matches.getOrDefault(wanted.name(), freeIn(target.list(), wanted))
                                .name()))
                .orElse(first);
    }

    /** The titles of the target's formatters that the sample's would take the place of. */
    public List<String> replaced(Map<String, Column> matches) {
        return sample.formatters().keySet().stream()
                .flatMap(slot -> slot.kind().belongsToColumn()
                        ? Stream.ofNullable(matches.get(slot.column())).map(own -> new Slot(slot.kind(), own.name()))
                        : Stream.of(slot))
                .filter(target.formatters()::containsKey)
                .map(target::titleOf)
                .distinct()
                .toList();
    }

    private static Column freeIn(MockList list, Column wanted) {
        Column free = wanted.withName(list.freeName(wanted.name()));
        return list.columns().stream().anyMatch(own -> own.displayName().equals(wanted.displayName()))
                ? free.withDisplayName(wanted.displayName() + " 2")
                : free;
    }

    private MockList withValues(MockList list, Column added, Column source) {
        List<Row> from = sample.list().rows();
        return list.withRows(IntStream.range(0, list.rows().size())
                .mapToObj(index -> list.rows()
                        .get(index)
                        .with(added.name(), from.get(index % from.size()).get(source.name())))
                .toList());
    }

    /** Renames in two passes, so that two columns can swap their names. */
    private Design renamed(Design reworded, Map<Column, Column> pairs) throws InputException {
        Design design = reworded.withList(sample.list().withRows(List.of()).withColumns(needed));
        for (Column wanted : needed) {
            design = design.replaceColumn(wanted, standIn(wanted));
        }
        for (Map.Entry<Column, Column> pair : pairs.entrySet()) {
            Column standIn = standIn(pair.getKey());
            new ColumnRename(standIn, pair.getValue()).check(design.list(), design.readFormatters());
            design = design.replaceColumn(standIn, pair.getValue());
        }
        return design;
    }

    private static Column standIn(Column column) {
        return column.withName(STAND_IN + column.name()).withDisplayName(STAND_IN + column.name());
    }

    private ViewSettings viewWith(ViewSettings own, Design renamed) {
        ViewSettings wanted = renamed.view();
        Set<String> hidden = new HashSet<>(own.hidden());
        renamed.list().columnNames().forEach(hidden::remove);
        Map<String, Total> totals = new HashMap<>(own.totals());
        totals.putAll(wanted.totals());
        Map<String, Integer> widths = new HashMap<>(own.widths());
        renamed.formatters().keySet().stream()
                .map(Slot::column)
                .filter(wanted.widths()::containsKey)
                .forEach(name -> widths.put(name, wanted.widths().get(name)));
        return own.withHidden(hidden)
                .withSort(wanted.sort().isEmpty() ? own.sort() : wanted.sort())
                .withGroupBy(wanted.groupBy().isEmpty() ? own.groupBy() : wanted.groupBy())
                .withTotals(totals)
                .withLibrary(own.library() || wanted.library())
                .withWidths(widths);
    }
}
