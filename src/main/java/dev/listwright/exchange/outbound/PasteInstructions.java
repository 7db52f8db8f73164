package dev.listwright.exchange.outbound;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Token;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Everything that someone needs to paste a formatter into SharePoint.
 *
 * @param text strict JSON with the right {@code $schema}, or the bare formula
 * @param columns what the view, or the form, must include for the formatter to read it
 * @param steps where to paste, a step each
 * @param errors what SharePoint will show nothing for
 */
public record PasteInstructions(String text, List<Column> columns, List<String> steps, List<Problem> errors) {
    private static final List<List<String>> STEPS = new Resource("exchange/where-to-paste.tsv").table();

    /** SharePoint sends these with every item, whatever the view shows. */
    private static final Set<String> ALWAYS_SENT = Set.of(
            "ID", "FileRef", "FileLeafRef", "FSObjType", "UniqueId", "PermMask", "ContentTypeId", "File_x0020_Type");

    /** @throws InputException if the formatter is not JSON */
    public static PasteInstructions of(Formatter formatter, Sheet sheet, String viewName) throws InputException {
        Function<String, Column> column = name -> sheet.view()
                .list()
                .column(name)
                .or(() -> BuiltInField.named(name).map(BuiltInField::column))
                .orElseGet(() -> Column.of(name, ColumnType.TEXT));
        Set<String> names = new LinkedHashSet<>(columnsReadBy(formatter));
        formatter.elements().stream()
                .flatMap(element -> Stream.ofNullable(element.reference()))
                .flatMap(reference -> reference.column(formatter.slot().column()).stream())
                .flatMap(name -> sheet.formatters().in(Slot.ofColumn(name)).stream())
                .forEach(referred -> names.addAll(columnsReadBy(referred)));
        names.removeAll(ALWAYS_SENT);
        String own = column.apply(formatter.slot().column()).displayName();
        return new PasteInstructions(
                StrictJson.of(formatter),
                names.stream().map(column).toList(),
                STEPS.stream()
                        .filter(row -> List.of(row.get(0).split(" "))
                                .contains(formatter.kind().key()))
                        .map(row -> row.get(1)
                                .replace("{view}", viewName)
                                .replace("{column}", own)
                                .replace("{part}", formatter.kind().key().replace("form-", "")))
                        .toList(),
                ExportFormat.JSON.obstacles(formatter, sheet));
    }

    private static List<String> columnsReadBy(Formatter formatter) {
        List<String> names = new ArrayList<>();
        formatter.ownProperties().forEach(property -> names.addAll(columnsIn(property, formatter)));
        for (Element element : formatter.elements()) {
            element.properties().stream()
                    .flatMap(property -> columnsIn(property, formatter).stream()
                            .filter(name -> (property.role() == Property.Role.LOOP && name.equals(property.name()))
                                    || formatter.loopNamed(name, element).isEmpty()))
                    .forEach(names::add);
        }
        return names;
    }

    private static List<String> columnsIn(Property property, Formatter formatter) {
        List<String> names = new ArrayList<>();
        for (Expression part : property.value().parts()) {
            if (part instanceof Expression.Field field) {
                names.add(field.name());
            } else if (part instanceof Expression.ColumnName name) {
                names.add(name.name());
            } else if (part.isToken(Token.CURRENT_FIELD)) {
                names.add(formatter.kind().belongsToColumn() ? formatter.slot().column() : MockList.TITLE);
            }
        }
        return names;
    }
}
