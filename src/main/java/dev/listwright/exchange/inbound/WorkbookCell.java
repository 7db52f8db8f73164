package dev.listwright.exchange.inbound;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.io.TextFile;
import dev.listwright.list.CellDate;
import dev.listwright.list.CellText;
import dev.listwright.list.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Writes a workbook's cell as text. Excel stores dates, percentages and money as numbers, and only the format tells. */
final class WorkbookCell {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[+-]");
    private static final Pattern MONEY = Pattern.compile("\\[\\$([^-\\]]+)|(?<!\\[)(\\p{Sc})|\"\\s*([A-Z]{3})\\s*\"");
    private static final Pattern ESCAPED_CONTROL = Pattern.compile("_x00(0[9AD]|5F)_");
    /** Excel keeps 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final double LAST_DAY = 2_958_465;

    private WorkbookCell() {}

    static CellText read(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
            return new CellText(text(cell, number.round(PRECISION)), true);
        }
        String text = cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "") : cell.getText();
        return CellText.of(TextFile.normalize(ESCAPED_CONTROL
                .matcher(text)
                .replaceAll(code -> Character.toString(HexFormat.fromHexDigits(code.group(1))))));
    }

    private static String text(Cell cell, BigDecimal number) {
        String format = format(cell);
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean isDay = codes.matches(".*[dy].*") || (codes.contains("m") && !codes.matches(".*[hs].*"));
        if (isDay && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            return new CellDate.Local(cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS)).written();
        }
        if (codes.matches(".*[hs].*") && number.signum() >= 0) {
            long seconds = Math.round(number.doubleValue() * 86_400);
            return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
                    + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
        }
        if (codes.contains("%")) {
            return plain(number.movePointRight(2)) + "%";
        }
        String digits = plain(number);
        if (codes.matches("0{2,}") && digits.matches("\\d+")) {
            return "0".repeat(Math.max(0, codes.length() - digits.length())) + digits;
        }
        Matcher money = MONEY.matcher(format);
        String unit = money.find()
                ? requireNonNullElse(
                        money.group(1),
                        requireNonNullElse(
                                money.group(2), money.group().replace("\"", "").strip()))
                : "";
        return NumberText.currencyOf(unit).isPresent() ? unit + digits : digits;
    }

    /** Built-in formats are named by number alone, and those of dates and money depend on Excel's language. */
    private static String format(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if (cell.getDataFormatString() != null) {
            return cell.getDataFormatString();
        }
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return "yyyy-mm-dd";
        }
        return (id >= 5 && id <= 8) || id == 42 || id == 44 ? "$0" : "";
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
