package dev.listwright.exchange.definition;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.exchange.caml.XmlElement;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A PnP provisioning template, or a part cut from one: a list, or some columns or views. */
final class PnpTemplateImporter implements DefinitionImporter {
    private static final Pattern TOKEN = Pattern.compile("(?i)\\{(parameter|resource|res|loc|localize):([^{}]*)}");

    @Override
    public String label() {
        return "PnP provisioning template";
    }

    @Override
    public boolean recognises(DefinitionSource source) {
        XmlElement xml = source.xml();
        return xml != null
                && Stream.of("ProvisioningTemplate", "ListInstance", "Field", "View")
                        .anyMatch(name -> !xml.find(name).isEmpty());
    }

    @Override
    public List<StoredList> read(DefinitionSource source) throws InputException {
        Template template = new Template(requireNonNull(source.xml()));
        List<StoredList> lists = new ArrayList<>();
        for (XmlElement instance : template.top.find("ListInstance")) {
            lists.add(template.list(instance));
        }
        return lists.isEmpty() ? template.looseParts() : lists;
    }

    /** What the lists of one file share. */
    private static final class Template {
        private final XmlElement top;
        private final Map<String, String> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final List<StoredField> siteFields;
        private final List<XmlElement> contentTypes;
        private final List<String> includes;

        Template(XmlElement top) {
            this.top = top;
            top.find("Parameter")
                    .forEach(parameter -> parameters.putIfAbsent(parameter.attribute("Key"), parameter.text()));
            siteFields = top.find("SiteFields").stream()
                    .flatMap(holder -> fieldsIn(holder).stream())
                    .toList();
            contentTypes = top.find("ContentType");
            includes = top.find("include").stream()
                    .map(include -> include.attribute("href"))
                    .toList();
        }

        private List<StoredField> fieldsIn(XmlElement holder) {
            return holder.find("Field").stream()
                    .flatMap(field -> FieldXml.read(field).stream())
                    .map(field -> field.withColumn(field.column()
                            .withDisplayName(plain(field.column().displayName()))
                            .withChoices(field.column().choices().stream()
                                    .map(this::plain)
                                    .toList())))
                    .toList();
        }

        /** A parameter's value; and for a resource, which is in another file, the telling part of its key. */
        private String plain(String text) {
            return TOKEN.matcher(text)
                    .replaceAll(token -> Matcher.quoteReplacement(
                            token.group(1).equalsIgnoreCase("parameter")
                                    ? parameters.getOrDefault(token.group(2), token.group(2))
                                    : token.group(2)
                                            .replaceFirst("(?i)_(Title|DisplayName|Name)$", "")
                                            .replaceFirst(".*_(?=.)", "")
                                            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")));
        }

        private StoredList start(String title, XmlElement holder) throws InputException {
            StoredList list = new StoredList(title.isBlank() ? MockList.DEFAULT_TITLE : title);
            list.noteSkipped("Other files that it includes were not read", includes);
            list.isPartial = !includes.isEmpty();
            for (XmlElement view : holder.find("View")) {
                String name = plain(view.attribute("DisplayName"));
                if (view.isOn("Hidden")) {
                    list.noteSkipped(
                            "A hidden view was skipped", List.of(name.isBlank() ? view.attribute("Url") : name));
                } else {
                    list.add(ViewXml.read(
                            view, name.isBlank() ? "View " + (list.views.size() + 1) : name, list.notes::add));
                }
            }
            return list;
        }

        List<StoredList> looseParts() throws InputException {
            StoredList list = start("", top);
            for (StoredField field : fieldsIn(top)) {
                list.add(field);
            }
            list.isPartial = true;
            return list.fields.isEmpty() && list.views.isEmpty() ? List.of() : List.of(list);
        }

        StoredList list(XmlElement instance) throws InputException {
            StoredList list = start(plain(instance.attribute("Title")), instance);
            list.isLibrary = instance.attribute("TemplateType").matches("101|109|115|119|700|850|851");
            // Lists of other kinds, such as tasks and events, come with columns of their own.
            list.isPartial |= !instance.attribute("TemplateType").matches("100|101|");
            for (XmlElement binding : instance.find("ContentTypeBinding")) {
                bind(binding.attribute("ContentTypeID"), list);
            }
            for (XmlElement holder : instance.children("Fields")) {
                for (StoredField field : fieldsIn(holder)) {
                    list.add(field);
                }
            }
            refer(instance, list);
            for (StoredField field : siteFields) {
                if (list.views.stream().anyMatch(view -> view.columns().contains(field.name()))) {
                    list.fields.putIfAbsent(field.name(), field);
                }
            }
            list.noteSkipped(
                    "Site columns that have a formatter, and that this list does not use, were skipped",
                    siteFields.stream()
                            .filter(field -> field.formatter() != null && !list.fields.containsKey(field.name()))
                            .map(StoredField::name)
                            .toList());
            for (XmlElement row : instance.find("DataRow")) {
                list.add(new TemplateRow(row.children("DataValue").stream()
                        .collect(toMap(
                                value -> value.attribute("FieldName"),
                                value -> plain(value.text()),
                                (first, last) -> last,
                                LinkedHashMap::new))));
            }
            list.noteSkipped(
                    "Folders were skipped",
                    instance.find("Folder").stream()
                            .map(folder -> folder.attribute("Name"))
                            .toList());
            return list;
        }

        /** A content type has the columns of those whose ID its own starts with. */
        private void bind(String id, StoredList list) throws InputException {
            String wanted = id.toUpperCase(Locale.ROOT);
            List<XmlElement> types = contentTypes.stream()
                    .filter(type -> !type.attribute("ID").isEmpty()
                            && wanted.startsWith(type.attribute("ID").toUpperCase(Locale.ROOT)))
                    .toList();
            for (XmlElement type : types) {
                refer(type, list);
            }
            list.isPartial |= !wanted.matches("0X01(01|20)?")
                    && types.stream().noneMatch(type -> type.attribute("ID").equalsIgnoreCase(id));
        }

        private void refer(XmlElement owner, StoredList list) throws InputException {
            for (XmlElement reference : owner.child("FieldRefs")
                    .map(all -> all.children("FieldRef"))
                    .orElse(List.of())) {
                String id = FieldXml.plainId(reference.attribute("ID"));
                String name = FieldXml.builtInNamed(id).orElse(reference.attribute("Name"));
                Optional<StoredField> known = siteFields.stream()
                        .filter(field -> field.name().equals(name)
                                || (!id.isEmpty() && field.id().equals(id)))
                        .findFirst();
                if (reference.isOn("Remove") || (known.isEmpty() && name.isBlank())) {
                    continue;
                }
                StoredField field = known.orElseGet(() -> new StoredField(
                        BuiltInField.named(name).map(BuiltInField::column).orElse(Column.of(name, ColumnType.TEXT)),
                        BuiltInField.named(name).isPresent(),
                        !name.equals(MockList.TITLE)
                                && (name.startsWith("_")
                                        || BuiltInField.named(name).isPresent()
                                        || reference.isOn("Hidden")),
                        id,
                        null,
                        null));
                String shown = reference.attribute("DisplayName");
                field = list.fields.getOrDefault(field.name(), field);
                list.add(
                        shown.isBlank() || shown.startsWith("{")
                                ? field
                                : field.withColumn(field.column().withDisplayName(shown)));
            }
        }
    }
}
