package dev.listwright.render;

import static java.util.stream.Collectors.toCollection;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.CommandChange;
import dev.listwright.formatter.Formatter;
import dev.listwright.io.Resource;
import dev.listwright.look.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The command bar, after a view's {@code commandBarProps} have been applied. */
public final class Commands {
    private static final List<List<String>> TABLE = new Resource("render/commands.tsv").table();

    private Commands() {}

    /** A command as shown. */
    public record Entry(List<String> keys, String text, String title, String icon, boolean primary, boolean overflow) {}

    /** The commands on show while this many rows are selected, in order. */
    public static List<Entry> of(Sheet sheet, Formatter view, int selectedRows) {
        return of(sheet, view, selectedRows, Look.DEFAULT);
    }

    /** The same, in the words of a look. */
    public static List<Entry> of(Sheet sheet, Formatter view, int selectedRows, Look look) {
        String mode = String.valueOf(Math.min(selectedRows, 2));
        String holder = sheet.view().settings().library() ? "library" : "list";
        List<Entry> bar = TABLE.stream()
                .filter(row -> row.get(3).contains(mode) && row.get(4).contains(holder))
                .map(row -> new Entry(
                        List.of(row.get(0).split(" ")),
                        row.get(1).replace("{new item}", look.newItemLabel()),
                        row.get(1).replace("{new item}", look.newItemLabel()),
                        row.get(2),
                        row.get(5).equals("primary"),
                        row.get(5).equals("overflow")))
                .collect(toCollection(ArrayList::new));
        Scope scope = sheet.selectedRows().stream()
                .findFirst()
                .map(row -> sheet.scope(view, row))
                .orElseGet(() -> sheet.scope(new Scope.InRow()));
        for (CommandChange change : view.commands()) {
            if (change.appliesTo(selectedRows)) {
                bar.stream()
                        .filter(entry -> entry.keys().contains(change.key()))
                        .findFirst()
                        .ifPresent(entry -> apply(
                                change,
                                entry,
                                bar,
                                name -> change.property(name).map(property -> sheet.evaluateOrBlank(property, scope))));
            }
        }
        return bar;
    }

    private static void apply(
            CommandChange change, Entry entry, List<Entry> bar, Function<String, Optional<String>> setting) {
        int position = bar.indexOf(entry);
        bar.remove(position);
        if (setting.apply("hide").filter("true"::equals).isPresent()) {
            return;
        }
        Entry changed = new Entry(
                entry.keys(),
                setting.apply("text").orElse(entry.text()),
                setting.apply("title").orElse(entry.title()),
                setting.apply("iconName").orElse(entry.icon()),
                setting.apply("primary").map("true"::equals).orElse(entry.primary()),
                change.source().string("sectionType").map("Overflow"::equals).orElse(entry.overflow()));
        bar.add(
                Math.min(
                        bar.size(),
                        setting.apply("position")
                                .filter(text -> text.matches("\\d{1,6}"))
                                .map(Integer::valueOf)
                                .orElse(position)),
                changed);
    }
}
