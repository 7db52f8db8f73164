package dev.listwright.exchange.inbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookImportTest {
    private static final String STYLES =
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='#,##0.00\\ [$€-407]'/><numFmt numFmtId='165' formatCode='00000'/>"
                    + "<numFmt numFmtId='166' formatCode='0 \"days\"'/></numFmts><cellXfs>"
                    + Stream.of(0, 14, 22, 9, 164, 165, 166)
                            .map(id -> "<xf numFmtId='" + id + "'/>")
                            .collect(joining()) + "</cellXfs></styleSheet>";
    private static final String TABLE = row(words("Title", "Due", "Seen", "Done", "Cost", "Zip", "Span", "Sum", "Paid"))
            + row(words("Tea") + number(1, "46101") + number(2, "46101.586805555555") + number(3, "0.56999999999999995")
                    + number(4, "1.234") + number(5, "501") + number(6, "3")
                    + "<c><f>1+1</f><v>2</v></c><c t='b'><v>1</v></c>");

    @TempDir
    Path folder;

    private static String row(String cells) {
        return "<row>" + cells + "</row>";
    }

    private static String words(String... texts) {
        return Arrays.stream(texts)
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(joining());
    }

    private static String number(int style, String value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    private Path workbook(String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int n = 1; n <= sheets.length; n++) {
            names.append("<sheet name='Sheet" + n + "' sheetId='" + n + "' r:id='s" + n + "'/>");
            links.append("<Relationship Id='s" + n + "' Target='s" + n + ".xml'/>");
            parts.put("xl/s" + n + ".xml", "<worksheet><sheetData>" + sheets[n - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", STYLES);
        Path file = folder.resolve("named-wrongly.csv");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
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
        assertThat(ListImport.read(file, ImportOptions.DETECT.with(Setting.SHEET, "sheet2"))
                        .settled()
                        .list()
                        .columnNames())
                .containsExactly("A", "B");
    }

    @Test
    void limitsTheUnpackedSize() throws Exception {
        Path file = workbook(Collections.nCopies(26, " ".repeat(4 << 20)).toArray(String[]::new));
        assertThatThrownBy(() -> ListImport.read(file, ImportOptions.DETECT))
                .hasMessageContaining("Unpacked")
                .hasMessageContaining("100 MB");
    }

    @Test
    void namesACutOffWorkbook() throws Exception {
        Path file = workbook(TABLE);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertThatThrownBy(() -> ListImport.read(file, ImportOptions.DETECT)).hasMessageContaining("damaged");
    }
}
