package dev.listwright.design;

import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.task.Progress;
import dev.listwright.text.Range;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A lesson as one self-contained HTML page: each step's note, its JSON with the change marked, and its preview. */
public final class Handout {
    private static final int ROWS_SHOWN = 8;

    private Handout() {}

    public static String write(Design design, Instant now) {
        String title = escape(design.list().title());
        Site site = design.site(false);
        return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\">\n<meta http-equiv=\"Content-Security-Policy\" content=\""
                + site.contentSecurityPolicy() + "\">\n<title>" + title + "</title>\n<style>"
                + new Resource("design/handout.css").text() + "</style></head>\n<body>\n<h1>" + title + "</h1>\n<p>"
                + escape(design.teaching().about()) + "</p>\n"
                + IntStream.range(0, design.teaching().steps().size())
                        .mapToObj(index -> step(design, index, site, now))
                        .collect(joining())
                + "</body></html>\n";
    }

    private static String step(Design design, int index, Site site, Instant now) {
        Progress.check();
        TeachingNotes.Step step = design.teaching().steps().get(index);
        Map<Slot, String> before = design.teaching().stateBefore(index);
        Optional<Slot> subject = step.subject(before);
        Sheet sheet = subject.map(design::showing)
                .orElse(design)
                .withFormatters(step.formatters())
                .sheetAt(now)
                .firstRows(ROWS_SHOWN);
        String preview = Page.finished(
                        sheet, subject.map(slot -> Layout.showing(slot.kind())).orElse(Layout.LIST), site)
                .document();
        // A frame keeps each step's classes and icons apart from the others'.
        return "<section>\n<h2>" + (index + 1) + ". " + escape(step.title()) + "</h2>\n<p>" + escape(step.note())
                + "</p>\n<div class=\"pair\">"
                + subject.map(slot -> listing(
                                design.titleOf(slot),
                                step.formatters().getOrDefault(slot, ""),
                                step.changeIn(slot, before)))
                        .orElse("")
                + "<iframe sandbox title=\"Preview\" srcdoc=\"" + escape(preview) + "\"></iframe></div>\n</section>\n";
    }

    private static String listing(String name, String text, Range change) {
        return "<pre title=\"" + escape(name) + "\">" + escape(text.substring(0, change.start()))
                + (change.length() == 0 ? "" : "<mark>" + escape(change.cutFrom(text)) + "</mark>")
                + escape(text.substring(change.end())) + "</pre>";
    }

    private static String escape(String text) {
        return Page.escape(text);
    }
}
