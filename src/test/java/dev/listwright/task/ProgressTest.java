package dev.listwright.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.Workbooks;
import dev.listwright.convert.Conversion;
import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.source.Mockup;
import dev.listwright.design.Design;
import dev.listwright.design.Handout;
import dev.listwright.design.Samples;
import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.exchange.outbound.ListCsv;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.AtomicFile;
import dev.listwright.list.MockList;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of long work is cancelled at every stage that it reports, by the listener itself, so that no timing is involved. */
class ProgressTest {
    private static final String CSV = "Title,Due\n" + "Tea,2026-03-20\n".repeat(10);

    @TempDir
    private Path folder;

    /** Gives the stages, having seen that the work reports nothing more once it is interrupted in one. */
    private static List<String> stagesOf(Work<?> work) throws InputException {
        List<String> reports = new ArrayList<>();
        Progress.watch((stage, share) -> reports.add(stage), work);
        List<String> stages = reports.stream().distinct().toList();
        for (String last : stages) {
            List<String> reached = new ArrayList<>();
            try {
                assertThatThrownBy(() -> Progress.watch(
                                (stage, share) -> {
                                    reached.add(stage);
                                    if (stage.equals(last)) {
                                        Thread.currentThread().interrupt();
                                    }
                                },
                                work))
                        .as(last)
                        .isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
            assertThat(reached).isEqualTo(reports.subList(0, reports.indexOf(last) + 1));
        }
        return stages;
    }

    @Test
    void anImportStops() throws IOException, InputException {
        Path workbook = Workbooks.write(folder.resolve("a.xlsx"), Workbooks.TABLE);

        assertThat(stagesOf(() -> ListImport.read(CSV, ImportOptions.DETECT)))
                .contains("Reading rows", "Reading values", "Making the list");
        assertThat(stagesOf(() -> ListImport.read(workbook, ImportOptions.DETECT)))
                .contains("Unpacking", "Reading row 1");
    }

    @Test
    void aConversionStops() throws InputException {
        assertThat(stagesOf(() -> Conversion.of(
                        Mockup.of("<style>p { color: red }</style><p>{{Title}}"),
                        ConvertOptions.of(FormatterKind.COLUMN))))
                .contains("Matching rules", "Styling elements", "Laying out", "Writing the formatter");
    }

    @Test
    void anExportStops() throws InputException {
        Design design = Samples.named("lessons/columns").design();

        assertThat(stagesOf(() -> ListCsv.write(design.list(), Fixtures.CONTEXT)))
                .containsExactly("Writing rows");
        assertThat(stagesOf(() -> Page.finished(design.sheetAt(Instant.EPOCH), Layout.LIST, Site.DEFAULT)))
                .containsExactly("Drawing rows");
        assertThat(stagesOf(() -> Handout.write(design, Instant.EPOCH))).containsExactly("Drawing rows");
    }

    @Test
    void readingTheSamplesStops() throws InputException {
        assertThat(stagesOf(Samples::all)).contains("Reading the designs");
    }

    @Test
    void theShareIsThatOfTheRowsDone() throws InputException {
        MockList list = ListImport.read(CSV, ImportOptions.DETECT).file().list();
        List<Double> shares = new ArrayList<>();

        Progress.watch((stage, share) -> shares.add(share), () -> ListCsv.write(list, Fixtures.CONTEXT));

        assertThat(shares).hasSize(10).startsWith(0.0, 0.1).endsWith(0.9);
    }

    @Test
    void aCancelledWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> AtomicFile.write(file, "new".getBytes(UTF_8)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }
}
