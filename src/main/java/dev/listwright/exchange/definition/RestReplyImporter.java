package dev.listwright.exchange.definition;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.StoredView;
import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.exchange.caml.XmlElement;
import dev.listwright.json.Json;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.MockList;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A reply of SharePoint's REST interface, in JSON or as the Atom that a browser shows: fields, views, content types, rows,
 * or a list with all of those. The last is also what the browser script gives.
 */
final class RestReplyImporter implements DefinitionImporter {
    private static final int MAX_DEPTH = 6;
    private static final List<String> HOLDERS = List.of(
            "d", "value", "results", "Fields", "Views", "ContentTypes", "ListData", "Row", "ListSchema", "Field");
    /** A field's attribute in XML, and the properties that say the same. */
    private static final Map<String, List<String>> PROPERTIES = Map.of(
            "Name", List.of("InternalName", "RealFieldName"),
            "DisplayName", List.of("Title"),
            "Type", List.of("TypeAsString", "FieldType"),
            "Mult", List.of("AllowMultipleValues"),
            "Percentage", List.of("ShowAsPercentage"),
            "LCID", List.of("CurrencyLocaleId"));

    private enum Entity {
        FIELD,
        VIEW,
        CONTENT_TYPE,
        ROW,
        LIST
    }

    private record Found(Entity entity, Json json) {}

    @Override
    public String label() {
        return "reply from SharePoint";
    }

    @Override
    public boolean recognises(DefinitionSource source) {
        return !entitiesIn(source).isEmpty();
    }

    private static List<Found> entitiesIn(DefinitionSource source) {
        List<Found> found = new ArrayList<>();
        if (source.json() != null) {
            collect(source.json(), "", 0, found);
        } else if (source.xml() != null) {
            source.xml().find("properties").forEach(entry -> collect(asJson(entry), "", 0, found));
        }
        return found;
    }

    private static Json asJson(XmlElement element) {
        if (element.children().isEmpty()) {
            return new Json.Str(element.textExcerpt(), Range.START);
        }
        return element.child("element").isPresent()
                ? new Json.Arr(
                        element.children().stream()
                                .map(RestReplyImporter::asJson)
                                .toList(),
                        Range.START)
                : new Json.Obj(
                        element.children().stream()
                                .map(child -> new Json.Member(child.name(), Range.START, asJson(child)))
                                .toList(),
                        Range.START);
    }

    private static void collect(Json json, String key, int depth, List<Found> found) {
        Predicate<String> has = name -> json.member(name).isPresent();
        if (json instanceof Json.Arr && depth < MAX_DEPTH) {
            json.items().forEach(item -> collect(item, key, depth + 1, found));
        } else if (key.equals("Row") && json instanceof Json.Obj) {
            found.add(new Found(Entity.ROW, json));
        } else if (Stream.of("InternalName", "TypeAsString", "RealFieldName").anyMatch(has)
                || json.string("SchemaXml").orElse("").startsWith("<Field")) {
            found.add(new Found(Entity.FIELD, json));
        } else if (Stream.of("ViewQuery", "ListViewXml", "HtmlSchemaXml", "ViewType2")
                        .anyMatch(has)
                || (has.test("Title") && has.test("CustomFormatter"))) {
            found.add(new Found(Entity.VIEW, json));
        } else if (has.test("ClientFormCustomFormatter")) {
            found.add(new Found(Entity.CONTENT_TYPE, json));
        } else if (depth < MAX_DEPTH) {
            int before = found.size();
            HOLDERS.forEach(holder -> json.get(holder).ifPresent(inner -> collect(inner, holder, depth + 1, found)));
            if (found.size() > before && (has.test("BaseTemplate") || has.test("Title") || has.test("ListTitle"))) {
                found.add(before, new Found(Entity.LIST, json));
            }
        }
    }

    @Override
    public List<StoredList> read(DefinitionSource given) throws InputException {
        // Atom's excerpts have their places in the file already.
        DefinitionSource source = given.xml() == null
                ? given
                : new DefinitionSource(given.document(), Excerpt.at(0, given.document()), null, null);
        List<StoredList> lists = new ArrayList<>();
        for (Found found : entitiesIn(given)) {
            Json json = found.json();
            if (lists.isEmpty() || found.entity() == Entity.LIST) {
                lists.add(new StoredList(MockList.DEFAULT_TITLE));
            }
            StoredList list = lists.get(lists.size() - 1);
            switch (found.entity()) {
                case LIST -> {
                    list.title = json.string("Title")
                            .or(() -> json.string("ListTitle"))
                            .filter(title -> !title.isBlank())
                            .orElse(list.title);
                    list.isLibrary = json.string("BaseType").equals(Optional.of("1"))
                            || json.string("BaseTemplate").equals(Optional.of("101"));
                }
                case FIELD -> addField(json, source, list);
                case VIEW -> addView(json, source, list);
                case CONTENT_TYPE -> addFormLayout(json, source, list);
                case ROW -> list.add(new RestRow(json));
            }
        }
        for (StoredList list : lists) {
            // Every list has an ID, so a reply without it was cut down.
            list.isPartial = !list.fields.containsKey("ID");
        }
        return lists;
    }

    private static void addField(Json json, DefinitionSource source, StoredList list) throws InputException {
        Optional<XmlElement> xml =
                source.xmlIn(json.get("SchemaXml"), list.notes::add).flatMap(top -> top.child("Field"));
        UnaryOperator<String> attribute = key -> xml.map(field -> field.attribute(key))
                .filter(value -> !value.isEmpty() && !key.equals("DisplayName"))
                .or(() -> Stream.concat(PROPERTIES.getOrDefault(key, List.of()).stream(), Stream.of(key))
                        .flatMap(name -> json.string(name).stream())
                        .findFirst())
                .or(() -> json.string("DisplayFormat")
                        .filter(format -> key.equals("Format") && format.equals("0"))
                        .map(format -> "DateOnly"))
                .or(() -> xml.map(field -> field.attribute(key)))
                .orElse("");
        StoredField field = FieldXml.read(
                        attribute,
                        json.get("Choices")
                                .map(RestReplyImporter::strings)
                                .or(() -> xml.map(FieldXml::choicesIn))
                                .orElse(List.of()),
                        key -> json.get(key)
                                .map(source::excerptOf)
                                .or(() -> xml.flatMap(own -> own.attributeExcerpt(key))))
                .orElse(null);
        if (field != null) {
            boolean isSystem = attribute.apply("FromBaseType").equalsIgnoreCase("true")
                    || attribute.apply("Type").equals("Computed")
                    || BuiltInField.named(field.name()).isPresent()
                    || field.name().matches("_(?!x\\p{XDigit}{4}_).*");
            list.add(new StoredField(
                    field.column(),
                    field.typed(),
                    !field.name().equals(MockList.TITLE) && (field.hidden() || isSystem),
                    field.id(),
                    field.formatter(),
                    field.condition()));
        }
    }

    private static List<String> strings(Json collection) {
        Json holder = collection.get("Items").orElse(collection);
        return holder.get("results").orElse(holder).items().stream()
                .flatMap(item -> item.scalar().stream())
                .toList();
    }

    private static void addView(Json json, DefinitionSource source, StoredList list) throws InputException {
        String name = json.string("Title").orElse("");
        if (json.flag("Hidden") || name.isBlank()) {
            list.noteSkipped(
                    "A hidden view was skipped",
                    List.of(name.isBlank() ? json.string("ServerRelativeUrl").orElse("(no name)") : name));
            return;
        }
        Optional<XmlElement> xml = source.xmlIn(
                        json.get("ListViewXml").or(() -> json.get("HtmlSchemaXml")), list.notes::add)
                .flatMap(top -> top.child("View"));
        Function<String, Optional<XmlElement>> part = key -> xml.flatMap(view -> view.child(key))
                .or(() -> source.xmlIn(json.get(key.equals("Query") ? "ViewQuery" : key), list.notes::add));
        list.add(new StoredView(
                ViewXml.read(
                        name,
                        json.string("ViewType2")
                                .or(() -> xml.flatMap(view -> view.child("ViewType2"))
                                        .map(XmlElement::text))
                                .orElse(""),
                        part,
                        list.notes::add),
                xml.map(ViewXml::columnsIn)
                        .or(() -> json.get("ViewFields")
                                .map(fields -> strings(fields).stream()
                                        .map(StoredField::behind)
                                        .toList()))
                        .orElse(List.of()),
                json.flag("DefaultView"),
                json.get("CustomFormatter")
                        .map(stored -> XmlElement.unescape(source.excerptOf(stored)))
                        .or(() -> xml.flatMap(view -> view.child("CustomFormatter"))
                                .map(XmlElement::textExcerpt))
                        .orElse(null)));
    }

    /** A design has one form, which is that of the first content type with a layout. */
    private static void addFormLayout(Json json, DefinitionSource source, StoredList list) {
        json.get("ClientFormCustomFormatter")
                .map(source::excerptOf)
                .filter(layout -> !layout.text().isBlank())
                .ifPresent(layout -> {
                    if (list.formLayout == null) {
                        list.formLayout = layout;
                    } else {
                        list.noteSkipped(
                                "The form of a further content type was skipped",
                                List.of(json.string("Name").orElse("(no name)")));
                    }
                });
    }
}
