package dev.listwright.exchange.outbound;

import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.StorageKeys;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.NamedView;
import dev.listwright.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A site script that creates a list, or brings an existing one up to date. */
final class SiteScriptWriter {
    private static final String SCHEMA =
            "https://developer.microsoft.com/json-schemas/sp/site-design-script-actions.schema.json";

    private SiteScriptWriter() {}

    static String write(Deployment deployment) throws InputException {
        List<Object> steps = new ArrayList<>();
        for (Column column : deployment.definedColumns()) {
            steps.add(action(
                    "addSPFieldXml",
                    Map.of(
                            "schemaXml",
                            deployment
                                    .fieldXml(column, hasSharedHeading(column, deployment))
                                    .toString())));
        }
        Map<String, Object> form = new LinkedHashMap<>();
        for (Formatter formatter : deployment.formatters()) {
            FormatterKind kind = formatter.kind();
            Column column = deployment
                    .list()
                    .column(formatter.slot().column())
                    .orElse(Column.of(formatter.slot().column(), ColumnType.TEXT));
            if (kind == FormatterKind.COLUMN && !hasSharedHeading(column, deployment)) {
                steps.add(action(
                        "setSPFieldCustomFormatter",
                        Map.of("fieldDisplayName", column.displayName(), "formatterJSON", json(formatter))));
            } else if (kind.isForm() && kind != FormatterKind.CONDITION) {
                form.put(StorageKeys.of(kind).get(0), json(formatter));
            }
        }
        for (NamedView view : deployment.namedViews()) {
            steps.add(view(view, deployment));
        }
        if (!form.isEmpty()) {
            steps.add(action("setClientFormCustomFormatter", Map.of("clientFormCustomFormatter", form)));
        }
        Map<String, Object> list = action(
                "createSPList",
                Map.of("listName", deployment.list().title(), "templateType", deployment.isLibrary() ? 101 : 100));
        list.put("subactions", steps);
        return JsonPrinter.print(new TreeMap<>(Map.of("$schema", SCHEMA, "actions", List.of(list))));
    }

    /** A formatter is set by its column's heading, and so goes into the column's XML where that names two. */
    private static boolean hasSharedHeading(Column column, Deployment deployment) {
        return Stream.concat(
                        deployment.list().columns().stream(),
                        Stream.of(BuiltInField.values()).map(BuiltInField::column))
                .anyMatch(other -> !other.name().equals(column.name())
                        && other.displayName().equalsIgnoreCase(column.displayName()));
    }

    private static Object view(NamedView view, Deployment deployment) throws InputException {
        ViewXml xml = deployment.xmlOf(view);
        Map<String, Object> action = action("addSPView", Map.of("name", view.name()));
        action.put("viewFields", JsonPrinter.oneLine(xml.fields()));
        action.put("query", xml.query().inner());
        action.put("rowLimit", 30);
        action.put("isPaged", true);
        action.put("makeDefault", deployment.isDefault(view));
        action.put("replaceViewFields", true);
        Map<String, String> properties = deployment.propertiesOf(view);
        new TreeMap<>(Map.of("ViewType2", "viewType2", "ViewData", "viewDataXml", "ColumnWidth", "columnWidthXml"))
                .forEach((property, key) ->
                        Optional.ofNullable(properties.get(property)).ifPresent(value -> action.put(key, value)));
        Optional<Formatter> formatter = deployment.formatterOf(view);
        if (formatter.isPresent()) {
            action.put("formatterJSON", json(formatter.get()));
        }
        return action;
    }

    /** On one line, since a script may have only 100,000 characters. */
    private static Object json(Formatter formatter) throws InputException {
        return new JsonPrinter.Verbatim(StrictJson.minified(StrictJson.stored(formatter)));
    }

    private static Map<String, Object> action(String verb, Map<String, ?> members) {
        Map<String, Object> action = new LinkedHashMap<>(Map.of("verb", verb));
        action.putAll(new TreeMap<>(members));
        return action;
    }
}
