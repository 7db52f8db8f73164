package dev.listwright.exchange.inbound;

import static dev.listwright.Workbooks.TABLE;
import static dev.listwright.Workbooks.row;
import static dev.listwright.Workbooks.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookImportTest {
    @TempDir
    Path folder;

    private Path workbook(String... sheets) throws IOException {
        return Workbooks.write(folder.resolve("named-wrongly.csv"), sheets);
    }

    @Test
    void readsCellsByTheirFormats() throws Exception {
        assertThat(ListImport.read(workbook(row(words("Read me")), row(words("Stock")) + TABLE), ImportOptions.DETECT)
                        .settled())
                .isEqualTo(ListImport.read(
                                "Title,Due,Seen,Done,Cost,Zip,Span,Sum,Paid\nTea,2026-03-20,2026-03-20 14:05,57%,€1.2340,00501,3,2,Yes",
                                ImportOptions.DETECT)
                        .settled());
    }

    @Test
    void asksWhichOfTwoTables() throws Exception {
        Path file = workbook(TABLE, row(words("A", "B")) + row(words("x", "y")));
        assertThatThrownBy(ListImport.read(file, ImportOptions.DETECT)::settled)
                .hasMessageContaining("--sheet Sheet1 or --sheet Sheet2");
        assertThat(ListImport.read(file, ImportOptions.DETECT.with(ImportSetting.SHEET, "sheet2"))
                        .settled()
                        .list()
                        .columnNames())
                .containsExactly("A", "B");
    }

    @Test
    void namesACutOffWorkbook() throws Exception {
        Path file = workbook(TABLE);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertThatThrownBy(() -> ListImport.read(file, ImportOptions.DETECT)).hasMessageContaining("damaged");
    }
}
