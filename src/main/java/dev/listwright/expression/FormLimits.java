package dev.listwright.expression;

import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import java.util.Set;

/** What the formatters of a form cannot read, though those of a view can. */
public final class FormLimits {
    private static final Set<ColumnType> NOT_IN_CONDITIONS =
            Set.of(ColumnType.CURRENCY, ColumnType.LOCATION, ColumnType.METADATA);

    private FormLimits() {}

    /** A form has no calculated columns, and in a library, none that names, places or types the file. */
    public static boolean canRead(Column column, ListView view, boolean inCondition) {
        return supports(column.type(), inCondition) && !(view.settings().library() && describesFile(column.name()));
    }

    /** A show/hide formula takes fewer types than a header or a footer does. */
    public static boolean supports(ColumnType type, boolean inCondition) {
        return type != ColumnType.CALCULATED
                && !(inCondition && (type.isMultiple() || NOT_IN_CONDITIONS.contains(type)));
    }

    public static boolean describesFile(String column) {
        return BuiltInField.named(column).filter(BuiltInField::describesFile).isPresent();
    }

    /** In a library's form, a date column of one's own is an invalid date. */
    public static boolean garblesDate(Column column, ListView view) {
        return view.settings().library()
                && column.type().shape() == ValueShape.DATE
                && BuiltInField.named(column.name()).isEmpty();
    }
}
