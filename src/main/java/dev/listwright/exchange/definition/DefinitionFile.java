package dev.listwright.exchange.definition;

import static java.util.stream.Collectors.joining;

import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.StoredView;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that describes lists with their views and formatters.
 *
 * <pre>{@code
 * Optional<DefinitionFile> file = DefinitionFile.read(text);
 * ImportedDefinition tasks = file.orElseThrow().list("Tasks");
 * }</pre>
 */
public final class DefinitionFile {
    private static final List<DefinitionImporter> IMPORTERS = List.of(
            new SiteScriptImporter(), new FormLayoutImporter(), new RestReplyImporter(), new PnpTemplateImporter());
    private static final Pattern XML =
            Pattern.compile("<(\\w+:)?(Provisioning\\w*|ListInstance|Field|View|feed|entry)[\\s>]");
    private static final Pattern JSON = Pattern.compile(
            "\"(verb|(header|body|footer)JSONFormatter|(Internal|RealField)Name|TypeAsString|SchemaXml|ViewQuery|ListViewXml|ViewType2|(ClientForm)?CustomFormatter|Row)\\\\?\"\\s*:");
    /** A formatter may hold any of those words, as in the values that an action sets. */
    private static final Pattern FORMATTER =
            Pattern.compile("\\{\\s*\"(elmType|rowFormatter|formatter|tileProps|\\$schema\"[^,]*formatting)");

    private static final Pattern FENCE = Pattern.compile("\\A\\s*```\\w*|```\\s*\\z");

    private final DefinitionImporter importer;
    private final List<StoredList> lists;

    private DefinitionFile(DefinitionImporter importer, List<StoredList> lists) {
        this.importer = importer;
        this.lists = lists;
    }

    /** @throws InputException for a PnP package, with the way to its template */
    public static void refusePackage(Path file) throws InputException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".pnp")) {
            throw new InputException(
                    "A .pnp package is a zip archive. Unzip a copy of it and open the .xml file under Files, or export the template as .xml.");
        }
    }

    /** A quick look, which spares other texts being read twice. */
    public static boolean mayBe(String text) {
        String start = text.substring(0, Math.min(text.length(), 200))
                .replaceFirst("^\\s*```\\w*", "")
                .stripLeading();
        return start.startsWith("<")
                ? XML.matcher(text).find()
                : start.matches("(?s)[{\\[/\"].*")
                        && !FORMATTER.matcher(start).lookingAt()
                        && JSON.matcher(text).find();
    }

    /**
     * Nothing if the text is something else, such as a formatter.
     *
     * @throws InputException if it is such a file, and damaged or without a list
     */
    public static Optional<DefinitionFile> read(String text) throws InputException {
        if (!mayBe(text)) {
            return Optional.empty();
        }
        Excerpt body = Excerpt.at(
                0, FENCE.matcher(text).replaceAll(fence -> fence.group().replaceAll("\\S", " ")));
        DefinitionSource source = body.text().stripLeading().startsWith("<")
                ? DefinitionSource.ofXml(text, body)
                : DefinitionSource.ofJson(text, body);
        if (source.xml() == null && source.json() == null) {
            JsonDocument.read(body.text()).require();
        }
        // A console may show a text in quotes.
        DefinitionSource plain = source.json() instanceof Json.Str quoted ? source.jsonIn(quoted) : source;
        for (DefinitionImporter importer : IMPORTERS) {
            if (importer.recognises(plain)) {
                List<StoredList> lists = importer.read(plain);
                if (lists.isEmpty()) {
                    throw new InputException("This " + importer.label()
                            + " defines no list, column or view. If it includes other files, open one of those.");
                }
                return Optional.of(new DefinitionFile(importer, lists));
            }
        }
        return Optional.empty();
    }

    public String label() {
        return importer.label();
    }

    public List<String> titles() {
        return lists.stream().map(list -> list.title).distinct().toList();
    }

    /** The title of the list that someone who designs formatters most likely wants. */
    public String mostFormatted() {
        ToIntFunction<StoredList> count = list -> (int) Stream.concat(
                        list.fields.values().stream().map(StoredField::formatter),
                        list.views.stream().map(StoredView::formatter))
                .filter(text -> text != null && !text.text().isBlank())
                .count();
        return Collections.max(lists, Comparator.comparingInt(count)).title;
    }

    /** A title may hold a no-break space or a split accent, which looks the same and cannot be typed. */
    private static String asTyped(String title) {
        return Normalizer.normalize(title, Normalizer.Form.NFKC).strip();
    }

    /** @param title may be null if there is only one list */
    public ImportedDefinition list(@Nullable String title) throws InputException {
        List<StoredList> named = lists.stream()
                .filter(list -> title == null || asTyped(list.title).equalsIgnoreCase(asTyped(title)))
                .toList();
        if (named.isEmpty() || (title == null && titles().size() > 1)) {
            throw new InputException((title == null
                            ? "This " + label() + " has " + titles().size() + " lists."
                            : "There is no list " + Wording.quote(title) + ".")
                    + " Choose with --list-name among: "
                    + titles().stream().map(own -> '"' + own + '"').collect(joining(", ")) + ".");
        }
        StoredList list = named.get(0);
        if (named.size() > 1) {
            list.notes.add(
                    "The file describes " + Wording.quote(list.title) + " more than once. Only the first was read.");
        }
        return new ListAssembler(list).assemble(label());
    }
}
