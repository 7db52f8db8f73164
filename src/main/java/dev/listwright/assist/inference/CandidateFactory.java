package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Value;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the supply of values for each column of one list. */
final class CandidateFactory {
    private static final Pattern LOWER = Pattern.compile("\\b(min|minimum|low|lower|lowest)\\b|\\bfrom$");
    private static final Pattern UPPER = Pattern.compile("\\b(max|maximum|high|higher|upper|highest)\\b|\\bto$");

    private final MockList list;
    private final Function<String, ColumnClues> clues;
    private final UnaryOperator<String> realName;
    private final CellInput input;
    private final Map<String, Integer> uses = new HashMap<>();
    private final boolean hasSpan;

    /** @param list the columns, and any rows whose numbers show the scale in use */
    CandidateFactory(MockList list, Function<String, ColumnClues> clues, UnaryOperator<String> realName) {
        this.list = list;
        this.clues = clues;
        this.realName = realName;
        input = new CellInput(list, Regional.US);
        hasSpan = list.columns().stream()
                .anyMatch(column -> column.type().shape() == ValueShape.DATE
                        && DateValues.isSpan(topic(column, column.displayName())));
    }

    /** For a column whose settings stand. */
    CandidateValues supply(Column column) {
        return supply(column, column.displayName());
    }

    /** For a new column, which also gets its choices and its number style here. */
    CandidateValues supplyNew(Column column, String hint) {
        ColumnTopic topic = topic(column, hint);
        Column settled = column;
        if (column.type().hasChoices()) {
            settled = column.withChoices(TextValues.typical(column, topic, clues.apply(column.name())));
        } else if (column.type() == ColumnType.NUMBER && range(column, topic).isFraction()) {
            settled = column.withNumbers(NumberStyle.PERCENT);
        } else if (column.type() == ColumnType.NUMBER) {
            settled = column.withNumbers(NumberStyle.PLAIN.withSeparator(
                    topic.separatesThousands() && !range(column, topic).isYears()));
        }
        return supply(settled, hint);
    }

    private ColumnTopic topic(Column column, String hint) {
        ColumnClues known = clues.apply(column.name());
        if (column.name().equals(ExpressionPlace.FILE_NAME)) {
            if (known.texts(Kind.TOPIC).contains("Folders")) {
                return ColumnTopic.named("Folders");
            }
            return ColumnTopic.named(known.reads("thumbnail") && !known.has(Kind.EQUALS) ? "Photos" : "File");
        }
        if (column.name().equals(MockList.TITLE)
                && column.type().shape() == ValueShape.TEXT
                && !known.has(Kind.TOPIC)) {
            return known.has(Kind.ROOM) ? ColumnTopic.named("Item") : ColumnTopic.ofItems(list.columnNames());
        }
        return TopicGuess.of(column.type(), hint, known)
                .map(topic -> inThisList(topic, column, hint))
                .orElseGet(() -> ColumnTopic.neutral(column.displayName(), column.type()));
    }

    /** Some topics turn on the other columns, or have a narrower kind that the name points to. */
    private ColumnTopic inThisList(ColumnTopic topic, Column column, String hint) {
        if (topic.name().equals("Status")
                && column.name().equalsIgnoreCase("State")
                && list.columnNames().stream().anyMatch(name -> name.matches("(?i).*(city|country|zip).*"))) {
            return ColumnTopic.named("Province");
        }
        ColumnClues known = clues.apply(column.name());
        if (topic.name().equals("Colour") && known.hasDirect(Kind.SHOWN) && !known.has(Kind.TOPIC)) {
            return ColumnTopic.named("ColourName");
        }
        if (!topic.name().equals("Picture")) {
            return topic;
        }
        return ColumnTopic.suggestedBy(hint, narrower -> narrower.name().matches("Portrait|FlagPicture"))
                .orElse(
                        ColumnTopic.ofItems(list.columnNames()).name().equals("People")
                                ? ColumnTopic.named("Portrait")
                                : topic);
    }

    private CandidateValues supply(Column column, String hint) {
        ColumnClues known = clues.apply(column.name());
        ColumnTopic topic = topic(column, hint);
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
                if (known.direct().anyMatch(Clue::isNumeric)
                        && (column.type() == ColumnType.CALCULATED
                                || (column.type() == ColumnType.TEXT && known.has(Kind.SEPARATOR)))) {
                    texts = NumberRange.expectedBy(known, new NumberRange(0, 100)).spread().stream()
                            .map(number -> Value.of(number).text(FormatterClues.CONTEXT))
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
                if (column.type().shape() == ValueShape.DATE && !DateValues.isSpan(topic)) {
                    if (known.has(Kind.YEARLY) && !hasSpan) {
                        typical.replaceAll(DateValues::overMonths);
                    }
                    typical.removeIf(date -> hasSpan
                            && known.has(Kind.PART)
                            && DateValues.isOutsideSpan(date)
                            && !topic.name().equals("Birthday"));
                    others.addAll(DateValues.sought(column, known, hasSpan));
                }
                if (column.type() == ColumnType.HYPERLINK) {
                    known.texts(Kind.CONTAINS)
                            .forEach(text -> others.add(Entity.EMPTY.with("url", "https://contoso.com/" + text)));
                }
            }
        }
        // Columns of one topic, such as Value1 and Value2, should not repeat each other.
        int earlier = uses.merge(
                        (topic.name().equals("Score") ? topicOfPeer(column).orElse(topic) : topic).name(),
                        1,
                        Integer::sum)
                - 1;
        if (column.type().shape() != ValueShape.DATE || topic.name().equals("Date")) {
            Collections.rotate(typical, -earlier);
        }
        String separator = column.type().shape() == ValueShape.TEXT
                        && !column.type().hasChoices()
                        && !column.name().equals(ExpressionPlace.FILE_NAME)
                        && !known.has(Kind.FIELD)
                ? known.texts(Kind.SEPARATOR).stream().findFirst().orElse("")
                : "";
        CandidateValues singles = new CandidateValues(
                column,
                topic,
                typical,
                Stream.concat(typical.stream(), others.stream()).distinct().toList(),
                extremes);
        if (!column.type().isMultiple() && separator.isEmpty()) {
            return singles;
        }
        long turn = list.columns().stream()
                .takeWhile(own -> !own.name().equals(column.name()))
                .filter(own -> own.type().isMultiple())
                .count();
        return new MultiValues(column, separator, input).from(singles, (int) turn);
    }

    private void addNumbers(
            Column column,
            ColumnTopic topic,
            List<CellValue> typical,
            List<CellValue> others,
            List<CellValue> extremes) {
        ColumnClues known = clues.apply(column.name());
        NumberRange range = range(column, topic);
        List<Double> codes = known.figures(Kind.EXACTLY);
        double whole = known.texts(Kind.WHOLE).stream()
                .flatMap(name -> list.column(realName.apply(name)).stream())
                .filter(part -> !clues.apply(part.name()).has(Kind.WHOLE))
                .mapToDouble(this::extent)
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

    /** How large a whole must be to hold the column's values: for dates, in days. */
    private double extent(Column part) {
        if (part.type().shape() == ValueShape.DATE) {
            return DateValues.DAYS_OF_SPAN;
        }
        return part.type().shape() == ValueShape.NUMBER
                ? range(part, topic(part, part.displayName())).high()
                : 0;
    }

    /** Numbers that are compared with each other are of one size. */
    private Optional<ColumnTopic> topicOfPeer(Column column) {
        return clues.apply(column.name()).texts(Kind.PEER).stream()
                .flatMap(name -> list.column(realName.apply(name)).stream())
                .filter(peer -> peer.type().shape() == ValueShape.NUMBER)
                .map(peer -> topic(peer, peer.displayName()))
                .findFirst();
    }

    private NumberRange range(Column column, ColumnTopic topic) {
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
        return NumberRange.expectedBy(
                clues.apply(column.name()),
                asBound(
                        column,
                        (column.type() == ColumnType.RATING
                                        ? ColumnTopic.named("Rating")
                                        : topicOfPeer(column)
                                                .filter(peer -> topic.name().equals("Score"))
                                                .orElse(topic))
                                .range()));
    }

    /** Of a pair such as "Salary from" and "Salary to", each has its own half of the range. */
    private NumberRange asBound(Column column, NumberRange usual) {
        BiPredicate<Pattern, Column> names = (bound, own) -> own.type().shape() == ValueShape.NUMBER
                && bound.matcher(NameWords.of(own.displayName())).find();
        double middle = Math.floor((usual.low() + usual.high()) / 2);
        if (names.test(LOWER, column) && list.columns().stream().anyMatch(other -> names.test(UPPER, other))) {
            return new NumberRange(usual.low(), middle);
        }
        return names.test(UPPER, column) && list.columns().stream().anyMatch(other -> names.test(LOWER, other))
                ? new NumberRange(middle, usual.high())
                : usual;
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
