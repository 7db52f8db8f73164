package dev.listwright.design;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.EmbeddedJson;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Context;
import dev.listwright.list.ListFile;
import dev.listwright.list.ListViews;
import dev.listwright.list.Regional;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .listwright} file: a list file with more keys, for its context, its site, its formatters and its lesson.
 * So any design can also be used as a list.
 */
public final class DesignFormat {
    public static final String EXTENSION = ".listwright";

    private static final Set<String> KEYS = Set.of(
            "version",
            "title",
            "fields",
            "rows",
            "view",
            "views",
            "library",
            "context",
            "site",
            "about",
            "tags",
            "formatters",
            "lesson");

    private final JsonDocument document;

    private DesignFormat(JsonDocument document) {
        this.document = document;
    }

    public static boolean hasExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Whether a file is a design or a list, as opposed to a formatter. */
    public static boolean isDesign(Path file, String text) {
        if (hasExtension(file)) {
            return true;
        }
        Json root = text.contains("\"rows\"") ? JsonDocument.read(text).root() : null;
        return root != null
                && root.get("fields").isPresent()
                && root.get("rows").isPresent()
                && root.get("elmType").isEmpty();
    }

    /** @param folder where the file is, which the site's folder is relative to */
    public static Design read(String text, Path folder) throws InputException {
        return new DesignFormat(JsonDocument.read(text)).read(folder);
    }

    private Design read(Path folder) throws InputException {
        Design design = Design.of(ListFile.read(document));
        Json root = document.require();
        design = design.withFormatters(formatters(root, design, design.formatters()));
        List<TeachingNotes.Step> steps = new ArrayList<>();
        for (Json step : root.list("lesson")) {
            steps.add(new TeachingNotes.Step(
                    step.string("title").orElse(""),
                    step.string("note").orElse(""),
                    formatters(step, design, Map.of())));
        }
        design = design.withTeaching(new TeachingNotes(
                root.string("about").orElse(""),
                root.list("tags").stream().flatMap(tag -> tag.scalar().stream()).toList(),
                steps));
        Json context = root.get("context").orElse(null);
        Json site = root.get("site").orElse(null);
        design = context == null ? design : withContext(design, context);
        return site == null ? design : withSite(design, site, folder);
    }

    private Map<Slot, String> formatters(Json owner, Design design, Map<Slot, String> known) throws InputException {
        Map<Slot, String> formatters = new LinkedHashMap<>(known);
        for (Json entry : owner.list("formatters")) {
            String key = entry.string("kind").orElse("");
            FormatterKind kind = FormatterKind.withKey(key)
                    .orElseThrow(() -> refusal(
                            entry,
                            Wording.quote(key) + " is not a kind of formatter. Use one of: "
                                    + Arrays.stream(FormatterKind.values())
                                            .map(FormatterKind::key)
                                            .collect(joining(", "))
                                    + "."));
            Slot slot = slotOf(entry, kind, design);
            Json text = entry.get("formatter").orElseThrow(() -> refusal(entry, "This entry has no \"formatter\"."));
            if (formatters.put(slot, EmbeddedJson.extract(document.text(), text)) != null) {
                throw refusal(entry, "There are two formatters for " + design.titleOf(slot) + ".");
            }
        }
        return formatters;
    }

    private Slot slotOf(Json entry, FormatterKind kind, Design design) throws InputException {
        String name = entry.string("view").orElse(null);
        if (name == null || !kind.isView()) {
            return new Slot(kind, entry.string("field").orElse(design.list().mainColumn()));
        }
        ListViews views = design.views();
        return views.indexOf(name).stream()
                .mapToObj(index -> Slot.ofView(views, index))
                .filter(slot -> slot.kind() == kind)
                .findFirst()
                .orElseThrow(() -> refusal(
                        entry.get("view").orElse(entry),
                        "There is no " + kind.label().toLowerCase(Locale.ROOT) + " named " + Wording.quote(name) + "."
                                + Wording.suggest(name, views.names())));
    }

    private Design withContext(Design design, Json json) throws InputException {
        Context usual = design.context();
        ZoneId zone = setting(json, "zone", Context::zoneNamed).orElse(usual.zone());
        Context context = usual.withMe(json.string("me").orElse(usual.me()))
                .withWeb(json.string("web").orElse(usual.web()))
                .withRegional(setting(json, "locale", Regional::of).orElse(usual.regional()))
                .withZones(zone, setting(json, "siteZone", Context::zoneNamed).orElse(zone));
        return design.withContext(context)
                .withClock(setting(json, "now", context::instantOf).orElse(null));
    }

    private Design withSite(Design design, Json site, Path folder) throws InputException {
        Theme theme = site.get("theme").orElse(null) instanceof Json.Obj own
                ? Theme.read(document.text(), own)
                : setting(site, "theme", Theme::named).orElse(Theme.DEFAULT);
        try {
            return design.withTheme(theme)
                    .withLook(setting(site, "look", Look::named).orElse(Look.DEFAULT))
                    .withSiteFolder(site.string("folder")
                            .map(name -> folder.toAbsolutePath().resolve(name).normalize())
                            .orElse(null));
        } catch (InvalidPathException e) {
            throw refusal(site, "\"folder\" is not a valid path.");
        }
    }

    private interface Parser<T> {
        T parse(String text) throws InputException;
    }

    private <T> Optional<T> setting(Json owner, String key, Parser<T> parser) throws InputException {
        Json value = owner.get(key).orElse(null);
        try {
            return value == null
                    ? Optional.empty()
                    : Optional.of(parser.parse(value.scalar().orElse("")));
        } catch (InputException e) {
            throw refusal(requireNonNull(value), e.reason());
        }
    }

    private InputException refusal(Json where, String message) {
        return new InputException(document.text(), where.range(), message);
    }

    /** Where a place in one of a design's formatters is in the design's own text. */
    public static Range locate(String text, Design design, Slot slot, Range inFormatter) throws InputException {
        Json root = JsonDocument.read(text).require();
        Stream<Json> entries = root.list("formatters").stream()
                .filter(entry ->
                        entry.string("kind").flatMap(FormatterKind::withKey).equals(Optional.of(slot.kind())))
                .filter(entry -> slot.kind().isView()
                        ? entry.string("view")
                                .map(name -> design.views().indexOf(name).equals(slot.viewIn(design.views())))
                                .orElse(slot.view().isEmpty())
                        : new Slot(slot.kind(), entry.string("field").orElse(slot.column())).equals(slot));
        Stream<Json> fields = root.list("fields").stream()
                .filter(field -> field.string("name").equals(Optional.of(slot.column())));
        return Stream.concat(entries, fields)
                .flatMap(holder -> holder.get("formatter").stream())
                .findFirst()
                .map(value -> EmbeddedJson.locate(text, value, inFormatter.start()))
                .orElse(Range.START);
    }

    /** The members of a design's text that this format does not have, for {@link #write}. */
    static Map<String, Object> unknownKeys(String text) throws InputException {
        Map<String, Object> unknown = new LinkedHashMap<>();
        JsonEdits source = new JsonEdits(text);
        JsonDocument.read(text).require().distinctMembers().stream()
                .filter(member -> !KEYS.contains(member.name()))
                .forEach(member -> unknown.put(member.name(), source.copy(member.value())));
        return unknown;
    }

    public static String write(Design design, Path folder) {
        return write(design, folder, Map.of());
    }

    static String write(Design design, Path folder, Map<String, Object> moreKeys) {
        Map<String, Object> data = new LinkedHashMap<>(new ListFile(
                        design.list(),
                        design.view(),
                        Map.of(),
                        List.of(),
                        design.views().all())
                .toData());
        Context context = design.context();
        data.put(
                "context",
                members(
                        "me",
                        context.me(),
                        "now",
                        design.frozenClock() ? context.now().toString() : null,
                        "locale",
                        context.regional().tag(),
                        "zone",
                        context.zone().getId(),
                        "siteZone",
                        context.siteZone().equals(context.zone())
                                ? null
                                : context.siteZone().getId(),
                        "web",
                        context.web()));
        Theme theme = design.theme();
        data.put(
                "site",
                members(
                        "theme",
                        Theme.STANDARD.contains(theme)
                                ? theme.name()
                                : members("name", theme.name(), "palette", theme.slots()),
                        "look",
                        design.look() == Look.DEFAULT ? null : design.look().key(),
                        "folder",
                        design.siteFolder() == null ? null : relative(design.siteFolder(), folder)));
        TeachingNotes teaching = design.teaching();
        data.putAll(members(
                "about",
                teaching.about().isEmpty() ? null : teaching.about(),
                "tags",
                teaching.tags().isEmpty() ? null : JsonPrinter.oneLine(teaching.tags()),
                "formatters",
                entries(design.formatters(), design.views()),
                "lesson",
                teaching.steps().isEmpty()
                        ? null
                        : teaching.steps().stream()
                                .map(step -> members(
                                        "title",
                                        step.title(),
                                        "note",
                                        step.note(),
                                        "formatters",
                                        entries(step.formatters(), design.views())))
                                .toList()));
        data.putAll(moreKeys);
        return LoneSurrogates.escapeIn(JsonPrinter.print(data));
    }

    private static Object entries(Map<Slot, String> formatters, ListViews views) {
        return formatters.entrySet().stream()
                .map(entry -> members(
                        "kind",
                        entry.getKey().kind().key(),
                        "field",
                        entry.getKey().kind().belongsToColumn() ? entry.getKey().column() : null,
                        "view",
                        entry.getKey().viewIn(views).stream()
                                .mapToObj(views.names()::get)
                                .findFirst()
                                .orElse(null),
                        "formatter",
                        EmbeddedJson.embed(entry.getValue())))
                .toList();
    }

    /** Relative, and with forward slashes, so that a design and its pictures can be moved together. */
    private static String relative(Path siteFolder, Path folder) {
        Path base = folder.toAbsolutePath().normalize();
        String path = (Objects.equals(base.getRoot(), siteFolder.getRoot()) ? base.relativize(siteFolder) : siteFolder)
                .toString();
        return path.isEmpty() ? "." : path.replace(File.separatorChar, '/');
    }

    private static Map<String, @Nullable Object> members(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            members.put(String.valueOf(keysAndValues[index]), keysAndValues[index + 1]);
        }
        return members;
    }
}
