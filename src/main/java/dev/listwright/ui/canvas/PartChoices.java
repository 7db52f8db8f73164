package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.NewPart;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Total;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu of what can be designed. Each choice adds that part if need be, brings it into sight, and selects it. */
record PartChoices(VisualEdits edits) {
    List<MenuItem> items() {
        Design design = edits.workspace().design();
        Slot view = Slot.ofView(design.views(), design.views().currentIndex());
        List<MenuItem> items = new ArrayList<>();
        NewPart.offeredIn(view.kind())
                .forEach(part -> items.add(UserAction.of(part.label(), () -> edits.attempt(() -> open(view, part)))
                        .menuItem()));
        items.add(Controls.menu(
                "Column",
                () -> design.list().columns().stream()
                        .map(column -> item(column.displayName(), Slot.ofColumn(column.name())))
                        .toList()));
        items.add(new SeparatorMenuItem());
        Stream.of(FormatterKind.values())
                .filter(kind -> kind.isForm() && kind.isElement())
                .forEach(kind -> items.add(item(kind.label(), Slot.of(kind))));
        return items;
    }

    MenuItem item(String label, Slot slot) {
        return UserAction.of(label, () -> {
                    edits.workspace().startFormatter(slot);
                    edits.formatter(slot).flatMap(Formatter::mainRoot).ifPresent(root -> select(slot, root));
                })
                .menuItem();
    }

    private void open(Slot slot, Part part) throws InputException {
        Workspace workspace = edits.workspace();
        Design design = workspace.design();
        boolean isNew = !design.formatters().containsKey(slot);
        if (isNew && part.isPerRow()) {
            workspace.startFormatter(slot);
            return;
        }
        ValueEdits settings = isNew
                ? ValueEdits.ofSettings(Formatter.read(
                        slot,
                        JsonPrinter.print(Map.of("$schema", slot.kind().schema().orElseThrow()))))
                : edits.values(slot, -1);
        Formatter formatter = (NewPart.rootIn(settings.formatter(), part).isPresent()
                        ? settings
                        : NewPart.add(settings, part))
                .formatter();
        ViewSettings showing = showing(part, design);
        workspace.edit(
                "Design the " + part.label().toLowerCase(Locale.ROOT),
                old -> old.withView(showing).withFormatter(slot, formatter.text()));
        workspace.showView(design.views().currentIndex());
        NewPart.rootIn(formatter, part).ifPresent(root -> select(slot, root));
        if (!showing.equals(design.view())) {
            workspace.say(
                    "The view now has the groups or totals that this needs. They can be changed under View settings.");
        }
    }

    /** A header is drawn only where there are groups, and a footer only under a total. */
    private static ViewSettings showing(Part part, Design design) {
        ViewSettings view = design.view();
        if ((part == Part.GROUP_HEADER || part == Part.GROUP_FOOTER)
                && view.groupBy().isEmpty()) {
            view = view.withGroupBy(List.of(design.list().columns().stream()
                    .filter(column -> column.type() == ColumnType.CHOICE)
                    .map(Column::name)
                    .findFirst()
                    .orElse(design.list().mainColumn())));
        }
        boolean needsTotal = (part == Part.FOOTER || part == Part.GROUP_FOOTER)
                && view.totals().isEmpty();
        return needsTotal ? view.withTotals(Map.of(design.list().mainColumn(), Total.COUNT)) : view;
    }

    private void select(Slot slot, Element root) {
        edits.workspace().select(new Selection(slot, root.id(), Selection.Origin.OUTLINE));
    }
}
