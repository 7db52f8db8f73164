package dev.listwright;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the smallest Excel workbooks that can be read. */
public final class Workbooks {
    private static final String STYLES =
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='#,##0.00\\ [$€-407]'/><numFmt numFmtId='165' formatCode='00000'/>"
                    + "<numFmt numFmtId='166' formatCode='0 \"days\"'/></numFmts><cellXfs>"
                    + Stream.of(0, 14, 22, 9, 164, 165, 166)
                            .map(id -> "<xf numFmtId='" + id + "'/>")
                            .collect(joining()) + "</cellXfs></styleSheet>";
    /** A cell of each format. */
    public static final String TABLE = row(words("Title", "Due", "Seen", "Done", "Cost", "Zip", "Span", "Sum", "Paid"))
            + row(words("Tea") + number(1, "46101") + number(2, "46101.586805555555") + number(3, "0.56999999999999995")
                    + number(4, "1.234") + number(5, "501") + number(6, "3")
                    + "<c><f>1+1</f><v>2</v></c><c t='b'><v>1</v></c>");

    private Workbooks() {}

    public static String row(String cells) {
        return "<row>" + cells + "</row>";
    }

    public static String words(String... texts) {
        return Arrays.stream(texts)
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(joining());
    }

    public static String number(int style, String value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    public static Path write(Path file, String... sheets) throws IOException {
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
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }
}
