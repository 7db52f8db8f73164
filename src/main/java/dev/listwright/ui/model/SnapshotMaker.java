package dev.listwright.ui.model;

import dev.listwright.design.Design;
import dev.listwright.expression.Evaluator;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Pictures;
import dev.listwright.render.page.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes snapshots, on one worker thread. It parses a formatter only when its text changes, and remembers the last good
 * one. While only formatters change, it also keeps the list's order, totals and pictures.
 */
final class SnapshotMaker {
    /** How far {@code @now} and the site's pictures may lag while someone is typing. */
    private static final Duration SHELF_LIFE = Duration.ofMinutes(1);

    private Formatters typed = Formatters.NONE;
    private Formatters drawn = Formatters.NONE;
    private @Nullable Backdrop backdrop;

    /** What formatters are drawn over, with all that it was made from. */
    private record Backdrop(List<Object> sources, Instant expiry, ListView view, Pictures pictures) {}

    Snapshot make(Design design, PreviewOptions viewing, Instant now, boolean remoteImages) {
        typed = new Formatters(design.formatters().entrySet().stream()
                .map(entry -> typed.in(entry.getKey())
                        .filter(known -> known.text().equals(entry.getValue()))
                        .orElseGet(() -> Formatter.read(entry.getKey(), entry.getValue())))
                .toList());
        drawn = new Formatters(typed.all().stream()
                .map(formatter ->
                        formatter.isBroken() ? drawn.in(formatter.slot()).orElse(formatter) : formatter)
                .toList());
        Backdrop behind = backdropFor(design, viewing.window(), design.site(remoteImages), now);
        Sheet sheet =
                new Sheet(behind.view(), drawn.drawnIn(design.views()), viewing.selectedRows(), Evaluator.LENIENT);
        Sheet shown = viewing.formatted()
                ? sheet
                : new Sheet(behind.view(), Formatters.NONE, viewing.selectedRows(), Evaluator.LENIENT);
        return new Snapshot(
                design,
                viewing,
                typed,
                drawn,
                sheet,
                Page.live(shown, viewing.layout(), behind.pictures(), viewing.page()));
    }

    private Backdrop backdropFor(Design design, Context.Viewport window, Site site, Instant now) {
        List<Object> sources =
                List.of(design.list(), design.views().current(), design.context(), design.frozenClock(), window, site);
        if (backdrop == null || !backdrop.sources().equals(sources) || now.isAfter(backdrop.expiry())) {
            ListView view =
                    design.withContext(design.context().withWindow(window)).viewAt(now);
            backdrop = new Backdrop(sources, now.plus(SHELF_LIFE), view, new Pictures(site, view));
        }
        return backdrop;
    }
}
