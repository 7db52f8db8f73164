package dev.listwright.render.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Corpus;
import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.Oversized;
import dev.listwright.design.Design;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LiveLimitTest {
    private static String live(Sheet sheet, Layout layout) {
        return Page.live(sheet, layout, Site.DEFAULT, PageState.INITIAL.withChunks(Set.of(0, 1, 2)))
                .body();
    }

    @Test
    void aHugeDrawingIsCutShortWithANoticeAndExportedWhole() {
        Sheet sheet =
                Fixtures.sheet(Extremes.LIST, Fixtures.formatter(Oversized.looping(5_000, Oversized.showing("ok"))));

        assertThat(live(sheet, Layout.LIST).split(">ok<"))
                .hasSizeBetween(500, 1_100)
                .anyMatch(part -> part.contains("too large to show whole"));
        assertThat(Page.finished(sheet, Layout.LIST, Site.DEFAULT).body().split(">ok<"))
                .hasSize(2 * 5_000 + 1);
    }

    @Test
    void noCorpusFormatterIsCutShort() throws IOException, InputException {
        for (Corpus.Sample sample : Corpus.samples()) {
            FormatterKind kind = sample.formatter().kind();
            if (sample.text().length() > 8_000 || sample.text().contains("forEach")) {
                Design design = Design.around(kind, sample.text(), null, "");
                assertThat(live(design.sheetAt(Fixtures.CONTEXT.now()), Layout.showing(kind))
                                .contains("lw-cut-short"))
                        .as(sample.name())
                        .isFalse();
            }
        }
    }
}
