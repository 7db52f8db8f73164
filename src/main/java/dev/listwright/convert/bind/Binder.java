package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one box of a mockup's items, with columns in the place of its values. Each value gets the column that the user
 * chose, else the list's that fits it, else a new one.
 */
public final class Binder {
    private static final int MAX_KEY = 40;

    private final ListView view;
    private final BindChoices choices;
    private final ConversionNotes notes;
    private final NewColumns columns;
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<String, Integer> keys = new HashMap<>();
    private final List<Bound> bound = new ArrayList<>();
    private final List<Column> free;
    /** A person has one picture, one pair of initials and one address. */
    private final Set<List<String>> served = new HashSet<>();

    /** A field with its column. */
    record Bound(Field field, Column column) {}

    /** @param placeholders the columns that the mockup names itself, which new ones keep clear of */
    public Binder(ListView view, BindChoices choices, Set<String> placeholders, ConversionNotes notes) {
        this.view = view;
        this.choices = choices;
        this.notes = notes;
        columns = new NewColumns(view);
        placeholders.forEach(columns::reserve);
        free = view.list().columns().stream()
                .filter(column -> !placeholders.contains(column.name()))
                .toList();
    }

    public List<Binding> bindings() {
        return List.copyOf(bindings);
    }

    /** The list, with the columns and rows that the bindings need. */
    public MockList list() {
        return columns.list();
    }

    public Box bind(List<Box> items) {
        TemplateBox root = TemplateBox.of(items, notes);
        ButtonActions.assign(root.box(), notes);
        List<Field> fields = new ArrayList<>(FieldFinder.find(root));
        List<Field> bars = Bars.find(root).stream()
                .filter(bar -> bar.varies() || items.size() == 1)
                .limit(fields.size() + 10L)
                .toList();
        bars.stream()
                .filter(bar -> fields.stream().noneMatch(figure -> Bars.shows(bar, figure)))
                .toList()
                .forEach(fields::add);
        List<Field> people =
                fields.stream().filter(field -> field.kind() == TextKind.PERSON).toList();
        List<Field> followers = fields.stream()
                .filter(field -> people.stream().anyMatch(person -> follows(field, person)))
                .toList();
        fields.removeIf(followers::contains);
        bindAll(fields);
        bindAll(followers.stream().filter(field -> !bindToPerson(field)).toList());
        bars.forEach(this::bindBar);
        if (items.size() > 1) {
            new ItemRules(bound, columns, notes).apply(root);
        }
        return root.box();
    }

    private static boolean follows(Field field, Field person) {
        return Avatars.shows(field, person)
                || (field.kind() == TextKind.EMAIL && field.part().distanceTo(person.part()) <= 7);
    }

    private void bindAll(List<Field> fields) {
        List<Column> unused = free.stream()
                .filter(column ->
                        bound.stream().noneMatch(other -> other.column().equals(column)))
                .filter(column -> !choices.columns().containsValue(column.name())
                        && !choices.columns().containsValue(column.displayName()))
                .toList();
        List<String> ownKeys = fields.stream().map(this::keyOf).toList();
        Map<Field, Column> matched = ColumnMatcher.match(
                IntStream.range(0, fields.size())
                        .filter(index -> !choices.columns().containsKey(ownKeys.get(index)))
                        .mapToObj(fields::get)
                        .toList(),
                unused,
                view,
                choices.field());
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            String name = choices.columns().get(ownKeys.get(index));
            Optional<Column> twin = twinOf(field);
            Column proposed = twin.orElseGet(() -> columns.propose(field));
            Column column = (name == null
                            ? unasked(field, twin.or(() -> Optional.ofNullable(matched.get(field))), proposed)
                            : chosen(name.strip(), proposed))
                    .orElse(null);
            bindings.add(new Binding(ownKeys.get(index), field.part().box().origin(), column, proposed));
            if (column != null) {
                columns.fill(column, field);
                bound.add(new Bound(field, column));
                write(field, column);
            }
        }
    }

    /** The column of an earlier field that shows the same. */
    private Optional<Column> twinOf(Field field) {
        return bound.stream()
                .filter(other -> other.field().values().equals(field.values())
                        && (field.varies()
                                || (other.field().kind() == field.kind()
                                        && field.kind() != TextKind.NUMBER
                                        && field.hints().isEmpty())))
                .map(Bound::column)
                .findFirst();
    }

    /** The column that the user named, which is made if there is none. */
    private Optional<Column> chosen(String name, Column proposed) {
        return name.isEmpty()
                ? Optional.empty()
                : Stream.of(view.list().columns().stream(), bound.stream().map(Bound::column), Stream.of(proposed))
                        .flatMap(Function.identity())
                        .filter(column -> column.name().equalsIgnoreCase(name)
                                || column.displayName().equalsIgnoreCase(name))
                        .findFirst()
                        .or(() -> Optional.of(columns.named(List.of(name), proposed.type())
                                .withChoices(proposed.choices())
                                .withNumbers(proposed.numbers())));
    }

    /** A list that has columns of its own is not given new ones unasked, but for what differs between items. */
    private Optional<Column> unasked(Field field, Optional<Column> matched, Column proposed) {
        boolean differs = field.part().itemCount() > 1;
        if (!differs && !choices.acceptsAll()) {
            return Optional.empty();
        }
        return matched.or(() -> Optional.of(proposed)
                .filter(column -> differs || view.list().columns().size() <= 1));
    }

    private String keyOf(Field field) {
        String text = field.kind() == TextKind.PICTURE
                ? "picture"
                : field.kind() == TextKind.LINK
                        ? "link"
                        : field.isText() ? field.sample().value().replaceAll("\\s+", " ") : "bar";
        String key = text.length() > MAX_KEY
                ? text.substring(
                                0, text.offsetByCodePoints(0, Math.min(MAX_KEY, text.codePointCount(0, text.length()))))
                        .strip()
                : text;
        int count = keys.merge(key, 1, Integer::sum);
        return count == 1 ? key : key + " (" + count + ")";
    }

    private static void write(Field field, Column column) {
        Box box = field.part().box();
        ValueShape shape = column.type().shape();
        if (field.kind() == TextKind.PICTURE && shape == ValueShape.PERSON) {
            Avatars.bind(field, column);
        } else if (field.kind() == TextKind.PICTURE) {
            box.formulas()
                    .put(
                            "src",
                            shape == ValueShape.IMAGE
                                    ? "=getThumbnailImage([$" + column.name() + "], 800, 800)"
                                    : "[$" + column.name() + "]");
            box.attributes().put("alt", "");
        } else if (field.kind() == TextKind.LINK) {
            box.formulas().put("href", "[$" + column.name() + "]");
        } else if (field.isText()) {
            boolean lacksSign = field.kind() == TextKind.PERCENT
                    && shape == ValueShape.NUMBER
                    && !column.numbers().percent();
            boolean isFormatted = shape == ValueShape.NUMBER
                    && (column.type() == ColumnType.CURRENCY
                            || column.numbers().percent()
                            || field.values().stream().anyMatch(value -> value.matches(".*[.,].*")));
            String path = isFormatted
                    ? ".displayValue"
                    : field.kind() == TextKind.EMAIL && shape == ValueShape.PERSON ? ".email" : "";
            box.setText(field.around(TextValue::before) + "{{" + column.name() + path + "}}" + (lacksSign ? "%" : "")
                    + field.around(TextValue::after));
            if (field.kind() == TextKind.EMAIL) {
                field.part()
                        .parent()
                        .map(TemplateBox::box)
                        .filter(link ->
                                link.attributes().getOrDefault("href", "").startsWith("mailto:"))
                        .ifPresent(link -> link.formulas().put("href", "='mailto:' + [$" + column.name() + path + "]"));
            }
        }
    }

    /** Whether the avatar or the address went with a person column. */
    private boolean bindToPerson(Field field) {
        Optional<Column> person = bound.stream()
                .filter(other -> other.field().kind() == TextKind.PERSON
                        && other.column().type().shape() == ValueShape.PERSON
                        && follows(field, other.field()))
                .min(Comparator.comparingInt(other -> other.field().part().distanceTo(field.part())))
                .filter(other ->
                        served.add(List.of(other.column().name(), field.kind().name())))
                .map(Bound::column);
        person.ifPresent(column -> {
            if (field.kind() == TextKind.EMAIL) {
                columns.addEmails(column, field);
                write(field, column);
            } else {
                Avatars.bind(field, column);
            }
        });
        return person.isPresent();
    }

    private void bindBar(Field bar) {
        bound.stream()
                .filter(figure ->
                        figure.column().type().shape() == ValueShape.NUMBER && Bars.shows(bar, figure.field()))
                .min(Comparator.comparingInt(figure -> figure.field().part().distanceTo(bar.part())))
                .ifPresent(figure -> Bars.bind(
                        bar, figure.column(), figure.column().numbers().percent() ? 1 : Bars.wholeOf(figure.field())));
    }
}
