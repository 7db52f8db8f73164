package dev.listwright.ui.page;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.listwright.io.Resource;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.page.PageCommand;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The script that runs in the preview, put together from its parts. It decides nothing about formatters, and no text from
 * a formatter or a list ever reaches it as code.
 */
final class PageScript {
    private static final List<String> PARTS =
            List.of("anchors", "boxes", "callouts", "chunks", "columns", "fields", "patch", "pointer");

    private PageScript() {}

    static String text() {
        return "(function () {\n"
                + constants(
                        "PageCommand",
                        Stream.of(PageCommand.values()).collect(toMap(PageCommand::name, PageCommand::name)))
                + constants(
                        "ColumnWidth",
                        Map.of(
                                "FIT",
                                ViewSettings.FIT,
                                "NARROWEST",
                                ViewSettings.NARROWEST,
                                "WIDEST",
                                ViewSettings.WIDEST))
                + PARTS.stream()
                        .map(part -> new Resource("ui/preview/" + part + ".js").text())
                        .collect(joining("\n"))
                + "})();";
    }

    private static String constants(String name, Map<String, ?> values) {
        return "const " + name + " = " + JsonPrinter.print(values) + ";\n";
    }
}
