package dev.listwright.list;

import dev.listwright.json.Json;
import dev.listwright.json.JsonPrinter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a cell holds. */
public sealed interface CellValue
        permits CellValue.Blank,
                CellValue.Text,
                CellValue.Amount,
                CellValue.Flag,
                CellValue.Entity,
                CellValue.Several,
                CellValue.Misfit,
                CellDate {
    static CellValue blank() {
        return Blank.INSTANCE;
    }

    static CellValue text(String text) {
        return text.isEmpty() ? blank() : new Text(text);
    }

    static CellValue several(List<? extends CellValue> members) {
        List<CellValue> filled = members.stream()
                .filter(member -> !member.isBlank())
                .map(CellValue.class::cast)
                .toList();
        return filled.isEmpty() ? blank() : new Several(filled);
    }

    default boolean isBlank() {
        return this instanceof Blank;
    }

    /** The members of a multi-value cell; none for a blank, and otherwise the value itself. */
    default List<CellValue> members() {
        return isBlank() ? List.of() : List.of(this);
    }

    /** No value. */
    record Blank() implements CellValue {
        private static final Blank INSTANCE = new Blank();
    }

    /** Text or a choice. */
    record Text(String value) implements CellValue {}

    /** A number, or the code of an approval status. */
    record Amount(double value) implements CellValue {}

    /** Yes or no. */
    record Flag(boolean value) implements CellValue {}

    /** The values of a multi-value column. */
    record Several(List<CellValue> members) implements CellValue {}

    /** Text that does not fit the column's type. It is kept, so that nothing typed or imported is lost. */
    record Misfit(String text) implements CellValue {}

    /** A person, lookup, hyperlink, image or location: properties by the names that formatters use. */
    record Entity(Map<String, CellValue> properties) implements CellValue {
        public static final Entity EMPTY = new Entity(Map.of());

        /** From an object as a list file holds it; blank if it has no properties. */
        public static CellValue read(Json json) {
            return ListReader.entity(json, 0);
        }

        /** The object for {@link JsonPrinter}, as a list file holds it. */
        public Object toData() {
            return ListWriter.cell(this);
        }

        public CellValue get(String property) {
            return properties.getOrDefault(property, blank());
        }

        public String text(String property) {
            return get(property) instanceof Text text ? text.value() : "";
        }

        public Entity with(String property, String text) {
            return with(property, CellValue.text(text));
        }

        public Entity with(String property, CellValue value) {
            Map<String, CellValue> changed = new LinkedHashMap<>(properties);
            changed.compute(property, (name, old) -> value.isBlank() ? null : value);
            return new Entity(Collections.unmodifiableMap(changed));
        }
    }
}
