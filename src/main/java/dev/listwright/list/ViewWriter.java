package dev.listwright.list;

import static dev.listwright.list.ListWriter.putUnless;

import dev.listwright.json.JsonPrinter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Turns views into the data of a file, without what merely repeats a default. */
final class ViewWriter {
    private ViewWriter() {}

    static Map<String, Object> named(NamedView view) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("name", view.name());
        data.put("type", view.type().key());
        data.putAll(settings(view.settings().withCompact(false).withLibrary(false)));
        return data;
    }

    static Map<String, Object> settings(ViewSettings view) {
        Map<String, Object> data = new LinkedHashMap<>();
        putUnless(data, "order", view.order(), List.of());
        putUnless(data, "hidden", view.hidden().stream().sorted().toList(), List.of());
        putUnless(
                data,
                "sort",
                view.sort().stream()
                        .map(key -> key.descending()
                                ? JsonPrinter.oneLine(new TreeMap<>(Map.of("field", key.column(), "descending", true))
                                        .descendingMap())
                                : key.column())
                        .toList(),
                List.of());
        putUnless(data, "filter", filter(view.filter()), filter(ViewFilter.NONE));
        putUnless(data, "groupBy", view.groupBy(), List.of());
        Map<String, String> totals = new TreeMap<>();
        view.totals().forEach((name, total) -> totals.put(name, total.name().toLowerCase(Locale.ROOT)));
        putUnless(data, "totals", totals, Map.of());
        Map<String, Object> widths = new TreeMap<>();
        view.widths().forEach((name, width) -> widths.put(name, width == ViewSettings.FIT ? "fit" : width));
        putUnless(data, "widths", widths, Map.of());
        putUnless(data, "compact", view.compact(), false);
        putUnless(data, "library", view.library(), false);
        return data;
    }

    private static Object filter(ViewFilter filter) {
        if (filter instanceof ViewFilter.Condition condition) {
            Map<String, Object> data = new LinkedHashMap<>(Map.of("field", condition.column()));
            data.put("test", condition.test().key());
            putUnless(data, "value", condition.value(), "");
            return JsonPrinter.oneLine(data);
        }
        ViewFilter.Group group = (ViewFilter.Group) filter;
        return Map.of(
                group.any() ? "any" : "all",
                group.parts().stream().map(ViewWriter::filter).toList());
    }
}
