package dev.listwright.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.Samples;
import dev.listwright.design.ViewEdits;
import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.NamedView;
import dev.listwright.list.ViewSettings;
import dev.listwright.list.ViewType;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds a design that has been out and has come in again against the original. */
final class RoundTrip {
    /** Text that would end a string, start a command or a tag, or be taken for a date, a token or a file, in some script. */
    static final String AWKWARD = "it's ’@ \"x\" $(echo y) `z` $HOME <b>&amp; ]]> \\u0041 «plan» 😀";

    private RoundTrip() {}

    static Design awkward() throws InputException {
        Design design = DesignFile.open(Path.of("src/test/resources/formats/design-2.listwright"))
                .design();
        Column stage = design.list().column("Stage").orElseThrow();
        design = design.replaceColumn(
                        stage, stage.withDisplayName(AWKWARD).withChoices(List.of("New", "Sent", AWKWARD)))
                .replaceColumn(
                        BuiltInField.TITLE.column(), BuiltInField.TITLE.column().withDisplayName("Goods"));
        design = design.withList(design.list()
                .withTitle("Bob's café & co")
                .insertRows(
                        3,
                        Stream.of(AWKWARD, "Pens", "@src/test/resources/fixes.tsv", "007")
                                .map(title -> Map.of("Title", CellValue.text(title)))
                                .toList()));
        design = new ViewEdits(new ViewEdits(design).rename(2, "Mine & <late>")).add(ViewType.CALENDAR);
        String element =
                "{\"elmType\": \"div\", \"attributes\": {\"title\": \"2026-03-01T10:00:00+02:00\"}, \"txtContent\": "
                        + JsonStrings.quote(AWKWARD) + "}";
        return design.withFormatter(Slot.ofColumn("Title"), element)
                .withFormatter(Slot.of(FormatterKind.LIST), "{\"rowFormatter\": " + element + "}")
                .withFormatter(Slot.of(FormatterKind.BOARD), "{\"formatter\": " + element + "}")
                .withFormatter(
                        Slot.of(FormatterKind.CALENDAR),
                        "{\"additionalEventClass\": \"=if([$Cost] > 1 && [$Cost] < 9, 'a', '')\"}")
                .withFormatter(Slot.of(FormatterKind.FORM_HEADER), element)
                .withFormatter(
                        Slot.of(FormatterKind.FORM_BODY),
                        "{\"sections\": [{\"displayname\": \"\", \"fields\": [\"Goods\"]}]}")
                .withFormatter(new Slot(FormatterKind.CONDITION, "Due"), "=if([$Stage] == 'Sent', 'true', 'false')")
                .atView(0);
    }

    /** Every shipped sample and the awkward design, each with a title of its own. */
    static List<Design> designs() throws InputException {
        List<Design> designs = new ArrayList<>(List.of(awkward()));
        Samples.all()
                .forEach(sample -> designs.add(
                        sample.design().withList(sample.design().list().withTitle("Sample " + designs.size()))));
        return designs;
    }

    static String export(ExportFormat format, Design design) throws InputException {
        return format.write(design.deploymentOf(design.readFormatters().all(), Fixtures.CONTEXT.now())
                .withRows(true));
    }

    static Design read(String text) throws InputException {
        return Design.of(DefinitionFile.read(text).orElseThrow().list(null).definition());
    }

    static void assertSame(Design back, Design original, ExportFormat route) {
        String what = route + ": " + original.list().title();
        assertThat(back.list().title()).isEqualTo(original.list().title());
        assertThat(formatters(back, route)).as(what).isEqualTo(formatters(original, route));
        assertThat(columns(back)).as(what).containsExactlyElementsOf(columns(original));
        assertThat(views(back, route)).as(what).containsExactlyElementsOf(views(original, route));
    }

    /** By what they mean, and apart from the {@code $schema} that an export adds. */
    static Map<Slot, Object> formatters(Design design, ExportFormat route) {
        Map<Slot, Object> meanings = new HashMap<>();
        design.formatters().forEach((slot, text) -> {
            Object meaning = slot.kind() == FormatterKind.CONDITION ? text.strip() : StandInSharePoint.dataOf(text);
            if (meaning instanceof Map<?, ?> members) {
                members.remove("$schema");
            }
            if (route != ExportFormat.PNP_TEMPLATE || !slot.kind().isForm() || slot.kind() == FormatterKind.CONDITION) {
                meanings.put(slot, meaning);
            }
        });
        return meanings;
    }

    /** Every list has the built-in fields, whether or not the design holds values for them. */
    private static List<Column> columns(Design design) {
        return design.list().columns().stream()
                .filter(column -> BuiltInField.named(column.name()).isEmpty())
                .toList();
    }

    private static List<List<Object>> views(Design design, ExportFormat route) {
        return IntStream.range(0, design.views().all().size())
                .mapToObj(index -> {
                    NamedView named = design.views().all().get(index);
                    ListView view = design.atView(index).viewAt(Fixtures.CONTEXT.now());
                    ViewSettings settings = view.settings();
                    List<String> columns =
                            view.columns().stream().map(Column::name).toList();
                    Map<String, Integer> widths = new HashMap<>(settings.widths());
                    widths.entrySet()
                            .removeIf(
                                    width -> width.getValue() == ViewSettings.FIT || !columns.contains(width.getKey()));
                    // SharePoint wants a calendar's dates first, and a board's bucket column among the view's.
                    return List.<Object>of(
                            named.name(),
                            named.type(),
                            named.type() == ViewType.CALENDAR
                                    ? List.of(
                                            Set.copyOf(columns),
                                            view.eventColumns().stream()
                                                    .map(Column::name)
                                                    .toList())
                                    : columns,
                            named.type() == ViewType.BOARD ? view.bucketColumn().map(Column::name) : settings.groupBy(),
                            settings.sort(),
                            settings.filter(),
                            widths,
                            route == ExportFormat.SITE_SCRIPT ? "" : settings.totals(),
                            settings.library());
                })
                .toList();
    }
}
