package dev.listwright.exchange.definition;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.ValueShape;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A row of {@code RenderListDataAsStream}. A column's key holds what is shown, and keys beside it the plain value. */
record RestRow(Json row) implements StoredValues {
    @Override
    public int id() {
        return row.string("ID")
                .filter(id -> id.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .orElse(0);
    }

    @Override
    public Set<String> names() {
        return row.members().stream().map(Json.Member::name).collect(toCollection(LinkedHashSet::new));
    }

    @Override
    public CellValue valueIn(Column column, CellInput input) {
        String name = column.name();
        boolean isPlain = Set.of(ValueShape.NUMBER, ValueShape.DATE, ValueShape.BOOLEAN, ValueShape.APPROVAL)
                .contains(column.type().shape());
        Json value = Stream.of(name + ".value", name + ".")
                .flatMap(key -> row.get(key).stream())
                .filter(plain -> isPlain
                        && plain.scalar().filter(text -> !text.isEmpty()).isPresent())
                .findFirst()
                .or(() -> row.get(name))
                .orElse(null);
        if (value == null) {
            return CellValue.blank();
        }
        List<CellValue> members = (value instanceof Json.Arr ? value.items() : List.of(value))
                .stream().map(member -> single(column, member, input)).toList();
        if (column.type().isMultiple()) {
            return CellValue.several(members);
        }
        return members.size() > 1 && column.type().shape() == ValueShape.TEXT
                ? CellValue.text(members.stream()
                        .map(member -> input.format(column, member))
                        .collect(joining(";")))
                : members.stream().findFirst().orElse(CellValue.blank());
    }

    private CellValue single(Column column, Json value, CellInput input) {
        ValueShape shape = column.type().shape();
        String text = value.scalar().orElse("");
        Json object = shape.isEntity() && text.startsWith("{")
                ? JsonDocument.read(text).root()
                : value;
        if (object instanceof Json.Obj) {
            return shape.isEntity()
                    ? entity(object, shape)
                    : CellValue.text(Stream.of("Label", "lookupValue", "title")
                            .flatMap(key -> object.string(key).stream())
                            .findFirst()
                            .orElse(""));
        }
        if (shape == ValueShape.HYPERLINK && !text.isEmpty()) {
            return CellValue.Entity.EMPTY
                    .with("url", text)
                    .with("desc", row.string(column.name() + ".desc").orElse(""));
        }
        return input.parseOne(column.withNumbers(NumberStyle.PLAIN), text);
    }

    /** Without what formatters cannot read, which may be personal too. */
    private static CellValue entity(Json object, ValueShape shape) {
        return CellValue.Entity.read(new Json.Obj(
                object.members().stream()
                        .filter(member -> shape.properties().stream()
                                .anyMatch(path -> (path + ".").startsWith(member.name() + ".")))
                        .toList(),
                object.range()));
    }
}
