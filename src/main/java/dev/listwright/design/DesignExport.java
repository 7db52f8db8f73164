package dev.listwright.design;

import dev.listwright.exchange.outbound.Deployment;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A design's formatters in a form that SharePoint takes.
 *
 * @param obstacles what will go wrong there, for each formatter
 * @param omissions what the form cannot carry
 */
public record DesignExport(String text, Map<Slot, List<Problem>> obstacles, List<String> omissions) {
    /** @param isListKnown false to leave out the obstacles that depend on the list's columns
     * @param isColumnKnown false to have a script ask which column its formatter is for */
    public static DesignExport of(
            ExportFormat format, Design design, Deployment deployment, boolean isListKnown, boolean isColumnKnown)
            throws InputException {
        Formatters all = design.readFormatters();
        Map<Slot, List<Problem>> obstacles = new LinkedHashMap<>();
        for (Formatter formatter : deployment.formatters()) {
            Sheet sheet = design.showing(formatter.slot())
                    .sheetAt(deployment.context().now(), all);
            obstacles.put(formatter.slot(), format.obstacles(formatter, isListKnown ? sheet : null));
        }
        String text = format.write(isColumnKnown ? deployment : deployment.withoutColumnNames());
        return new DesignExport(text, obstacles, format.omissions(deployment, text));
    }
}
