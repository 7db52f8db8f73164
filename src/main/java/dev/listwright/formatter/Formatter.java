package dev.listwright.formatter;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.JsNumbers;
import dev.listwright.formatter.Property.Role;
import dev.listwright.io.FileBytes;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The model of one formatter, derived from its text. Any text can be read: what is wrong with it is in {@link #problems}.
 *
 * <pre>{@code
 * Formatter formatter = Formatter.read(Slot.ofColumn("Status"), text);
 * formatter.root(Part.BODY).ifPresent(element -> ...);
 * }</pre>
 */
public final class Formatter {
    public static final int MAX_MEGABYTES = 5;
    private static final Json NO_SETTINGS = new Json.Obj(List.of(), Range.START);

    private final Slot slot;
    private final JsonDocument document;
    private final List<Json> layers;
    private final Map<Part, Element> roots = new EnumMap<>(Part.class);
    private final List<Element> elements = new ArrayList<>();
    private final List<@Nullable Element> parents = new ArrayList<>();
    private final List<Element> byStart = new ArrayList<>();
    private final List<CommandChange> commands = new ArrayList<>();
    private final List<Problem> problems;
    private final @Nullable Property formula;
    private int[] starts = {};

    private Formatter(Slot slot, JsonDocument document) {
        this.slot = slot;
        this.document = document;
        Json top = requireNonNullElse(document.root(), NO_SETTINGS);
        // A gallery may have a card both under tileProps and beside it, so each is a part of its own.
        layers = slot.kind() == FormatterKind.GALLERY ? List.of(top) : StorageKeys.layers(slot.kind(), top);
        problems = new ArrayList<>(document.problems());
        ElementReader reader = new ElementReader(problems);
        Json json = settings();
        if (slot.kind() == FormatterKind.CONDITION) {
            formula = json instanceof Json.Str source
                    ? new Property(
                            Role.CONDITION, "formula", Range.START, source, new ExpressionReader(problems).read(source))
                    : null;
            return;
        }
        if (!(json instanceof Json.Obj) && !slot.kind().isElement()) {
            problems.add(Problem.error(
                    EngineRule.DOCUMENT_KIND, json.range(), "A formatter must be an object, not " + json.kind() + "."));
        }
        for (Part part : Part.values()) {
            if (part.occursIn(slot.kind())) {
                part.find(json).ifPresent(source -> roots.put(part, reader.readRoot(source)));
            }
        }
        roots.values().forEach(root -> index(root, null));
        byStart.addAll(elements);
        byStart.sort(comparingInt(element -> element.range().start()));
        starts = byStart.stream().mapToInt(element -> element.range().start()).toArray();
        formula = slot.kind().isView()
                ? reader.property(
                        Role.ROW_CLASS,
                        holderOf("additionalEventClass"),
                        slot.kind() == FormatterKind.CALENDAR ? "additionalEventClass" : "additionalRowClass")
                : null;
        for (Json command : holderOf("commandBarProps")
                .get("commandBarProps")
                .filter(bar -> slot.kind().isView())
                .map(bar -> bar.list("commands"))
                .orElse(List.of())) {
            commands.add(new CommandChange(
                    command,
                    command.string("key").orElse(""),
                    CommandChange.EVALUATED.stream()
                            .flatMap(key -> Stream.ofNullable(reader.property(Role.COMMAND, command, key)))
                            .toList()));
        }
    }

    public static Formatter read(Slot slot, String text) {
        if (isTooLong(text)) {
            return new Formatter(
                    slot,
                    new JsonDocument(
                            text,
                            null,
                            List.of(Problem.error(
                                    EngineRule.LIMIT,
                                    Range.START,
                                    "The formatter is over the limit of " + MAX_MEGABYTES + " MB."))));
        }
        if (slot.kind() != FormatterKind.CONDITION) {
            return new Formatter(slot, JsonDocument.read(text));
        }
        Excerpt formula = Excerpt.at(text.length() - text.stripLeading().length(), text.strip());
        return new Formatter(slot, new JsonDocument(text, new Json.Str(formula, formula.range()), List.of()));
    }

    /** The same, for a text whose JSON has been read already. */
    public static Formatter read(Slot slot, JsonDocument document) {
        return slot.kind() == FormatterKind.CONDITION || isTooLong(document.text())
                ? read(slot, document.text())
                : new Formatter(slot, document);
    }

    private static boolean isTooLong(String text) {
        return text.length() > MAX_MEGABYTES * FileBytes.MEGABYTE;
    }

    private void index(Element element, @Nullable Element parent) {
        elements.add(element);
        parents.add(parent);
        element.inner().forEach(inner -> index(inner, element));
    }

    /** The same text in another place. */
    public Formatter in(Slot other) {
        return other.equals(slot) ? this : new Formatter(other, document);
    }

    public Slot slot() {
        return slot;
    }

    public FormatterKind kind() {
        return slot.kind();
    }

    public String text() {
        return document.text();
    }

    public JsonDocument document() {
        return document;
    }

    /** Whether the text is not JSON, so that there is no model. */
    public boolean isBroken() {
        return document.root() == null;
    }

    /** What reading found wrong. Lint adds to these. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** The top of the formatter, for keys such as {@code hideSelection}. That is within its {@link StorageKeys}, if it has them. */
    public Json settings() {
        return layers.get(layers.size() - 1);
    }

    /** A calendar may have some of its keys outside {@code monthProps}. */
    private Json holderOf(String key) {
        return layers.stream()
                .filter(layer -> layer.get(key).isPresent() && slot.kind() == FormatterKind.CALENDAR)
                .reduce((outer, inner) -> inner)
                .orElse(settings());
    }

    /** Where a gallery's sizes are: at the top, or under the legacy {@code tileProps}. */
    public Json cardSettings() {
        return roots.containsKey(Part.CARD)
                ? settings()
                : settings().get("tileProps").orElse(settings());
    }

    /** Whether {@link #cardSettings} are under {@code tileProps}. */
    public boolean hasTileProps() {
        return kind() == FormatterKind.GALLERY
                && !cardSettings().range().equals(settings().range());
    }

    /** In pixels; where it sets none, SharePoint's own. */
    public int tileWidth() {
        return tilePixels("width", 254);
    }

    public int tileHeight() {
        return tilePixels("height", 210);
    }

    private int tilePixels(String key, int otherwise) {
        double given = cardSettings()
                .string(key)
                .map(text -> JsNumbers.parse(text.replace("px", "")))
                .orElse(0.0);
        return given >= 1 ? (int) Math.min(given, 10_000) : otherwise;
    }

    public Map<Part, Element> roots() {
        return Collections.unmodifiableMap(roots);
    }

    public Optional<Element> root(Part part) {
        return Optional.ofNullable(roots.get(part));
    }

    public Optional<Element> card() {
        return root(Part.CARD).or(() -> root(Part.LEGACY_CARD));
    }

    /** The tree that is drawn for each row, whatever the kind. */
    public Optional<Element> mainRoot() {
        return kind() == FormatterKind.LIST ? root(Part.ROW) : root(Part.BODY).or(this::card);
    }

    /** The one expression outside any element: a row's or event's class, or a show/hide formula. */
    public Optional<Property> formula() {
        return Optional.ofNullable(formula);
    }

    public List<CommandChange> commands() {
        return Collections.unmodifiableList(commands);
    }

    /** Every element, those of cards included, indexed by its id. */
    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    /** The element, its parent, and so on up to the root. A card's content continues with the element that opens it. */
    public List<Element> ancestry(Element element) {
        return Stream.iterate(
                        element,
                        Objects::nonNull,
                        inner -> inner.id() < parents.size() ? parents.get(inner.id()) : null)
                .toList();
    }

    public Part partOf(Element element) {
        return roots.entrySet().stream()
                .filter(root -> root.getValue().range().contains(element.range()))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The innermost element around a caret. */
    public Optional<Element> elementAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int begun = found >= 0 ? found + 1 : -found - 1;
        return begun == 0
                ? Optional.empty()
                : ancestry(byStart.get(begun - 1)).stream()
                        .filter(element -> element.range().touches(offset))
                        .findFirst();
    }

    /** The evaluated values that belong to no element. */
    public List<Property> ownProperties() {
        return Stream.concat(formula().stream(), commands.stream().flatMap(command -> command.properties().stream()))
                .toList();
    }

    /** Every evaluated value. */
    public List<Property> properties() {
        return Stream.concat(
                        ownProperties().stream(), elements.stream().flatMap(element -> element.properties().stream()))
                .toList();
    }

    /** The {@code forEach} that gives a name its meaning inside an element. */
    public Optional<Property> loopNamed(String name, Element within) {
        return ancestry(within).stream()
                .flatMap(element -> Stream.ofNullable(element.loop()))
                .filter(loop -> loop.name().equals(name))
                .findFirst();
    }

    /** Whether {@code debugMode} is on for the tree that holds an element. */
    public boolean isDebugging(Element element) {
        return settings().flag("debugMode")
                || ancestry(element).stream()
                        .reduce((inner, outer) -> outer)
                        .orElse(element)
                        .source()
                        .flag("debugMode");
    }
}
