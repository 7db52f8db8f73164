package dev.listwright.lint;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.ListView;
import dev.listwright.list.Regional;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules' page of the manual, whose list and examples the tests run. */
final class Manual {
    private static final String BLOCK = "```json\n(.*?)\n```";

    private Manual() {}

    /** @param setting what the page says in brackets after "Wrong": a kind of formatter, a target, a zone, a locale, a grouping or a library */
    record Entry(String rule, String description, String setting, String wrong, boolean fixed, String right) {
        @Override
        public String toString() {
            return rule;
        }
    }

    static List<Entry> entries() {
        return Pattern.compile(
                        "### (\\S+)\n\n(.*?)\n\nWrong(?: \\((.*?)\\))?:\n" + BLOCK + "\nRight( \\(quick fix\\))?:\n"
                                + BLOCK,
                        Pattern.DOTALL)
                .matcher(text())
                .results()
                .map(match -> new Entry(
                        match.group(1),
                        match.group(2),
                        requireNonNullElse(match.group(3), ""),
                        match.group(4),
                        match.group(5) != null,
                        match.group(6)))
                .toList();
    }

    static ListView view() {
        return Fixtures.view(Pattern.compile(BLOCK, Pattern.DOTALL)
                .matcher(text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    static List<Finding> check(String formatter, String setting) {
        ListView view = view();
        ZoneId zone = ZoneId.of(setting.startsWith("viewer in ") ? setting.substring("viewer in ".length()) : "UTC");
        Formatter read = Formatter.read(
                new Slot(
                        FormatterKind.withKey(setting.replace("library ", ""))
                                .orElseGet(() -> FormatterKind.detect(formatter, "")),
                        "Progress"),
                formatter);
        return new Linter(Target.withKey(setting).orElse(Target.ONLINE), Theme.DEFAULT, Set.of())
                .check(
                        read,
                        new Sheet(
                                new ListView(
                                        view.list(),
                                        view.settings()
                                                .withLibrary(setting.contains("library"))
                                                .withGroupBy(after("grouped by ", setting).stream()
                                                        .toList()),
                                        view.context()
                                                .withRegional(regional(setting))
                                                .withZones(zone, view.context().siteZone())),
                                new Formatters(List.of(read))));
    }

    private static Optional<String> after(String start, String setting) {
        return Optional.of(setting).filter(text -> text.startsWith(start)).map(text -> text.substring(start.length()));
    }

    private static Regional regional(String setting) {
        try {
            return Regional.of(after("site in ", setting).orElse("en-US"));
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    /** A whole formatter as it is, and anything else as the text of a div. */
    static String formatter(String fragment) {
        return Fixtures.json(
                fragment.startsWith("{") ? fragment : "{`elmType`: `div`, `txtContent`: `" + fragment + "`}");
    }

    static List<String> rules(List<Finding> findings) {
        return findings.stream().map(finding -> finding.problem().rule()).toList();
    }

    private static String text() {
        try {
            return Files.readString(Path.of("docs/lint-rules.md")).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
