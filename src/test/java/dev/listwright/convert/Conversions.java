package dev.listwright.convert;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.Fixtures;
import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.Mockup;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ListView;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.Drawing;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.util.List;

/** Converts snippets for tests, and gives the results in a form that is short to compare. */
final class Conversions {
    static final ConvertOptions ROW = ConvertOptions.of(FormatterKind.LIST);

    private Conversions() {}

    static Conversion convert(String html) throws InputException {
        return Conversion.of(Mockup.of(html), ROW);
    }

    /** The root element, without JSON's quotes. */
    static String json(Conversion conversion) {
        return JsonPrinter.oneLine(conversion.element()).json().replace("\"", "");
    }

    static String notes(Conversion conversion) {
        return conversion.notes().stream().map(ConversionNote::message).collect(joining("\n"));
    }

    /** The text of each row. */
    static List<String> shown(Conversion conversion) {
        Formatter formatter = conversion.formatter("");
        Sheet sheet = new Sheet(
                new ListView(conversion.list(), ViewSettings.DEFAULT, Fixtures.CONTEXT),
                new Formatters(List.of(formatter)));
        return sheet.rows().stream()
                .map(row -> ((Drawing.Done) sheet.draw(formatter, row).orElseThrow())
                        .roots().stream()
                                .limit(1)
                                .flatMap(Fixtures::flatten)
                                .map(drawn -> requireNonNullElse(drawn.text(), ""))
                                .collect(joining()))
                .toList();
    }
}
