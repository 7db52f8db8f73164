package dev.listwright.design;

import static java.util.stream.Collectors.joining;

import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.assist.visual.Template;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What new designs and new formatters begin with. */
public final class StarterTemplates {
    private StarterTemplates() {}

    /** The task list of the first start. */
    public static Design welcome() {
        return bundled("samples/project-tasks" + DesignFormat.EXTENSION);
    }

    /** A few plain rows, and one formatter to build on. */
    public static Design fresh(FormatterKind kind) {
        Design design =
                bundled((Template.layouts(kind).isEmpty() ? "design/new" : "design/new-view") + DesignFormat.EXTENSION);
        return withStarter(design, new Slot(kind, "Status"));
    }

    /** The design with a small working formatter in a slot. */
    public static Design withStarter(Design design, Slot slot) {
        List<Template> layouts = Template.layouts(slot.kind());
        if (!layouts.isEmpty()) {
            // The plain layout asks only for a title, and the built-in one will do.
            FilledTemplate plain = new FilledTemplate(
                    layouts.get(layouts.size() - 1),
                    design.list().column(design.list().mainColumn()).isPresent()
                            ? design.list()
                            : design.list().addColumn(BuiltInField.TITLE.column()),
                    Map.of("title", design.list().mainColumn()));
            return design.withFormatter(slot, write(plain, slot, Formatters.NONE));
        }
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

    /** The design with one of the {@link Template#LAYOUTS}, over the columns that suit it best. */
    public static Design withLayout(Design design, Template layout) {
        return withTemplate(design, design.slotFor(layout.kind(), ""), FilledTemplate.start(layout, design.list(), ""));
    }

    /** The design with a wizard's or a layout's formatter, at a view that has the columns that it reads. */
    public static Design withTemplate(Design design, Slot slot, FilledTemplate filling) {
        Design changed = design.withList(filling.list())
                .withFormatter(slot, write(filling, slot, design.readFormatters()))
                .showing(slot);
        Set<String> hidden = new HashSet<>(changed.view().hidden());
        hidden.removeAll(filling.answers().values());
        return changed.withView(changed.view().withHidden(hidden));
    }

    private static String write(FilledTemplate filling, Slot slot, Formatters existing) {
        try {
            return filling.writeFormatter(slot, existing);
        } catch (InputException e) {
            throw new IllegalStateException(e.describe(filling.template().name()), e);
        }
    }

    static Design bundled(String name) {
        try {
            return DesignFormat.read(new Resource(name).text(), Path.of(""));
        } catch (InputException e) {
            throw new IllegalStateException(e.describe(name), e);
        }
    }
}
