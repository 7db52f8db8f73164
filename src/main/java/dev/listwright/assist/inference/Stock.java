package dev.listwright.assist.inference;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Value;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.CellValue.Entity;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.People;
import dev.listwright.list.Regional;
import dev.listwright.list.ValueShape;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the supply of values for each column of one list. */
final class Stock {
    private static final List<Integer> DAYS = List.of(
            0, 1, -1, 2, -2, 5, -5, 10, -10, 20, -20, 31, -31, 61, 92, 122, 153, 183, -61, -92, -122, -153, -400, 400,
            -4_000);
    private static final List<Integer> GROUP_SIZES = List.of(2, 3, 1, 4, 2, 1, 3);
    private static final int MAX_MEMBERS = 12;
    private static final int DAYS_IN_SPAN = 30;

    private final MockList list;
    private final Function<String, Clues> clues;
    private final UnaryOperator<String> realName;
    private final CellInput input;
    private final Map<String, Integer> uses = new HashMap<>();

    /** @param list the columns, and any rows whose numbers show the scale in use */
    Stock(MockList list, Function<String, Clues> clues, UnaryOperator<String> realName) {
        this.list = list;
        this.clues = clues;
        this.realName = realName;
        input = new CellInput(list, Regional.US);
    }

    /** For a column whose settings stand. */
    Supply supply(Column column) {
        return supply(column, column.displayName());
    }

    /** For a new column, which also gets its choices and its number style here. */
    Supply supplyNew(Column column, String hint) {
        Topic topic = topic(column, hint);
        Column settled = column;
        if (column.type().hasChoices()) {
            settled = column.withChoices(TextValues.typical(column, topic, clues.apply(column.name())));
        } else if (column.type() == ColumnType.NUMBER && range(column, topic).isFraction()) {
            settled = column.withNumbers(NumberStyle.PERCENT);
        }
        return supply(settled, hint);
    }

    private Topic topic(Column column, String hint) {
        Clues known = clues.apply(column.name());
        if (column.name().equals(Site.FILE_NAME)) {
            return Topic.named("File");
        }
        return column.name().equals(MockList.TITLE)
                        && column.type().shape() == ValueShape.TEXT
                        && !known.has(Kind.TOPIC)
                ? Topic.ofItems(list.columnNames())
                : ColumnGuess.topic(column.type(), hint, known);
    }

    private Supply supply(Column column, String hint) {
        Clues known = clues.apply(column.name());
        Topic topic = topic(column, hint);
        List<CellValue> typical = new ArrayList<>();
        List<CellValue> others = new ArrayList<>();
        List<CellValue> extremes = new ArrayList<>();
        switch (column.type().shape()) {
            case NUMBER -> addNumbers(column, topic, typical, others, extremes);
            case PERSON -> {
                typical.addAll(People.CAST);
                Collections.rotate(typical, -1);
                known.stream()
                        .filter(clue -> clue.kind() == Kind.EQUALS || clue.kind() == Kind.CONTAINS)
                        .forEach(clue -> others.add(
                                clue.property().matches("title|email|")
                                        ? People.named(clue.text())
                                        : People.CAST
                                                .get(1 + others.size() % (People.CAST.size() - 1))
                                                .with(clue.property(), clue.text())));
            }
            case TEXT, LOOKUP -> {
                List<String> texts = TextValues.typical(column, topic, known);
                if (column.type() == ColumnType.TEXT
                        && known.direct().anyMatch(Clue::isNumeric)
                        && known.has(Kind.SEPARATOR)) {
                    texts = NumberRange.expectedBy(known, new NumberRange(0, 100)).spread().stream()
                            .map(number -> Value.of(number).text(Evidence.CONTEXT))
                            .toList();
                }
                Column listing = column.withChoices(texts);
                texts.forEach(text -> typical.add(input.parseOne(listing, text)));
                TextValues.sought(column, texts, known).forEach(text -> others.add(input.parseOne(listing, text)));
            }
            case LOCATION -> topic.values().forEach(text -> typical.add(place(text)));
            default -> {
                topic.values()
                        .forEach(text -> typical.add(input.parseOne(
                                column,
                                column.type() == ColumnType.DATE ? text.replaceFirst(" \\d+:\\d+$", "") : text)));
                if (column.type().shape() == ValueShape.DATE && !isSpan(topic)) {
                    addDates(column, known, others);
                    if (list.columns().stream()
                            .anyMatch(other -> other.type().shape() == ValueShape.DATE
                                    && isSpan(topic(other, other.displayName())))) {
                        others.removeIf(date -> !(date instanceof CellDate.FromToday relative)
                                || Math.abs(relative.days()) > DAYS_IN_SPAN);
                    }
                }
                if (column.type() == ColumnType.HYPERLINK) {
                    known.texts(Kind.CONTAINS)
                            .forEach(text -> others.add(Entity.EMPTY.with("url", "https://contoso.com/" + text)));
                }
            }
        }
        // Columns of one topic, such as Value1 and Value2, should not repeat each other.
        int earlier = uses.merge(topic.name(), 1, Integer::sum) - 1;
        if (column.type().shape() != ValueShape.DATE) {
            Collections.rotate(typical, -earlier);
        }
        String separator = column.type().shape() == ValueShape.TEXT
                        && !column.type().hasChoices()
                        && !column.name().equals(Site.FILE_NAME)
                        && !known.has(Kind.FIELD)
                ? known.texts(Kind.SEPARATOR).stream().findFirst().orElse("")
                : "";
        List<CellValue> singles =
                Stream.concat(typical.stream(), others.stream()).distinct().toList();
        return column.type().isMultiple() || !separator.isEmpty()
                ? several(column, topic, typical, singles, separator)
                : new Supply(column, topic, typical, singles, extremes);
    }

    private Supply several(
            Column column, Topic topic, List<CellValue> typical, List<CellValue> singles, String separator) {
        Function<List<CellValue>, CellValue> combine = members -> separator.isEmpty()
                ? CellValue.several(members)
                : CellValue.text(members.stream()
                        .map(member -> input.format(column, member))
                        .collect(joining(separator)));
        List<CellValue> groups = new ArrayList<>();
        int start = 0;
        // Each column goes through the sizes from another place, so that their counts can be told apart in a row.
        List<Integer> sizes = new ArrayList<>(GROUP_SIZES);
        Collections.rotate(sizes, -(int) list.columns().stream()
                .takeWhile(own -> !own.name().equals(column.name()))
                .filter(own -> own.type().isMultiple())
                .count());
        for (int size : sizes) {
            groups.add(combine.apply(run(typical, start, size)));
            start += size;
        }
        List<CellValue> candidates = new ArrayList<>(groups);
        IntStream.range(0, singles.size()).forEach(from -> candidates.add(combine.apply(run(singles, from, 3))));
        singles.forEach(single -> candidates.add(combine.apply(List.of(single))));
        IntStream.rangeClosed(2, MAX_MEMBERS).forEach(size -> candidates.add(combine.apply(run(singles, 0, size))));
        return new Supply(column, topic, groups, candidates.stream().distinct().toList(), List.of());
    }

    private static List<CellValue> run(List<CellValue> values, int from, int size) {
        return IntStream.range(0, Math.min(size, values.size()))
                .mapToObj(index -> values.get((from + index) % values.size()))
                .toList();
    }

    private void addNumbers(
            Column column, Topic topic, List<CellValue> typical, List<CellValue> others, List<CellValue> extremes) {
        Clues known = clues.apply(column.name());
        NumberRange range = range(column, topic);
        List<Double> codes = known.figures(Kind.EXACTLY);
        double whole = known.texts(Kind.WHOLE).stream()
                .flatMap(name -> list.column(realName.apply(name)).stream())
                .filter(part -> part.type().shape() == ValueShape.NUMBER
                        && !clues.apply(part.name()).has(Kind.WHOLE))
                .mapToDouble(
                        part -> range(part, topic(part, part.displayName())).high())
                .max()
                .orElse(0);
        List<Double> usual = whole > 0
                ? List.of(whole)
                : codes.size() > 1 && !known.has(Kind.THRESHOLD) && !known.has(Kind.MAXIMUM)
                        ? codes.stream().sorted().toList()
                        : range.spread();
        usual.forEach(number -> typical.add(new CellValue.Amount(number)));
        range.around(known.figures(Kind.THRESHOLD, Kind.EXACTLY))
                .forEach(number -> (range.contains(number) ? others : extremes).add(new CellValue.Amount(number)));
    }

    private NumberRange range(Column column, Topic topic) {
        DoubleSummaryStatistics present = list.rows().stream()
                .map(row -> row.get(column.name()))
                .filter(CellValue.Amount.class::isInstance)
                .mapToDouble(cell -> ((CellValue.Amount) cell).value())
                .summaryStatistics();
        if (present.getMax() > present.getMin()) {
            return new NumberRange(present.getMin(), present.getMax());
        }
        if (column.numbers().percent()) {
            return new NumberRange(0, 1);
        }
        List<String> ends = (column.type() == ColumnType.RATING ? Topic.named("Rating") : topic).values();
        return NumberRange.expectedBy(
                clues.apply(column.name()),
                new NumberRange(Double.parseDouble(ends.get(0)), Double.parseDouble(ends.get(1))));
    }

    /** Whether it is an end of the period that all rows share and lie within, as on a Gantt chart. */
    private static boolean isSpan(Topic topic) {
        return topic.name().matches("Project(Start|End)");
    }

    private static void addDates(Column column, Clues known, List<CellValue> dates) {
        LocalTime time = column.type() == ColumnType.DATE ? LocalTime.MIDNIGHT : LocalTime.of(9, 30);
        Stream<Integer> marks = known.figures(Kind.DAYS_AWAY).stream()
                .filter(days -> Math.abs(days) < 50_000)
                .map(days -> (int) Math.round(days))
                .flatMap(days -> Stream.of(days, days + 1, days - 1, -days, -days - 1, 1 - days));
        Stream.concat(DAYS.stream(), marks)
                .sorted(Comparator.comparingInt(Math::abs))
                .forEach(days -> dates.add(new CellDate.FromToday(days, time)));
        if (column.type() == ColumnType.DATETIME) {
            Stream.of(0, -20, 20, -180, 180, 600).forEach(minutes -> dates.add(new CellDate.FromNow(minutes)));
        }
        known.figures(Kind.INSTANT).stream()
                .filter(millis -> millis > Terms.DAY && millis < 1e14)
                .forEach(millis -> IntStream.of(0, 1, -1)
                        .forEach(days -> dates.add(
                                new CellDate.Exact(Instant.ofEpochMilli((long) (millis + days * Terms.DAY))))));
    }

    /** From "name, street, city, state, country, postal code, latitude, longitude". */
    private static Entity place(String text) {
        List<String> parts = List.of(text.split(", "));
        return Entity.EMPTY
                .with("DisplayName", parts.get(0))
                .with("LocationUri", "https://www.bing.com/maps?q=" + parts.get(2))
                .with(
                        "Address",
                        Entity.EMPTY
                                .with("Street", parts.get(1))
                                .with("City", parts.get(2))
                                .with("State", parts.get(3))
                                .with("CountryOrRegion", parts.get(4))
                                .with("PostalCode", parts.get(5)))
                .with(
                        "Coordinates",
                        Entity.EMPTY
                                .with("Latitude", new CellValue.Amount(Double.parseDouble(parts.get(6))))
                                .with("Longitude", new CellValue.Amount(Double.parseDouble(parts.get(7)))));
    }
}
