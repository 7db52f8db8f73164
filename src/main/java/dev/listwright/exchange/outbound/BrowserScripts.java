package dev.listwright.exchange.outbound;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.StorageKeys;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Column;
import dev.listwright.list.NamedView;
import dev.listwright.list.ViewType;
import dev.listwright.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The scripts that run in the browser's console on a list's page, for those who may not register an app. */
public final class BrowserScripts {
    public static final int MOST_ROWS = 200;

    private BrowserScripts() {}

    /** Reads the list, in a form that {@link DefinitionFile} takes. */
    public static String reading(boolean withRows) {
        return fill("browser-read.js", "rows", String.valueOf(withRows ? MOST_ROWS : 0));
    }

    static String applying(Deployment deployment) throws InputException {
        List<Object> create = new ArrayList<>();
        for (Column column : deployment.ownColumns()) {
            create.add(JsonPrinter.oneLine(entry(
                    "column",
                    column.name(),
                    Map.of(
                            "xml",
                            FieldXml.write(column, deployment.list().title()).toString()))));
        }
        for (NamedView view : deployment.namedViews()) {
            ViewXml xml = deployment.xmlOf(view);
            create.add(JsonPrinter.oneLine(entry(
                    "view",
                    view.name(),
                    Map.of(
                            "fields",
                            xml.fields(),
                            "query",
                            xml.query().inner(),
                            "settings",
                            deployment.propertiesOf(view)))));
        }
        List<Object> changes = new ArrayList<>();
        Map<String, String> formParts = new LinkedHashMap<>();
        for (Formatter formatter : deployment.formatters()) {
            FormatterKind kind = formatter.kind();
            if (kind == FormatterKind.CONDITION) {
                changes.add(entry(
                        "column",
                        formatter.slot().column(),
                        Map.of(
                                "values",
                                Map.of(
                                        "ClientValidationFormula",
                                        formatter.text().strip()))));
            } else if (kind.isForm()) {
                formParts.put(StorageKeys.of(kind).get(0), StrictJson.minified(StrictJson.stored(formatter)));
            } else {
                changes.add(change(formatter, deployment));
            }
        }
        if (!formParts.isEmpty()) {
            changes.add(entry("form", "of the list", Map.of("parts", formParts)));
        }
        String plan = JsonPrinter.print(new TreeMap<>(Map.of("create", create, "changes", changes)));
        return fill("browser-apply.js", "plan", StrictJson.escape(plan.strip(), c -> c == '<'));
    }

    private static Object change(Formatter formatter, Deployment deployment) throws InputException {
        NamedView view = formatter.kind().isView() ? deployment.viewOf(formatter) : null;
        Map<String, String> values = new LinkedHashMap<>();
        if (view != null && view.type() != ViewType.LIST) {
            values.put("ViewType2", ViewXml.viewType2(view.type()));
        }
        values.put("CustomFormatter", StrictJson.minified(StrictJson.stored(formatter)));
        return entry(
                view == null ? "column" : "view",
                view == null ? formatter.slot().column() : view.name(),
                Map.of("values", values));
    }

    private static Map<String, Object> entry(String on, String name, Map<String, ?> more) {
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("on", on));
        entry.put("name", name);
        entry.putAll(new TreeMap<>(more));
        return entry;
    }

    private static String fill(String resource, String placeholder, String value) {
        return ScriptTemplate.fill(
                ScriptTemplate.read(resource),
                Map.of("site", ScriptTemplate.read("browser-site.js"), placeholder, value));
    }
}
