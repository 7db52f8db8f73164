package dev.listwright.list;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What a view can work out at the foot of a column or a group. */
public enum Total {
    COUNT("Count"),
    SUM("Sum"),
    AVERAGE("Average"),
    MINIMUM("Minimum"),
    MAXIMUM("Maximum"),
    DEVIATION("Std Deviation"),
    VARIANCE("Variance");

    private final String label;

    Total(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean suits(ColumnType type) {
        return this == COUNT
                || type.shape() == ValueShape.NUMBER
                || (type.shape() == ValueShape.DATE && (this == MINIMUM || this == MAXIMUM));
    }

    /** The result as the view shows it; empty where there is nothing to work on. */
    public String over(List<CellValue> cells, Column column, Context context) {
        if (this == COUNT) {
            return String.valueOf(cells.stream().filter(cell -> !cell.isBlank()).count());
        }
        if (column.type().shape() == ValueShape.DATE) {
            Comparator<CellDate> order = Comparator.comparing(date -> date.resolve(context));
            return cells.stream()
                    .filter(CellDate.class::isInstance)
                    .map(CellDate.class::cast)
                    .min(this == MINIMUM ? order : order.reversed())
                    .map(date -> DisplayText.of(column, date, context))
                    .orElse("");
        }
        double[] numbers = cells.stream()
                .filter(CellValue.Amount.class::isInstance)
                .mapToDouble(cell -> ((CellValue.Amount) cell).value())
                .toArray();
        return numbers.length == 0 ? "" : DisplayText.of(column, new CellValue.Amount(compute(numbers)), context);
    }

    private double compute(double[] numbers) {
        DoubleSummaryStatistics all = Arrays.stream(numbers).summaryStatistics();
        double variance = Arrays.stream(numbers)
                        .map(number -> Math.pow(number - all.getAverage(), 2))
                        .sum()
                / Math.max(1, numbers.length - 1);
        return switch (this) {
            case COUNT -> (double) all.getCount();
            case SUM -> all.getSum();
            case AVERAGE -> all.getAverage();
            case MINIMUM -> all.getMin();
            case MAXIMUM -> all.getMax();
            case DEVIATION -> Math.sqrt(variance);
            case VARIANCE -> variance;
        };
    }
}
