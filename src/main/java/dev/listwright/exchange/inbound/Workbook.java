package dev.listwright.exchange.inbound;

import dev.listwright.exchange.inbound.SettingChoice.Answer;
import dev.listwright.list.CellText;
import dev.listwright.list.ListFile;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an Excel workbook. The library's XML parser takes no DTD and no external entity. */
final class Workbook {
    private static final int SAMPLED_ROWS = 200;

    private Workbook() {}

    static boolean isOne(byte[] bytes) throws InputException {
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InputException(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
        }
        return bytes.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    static List<SourceRow> read(Path file, ImportSession session) throws InputException {
        try {
            checkPackage(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return lines(choose(workbook.getSheets().toList(), session), session);
            }
        } catch (IOException | RuntimeException e) {
            Progress.check();
            InputException refusal =
                    new InputException("The workbook is damaged or cut short. Open it in Excel and save it again.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** Counts the bytes themselves, since the sizes that an archive declares may be false. */
    private static void checkPackage(Path file) throws IOException, InputException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook[^/]*\\.xml"))) {
                throw new InputException("This archive is not an .xlsx workbook. Save the table as .xlsx or CSV.");
            }
            long left = ListImport.MAX_BYTES + 1L;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Progress.report("Unpacking");
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= in.skip(left);
                }
                if (left <= 0) {
                    throw new InputException(
                            "Unpacked, the workbook is over the limit of " + ListFile.MAX_MEGABYTES + " MB.");
                }
            }
        }
    }

    private static Sheet choose(List<Sheet> sheets, ImportSession session) throws IOException, InputException {
        List<Sheet> tables = new ArrayList<>();
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (Stream<Row> rows = sheet.openStream()) {
                    List<Long> widths = rows.limit(SAMPLED_ROWS)
                            .map(row -> row.stream()
                                    .filter(cell ->
                                            cell != null && !cell.getText().isBlank())
                                    .count())
                            .toList();
                    if (widths.stream().filter(width -> width > 1).count() > 1) {
                        tables.add(sheet);
                    }
                    if (widths.stream().anyMatch(width -> width > 0)) {
                        filled.add(sheet);
                    }
                }
            }
        }
        // A cover page or a sheet of remarks is no rival to a table.
        List<Sheet> rivals = tables.isEmpty() ? filled : tables;
        List<Answer> answers = Stream.concat(rivals.stream(), sheets.stream())
                .distinct()
                .map(sheet -> new Answer(sheet.getName(), sheet.getName()))
                .toList();
        Optional<String> given = session.answer(ImportSetting.SHEET, answers);
        String name = given.orElse(answers.get(0).value());
        if (sheets.size() > 1) {
            session.record(new SettingChoice(
                    ImportSetting.SHEET,
                    name,
                    answers,
                    given.isEmpty() && rivals.size() > 1
                            ? "The workbook has " + rivals.size() + " sheets with data."
                            : null));
        }
        if (given.isEmpty() && filled.size() > 1 && rivals.size() == 1) {
            session.note("Only the sheet " + Wording.quote(name) + " holds a table, so the others were passed over.");
        }
        return sheets.stream()
                .filter(sheet -> sheet.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static int filledWidth(Row row) {
        int width = row.getCellCount();
        while (width > 0
                && row.getOptionalCell(width - 1)
                        .filter(cell -> cell.getType() != CellType.EMPTY)
                        .isEmpty()) {
            width--;
        }
        return width;
    }

    private static List<SourceRow> lines(Sheet sheet, ImportSession session) throws IOException, InputException {
        List<SourceRow> lines = new ArrayList<>();
        List<String> uncalculated = new ArrayList<>();
        int hidden = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                Progress.report("Reading row " + row.getRowNum());
                List<CellText> cells = new ArrayList<>();
                // A formatted but empty cell far to the right must not make every row that long.
                for (Cell cell : row.getCells(0, filledWidth(row))) {
                    cells.add(cell == null ? CellText.BLANK : WorkbookCell.read(cell));
                    if (cell != null && cell.getFormula() != null && cell.getValue() == null) {
                        uncalculated.add(cell.getAddress().toString());
                    }
                }
                hidden += row.isHidden() ? 1 : 0;
                new SourceRow(row.getRowNum(), cells).addTo(lines);
            }
        }
        if (!uncalculated.isEmpty()) {
            session.note("The workbook holds no result for " + Wording.count(uncalculated.size(), "formula")
                    + ", first in " + uncalculated.get(0)
                    + ", so those cells are blank. Excel stores the results when it saves.");
        }
        if (hidden > 0) {
            session.note("The list includes the sheet's " + Wording.count(hidden, "hidden row") + ".");
        }
        return lines;
    }
}
