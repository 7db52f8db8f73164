package dev.listwright.exchange.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.io.TextFile;
import dev.listwright.list.MockList;
import org.junit.jupiter.api.Test;

class ListCsvTest {
    @Test
    void noCellIsAFormulaAndAllComeBack() throws Exception {
        MockList list = Fixtures.listFile("""
                {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `_x003d_A1`, `type`: `number`}, {`name`: `Cost`, `type`: `currency`, `currency`: `EUR`},
                  {`name`: `Done`, `type`: `number`, `percent`: true}, {`name`: `Tags`, `type`: `multichoice`, `choices`: [`a;b`, `=c`]}, {`name`: `Who`, `type`: `person`},
                  {`name`: `Site`, `type`: `multilookup`}, {`name`: `At`, `type`: `location`}, {`name`: `Seen`, `type`: `datetime`}, {`name`: `Link`, `type`: `hyperlink`}],
                 `rows`: [{`Title`: `=1+1`, `_x003d_A1`: -1.234, `Cost`: -5, `Done`: 0.575, `Tags`: [`a;b`, `=c`], `Who`: `Bo Li <bo@x.org>`, `Site`: [`4;#Oslo`],
                   `At`: {`DisplayName`: `Dock`, `Address`: {`City`: `Oslo`}}, `Seen`: `2026-03-20T07:00:00Z`, `Link`: `https://x.org, Home`},
                  {`Title`: `'@me`}, {`Title`: `a;-b\\n+c`}]}""").list();
        String csv = ListCsv.write(list, Fixtures.CONTEXT);
        assertThat(csv).contains("Title,'=A1,", "\n'=1+1,-1.234,", "\n''@me,", "a;'-b\n'+c");
        assertThat(ListImport.read(TextFile.decode(csv.getBytes(UTF_8)).text(), ImportOptions.DETECT)
                        .settled()
                        .list())
                .isEqualTo(list);
    }
}
