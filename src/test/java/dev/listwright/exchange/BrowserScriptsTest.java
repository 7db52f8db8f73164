package dev.listwright.exchange;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.Programs;
import dev.listwright.design.Design;
import dev.listwright.exchange.outbound.BrowserScripts;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ListView;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The browser scripts in real Chromium, on a list's page of the stand-in SharePoint. */
class BrowserScriptsTest {
    private static final String CREATE = "Apply, and create what is missing";

    @TempDir
    private Path folder;

    private StandInSharePoint sharePoint;

    /** What one script has shown, and the file that it has saved. */
    private record Outcome(String shown, String saved) {}

    @BeforeEach
    void start() throws IOException {
        sharePoint = new StandInSharePoint();
    }

    @AfterEach
    void stop() {
        sharePoint.close();
    }

    private static Map<String, String> step(String list, String script, String press) {
        return Map.of(
                "page", StandInSharePoint.SITE + "/Lists/" + list + "/AllItems.aspx", "script", script, "press", press);
    }

    private static Map<String, String> reading(String list, boolean withRows) {
        return step(list, BrowserScripts.reading(withRows), "Save as a file");
    }

    private static Map<String, String> applying(Design design, String press) throws InputException {
        return step(design.list().title(), RoundTrip.export(ExportFormat.BROWSER, design), press);
    }

    private List<Outcome> run(List<Map<String, String>> steps) throws IOException, InterruptedException {
        String page = StandInSharePoint.SITE + "/start.aspx";
        sharePoint.pages.put(
                page,
                "<body><script>" + Files.readString(Path.of("src/test/resources/stand-ins/user.js")) + "("
                        + JsonPrinter.print(steps).replace("<", "\\u003c") + ")</script>");
        ProcessBuilder command = new ProcessBuilder(Programs.chromium(
                        Files.createTempDirectory(folder, "profile"), sharePoint.url() + "/start.aspx"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("TMPDIR", folder.toString());
        Process browser = command.start();
        try {
            return JsonDocument.read(
                            requireNonNull(sharePoint.reports.poll(2, TimeUnit.MINUTES), "Chromium has not reported"))
                    .root()
                    .items()
                    .stream()
                    .map(json -> new Outcome(
                            json.string("shown").orElseThrow(),
                            json.string("saved").orElseThrow()))
                    .toList();
        } finally {
            List<ProcessHandle> all = Stream.concat(browser.descendants(), Stream.of(browser.toHandle()))
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            browser.waitFor();
        }
    }

    @Test
    void everySampleIsAppliedAndReadBack() throws Exception {
        List<Design> designs = RoundTrip.designs();
        List<Map<String, String>> steps = new ArrayList<>();
        for (Design design : designs) {
            StandInSharePoint.RealList list =
                    sharePoint.createList(design.list().title(), design.view().library());
            // The script leaves the settings of a view that exists alone, so here none does.
            list.all("views").clear();
            steps.addAll(List.of(applying(design, CREATE), reading(design.list().title(), false)));
        }

        List<Outcome> outcomes = run(steps);

        for (int index = 0; index < designs.size(); index++) {
            assertThat(outcomes.get(2 * index).shown())
                    .contains("Formatted and checked")
                    .doesNotContain("NOT STORED", "Skipped", "Stopped");
            RoundTrip.assertSame(
                    RoundTrip.read(outcomes.get(2 * index + 1).saved()), designs.get(index), ExportFormat.BROWSER);
        }
    }

    @Test
    void cancellingChangesNothingAndTheSavedFilePutsEverythingBack() throws Exception {
        Design design = RoundTrip.awkward();
        StandInSharePoint.RealList list = sharePoint.createList(design.list().title(), false);
        list.one("views", "All Items")
                .put("CustomFormatter", "{\"additionalRowClass\":\"=if(1 &gt; 2 &amp;&amp; true, 'a', '')\"}");
        list.one("fields", "Title").put("CustomFormatter", "{\"elmType\":\"p\"}");
        Map<Slot, Object> before = RoundTrip.formatters(
                RoundTrip.read(sharePoint.describe(design.list().title())), ExportFormat.BROWSER);

        assertThat(run(List.of(applying(design, "Cancel"))).get(0).shown())
                .contains("Format the column Title", "Format the view Cards, which the list lacks");
        assertThat(sharePoint.writes).isEmpty();

        Outcome applied = run(List.of(applying(design, "Apply"))).get(0);
        assertThat(applied.shown()).contains("Formatted and checked the view All Items", "Skipped the view Cards");
        assertThat(list.all("views")).hasSize(1);

        run(List.of(step(design.list().title(), applied.saved(), "Apply")));
        assertThat(RoundTrip.formatters(
                        RoundTrip.read(sharePoint.describe(design.list().title())), ExportFormat.BROWSER))
                .isEqualTo(before)
                .hasSize(2);
    }

    @Test
    void aRefusalAndAWriteThatIsNotKeptAreReported() throws Exception {
        Design design = RoundTrip.awkward();
        sharePoint.createList(design.list().title(), false);
        sharePoint.isReadOnly = true;
        List<Outcome> refused = run(List.of(applying(design, "Apply"), reading("No such list", true)));
        assertThat(refused.get(0).shown())
                .contains("Stopped. Your account is not allowed")
                .doesNotContain("Formatted");
        assertThat(refused.get(1).shown()).contains("This is not the page of a list");

        sharePoint.isReadOnly = false;
        sharePoint.dropsFormatters = true;
        assertThat(run(List.of(applying(design, "Apply"))).get(0).shown()).contains("NOT STORED: the column Title");
    }

    @Test
    void readingFollowsPagesWaitsWhenThrottledAndWritesNothing() throws Exception {
        StandInSharePoint.RealList list = sharePoint.createList("Orders", false);
        IntStream.range(0, 14)
                .forEach(number -> sharePoint.addField(list, "<Field Name='Person" + number + "' Type='User' />"));
        Stream.of(
                        "Share' Type='Number' Percentage='TRUE",
                        "Paid' Type='Boolean",
                        "Link' Type='URL",
                        "Term' Type='TaxonomyFieldType")
                .forEach(field -> sharePoint.addField(list, "<Field Name='" + field + "' />"));
        for (int id = 1; id <= 250; id++) {
            list.all("items")
                    .add(Map.of(
                            "ID",
                            String.valueOf(id),
                            "Title",
                            "Row " + id,
                            "Share",
                            "57,5 %",
                            "Share.",
                            "0.575",
                            "Paid",
                            "Ja",
                            "Paid.value",
                            "1",
                            "Link",
                            "https://contoso.com/a,b",
                            "Link.desc",
                            "Home",
                            "Term",
                            Map.of("Label", "Red", "TermID", "x"),
                            "Person13",
                            List.of(Map.of("id", "7", "title", "Ana Reyes", "email", "ana@contoso.com"))));
        }
        sharePoint.throttledEvery = 9;

        Design read =
                RoundTrip.read(run(List.of(reading("Orders", true))).get(0).saved());

        ListView view = read.viewAt(Fixtures.CONTEXT.now());
        assertThat(view.list().rows()).hasSize(200);
        assertThat(view.list().columns().stream()
                        .map(column -> view.display(view.list().rows().get(199), column))
                        .filter(text -> !text.isEmpty()))
                .containsExactly("Row 200", "Ana Reyes", "57.5%", "Yes", "Home", "Red");
        assertThat(sharePoint.requestsTooEarly).isZero();
        assertThat(sharePoint.writes).isEmpty();
    }
}
