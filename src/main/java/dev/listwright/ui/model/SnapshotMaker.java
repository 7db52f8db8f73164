package dev.listwright.ui.model;

import dev.listwright.design.Design;
import dev.listwright.expression.Evaluator;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import java.time.Instant;

/** Makes snapshots, on one worker thread. It parses a formatter only when its text changes, and remembers the last good one. */
final class SnapshotMaker {
    private Formatters typed = Formatters.NONE;
    private Formatters drawn = Formatters.NONE;

    Snapshot make(Design design, Viewing viewing, Instant now, boolean remoteImages) {
        typed = new Formatters(design.formatters().entrySet().stream()
                .map(entry -> typed.in(entry.getKey())
                        .filter(known -> known.text().equals(entry.getValue()))
                        .orElseGet(() -> Formatter.read(entry.getKey(), entry.getValue())))
                .toList());
        drawn = new Formatters(typed.all().stream()
                .map(formatter ->
                        formatter.isBroken() ? drawn.in(formatter.slot()).orElse(formatter) : formatter)
                .toList());
        ListView view = new ListView(
                design.list(), design.view(), design.viewAt(now).context().withWindow(viewing.window()));
        Sheet sheet = new Sheet(view, drawn, viewing.selectedRows(), Evaluator.LENIENT);
        Sheet shown = viewing.formatted()
                ? sheet
                : new Sheet(view, Formatters.NONE, viewing.selectedRows(), Evaluator.LENIENT);
        return new Snapshot(
                design,
                viewing,
                typed,
                sheet,
                Page.live(
                        shown,
                        viewing.layout(),
                        new Site(design.theme(), design.siteFolder(), remoteImages),
                        viewing.page()));
    }
}
