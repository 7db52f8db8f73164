package dev.listwright.exchange.outbound;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.listwright.exchange.FormulaGuard;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.MockList;
import dev.listwright.list.People;
import dev.listwright.list.Regional;
import dev.listwright.list.Row;
import dev.listwright.task.Progress;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;

/** A list as CSV that opens in a spreadsheet and imports back. No cell can act as a formula. */
public final class ListCsv {
    /** Without it, Excel reads UTF-8 in the machine's code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final CellInput input;
    private final Context context;

    private ListCsv(MockList list, Context context) {
        input = new CellInput(list, Regional.US);
        this.context = context;
    }

    /** @param context fixes relative dates such as {@code today + 3} */
    public static String write(MockList list, Context context) {
        ListCsv cells = new ListCsv(list, context);
        StringWriter out = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(list.columns().stream()
                    .map(column -> FormulaGuard.add(column.displayName()))
                    .toList());
            int written = 0;
            for (Row row : list.rows()) {
                Progress.report("Writing rows", written++, list.rows().size());
                csv.writeRecord(list.columns().stream()
                        .map(column -> cells.cell(column, row.get(column.name())))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private String cell(Column column, CellValue value) {
        if (value instanceof CellValue.Amount) {
            String currency = column.numbers().currency();
            String unit = column.type() != ColumnType.CURRENCY ? "" : currency.equals("USD") ? "$" : currency + " ";
            return unit + input.format(column, value);
        }
        return FormulaGuard.add(
                value instanceof CellValue.Several
                        ? JsonPrinter.oneLine(value.members().stream()
                                        .map(member -> text(column, member))
                                        .toList())
                                .json()
                        : text(column, value));
    }

    private String text(Column column, CellValue value) {
        if (value instanceof CellDate.FromToday || value instanceof CellDate.FromNow) {
            return new CellDate.Local(LocalDateTime.ofInstant(((CellDate) value).resolve(context), context.siteZone()))
                    .written();
        }
        if (!(value instanceof CellValue.Entity entity)) {
            return input.format(column, value);
        }
        return switch (column.type().shape()) {
            case PERSON -> People.signature(entity);
            case LOOKUP ->
                (entity.get("lookupId") instanceof CellValue.Amount id ? (long) id.value() + ";#" : "")
                        + entity.text("lookupValue");
            case HYPERLINK -> input.format(column, value);
            case TEXT, NUMBER, BOOLEAN, DATE, APPROVAL, IMAGE, LOCATION ->
                JsonPrinter.oneLine(entity.toData()).json();
        };
    }
}
