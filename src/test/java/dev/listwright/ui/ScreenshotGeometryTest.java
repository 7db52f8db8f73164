package dev.listwright.ui;

import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.TextFile;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import java.nio.file.Files;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Our page, over the rows and widths of a screenshot from SharePoint, has its parts within 2px of where that has them. */
class ScreenshotGeometryTest {
    @Test
    void headerRowsTextAndPillsAreWhereSharePointHasThem() throws Exception {
        assumeTrue(Files.isDirectory(Corpus.FOLDER), "The corpus is absent");
        SoftAssertions softly = new SoftAssertions();
        try (MeasuredPage page = new MeasuredPage(1370, 700)) {
            MeasuredPage.Box origin = null;
            String sample = "";
            for (String line : MeasuredPage.resource("screenshots.tsv")
                    .lines()
                    .filter(text -> !text.startsWith("#"))
                    .toList()) {
                String[] row = line.split("\t");
                if (row.length == 3) {
                    sample = row[0];
                    origin = page.load(html(sample, row[1])).box(row[2], 0);
                    continue;
                }
                MeasuredPage.Box box = page.box(row[0], Integer.parseInt(row[1]));
                List<Double> ours =
                        List.of(box.left() - origin.left(), box.top() - origin.top(), box.width(), box.height());
                for (int side = 0; side < ours.size(); side++) {
                    if (!row[side + 2].equals("-")) {
                        softly.assertThat(ours.get(side))
                                .as("%s: %s, side %d", sample, line, side)
                                .isCloseTo(Double.parseDouble(row[side + 2]), within(2.0));
                    }
                }
            }
        }
        softly.assertAll();
    }

    private static String html(String sample, String listName) throws Exception {
        String lists = MeasuredPage.resource("screenshots.json");
        Json list = JsonDocument.read(lists).require().get(listName).orElseThrow();
        String text = TextFile.read(Corpus.FOLDER.resolve(sample), 1).text();
        Slot slot = new Slot(FormatterKind.detect(text, ""), list.string("own").orElseThrow());
        return Page.finished(
                        Fixtures.sheet(list.range().cutFrom(lists), Formatter.read(slot, text)),
                        Layout.showing(slot.kind()),
                        Site.DEFAULT)
                .document();
    }
}
