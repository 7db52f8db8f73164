package dev.listwright.design;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.text.InputException;
import java.nio.file.Path;

/** What new designs and new formatters begin with. */
public final class StarterTemplates {
    private StarterTemplates() {}

    /** The task list of the first start. */
    public static Design welcome() {
        return bundled("samples/project-tasks" + DesignFormat.EXTENSION);
    }

    /** A few plain rows, and one formatter to build on. */
    public static Design fresh(FormatterKind kind) {
        Design design = bundled("design/new" + DesignFormat.EXTENSION);
        return withStarter(design, new Slot(kind, "Status"));
    }

    /** The design with a small working formatter in a slot. */
    public static Design withStarter(Design design, Slot slot) {
        Column column = design.list()
                .column(
                        slot.kind() == FormatterKind.COLUMN
                                ? slot.column()
                                : design.list().mainColumn())
                .orElse(BuiltInField.TITLE.column());
        String value = ExpressionPrinter.value(
                Formulas.column(column.name(), Formulas.readablePath(column), slot.formattedColumn()));
        String template = new Resource("design/starters/" + slot.kind().key() + ".txt").text();
        return design.withFormatter(
                slot,
                template.replace(
                                "SCHEMA", JsonStrings.quote(slot.kind().schema().orElse("")))
                        .replace(
                                "FIELDS",
                                design.list().columns().stream()
                                        .map(own -> JsonStrings.quote(own.displayName()))
                                        .collect(joining(", ")))
                        .replace("VALUE", JsonStrings.quote(value)));
    }

    static Design bundled(String name) {
        try {
            return DesignFormat.read(new Resource(name).text(), Path.of(""));
        } catch (InputException e) {
            throw new IllegalStateException(e.describe(name), e);
        }
    }
}
