package dev.listwright.exchange.definition;

import static java.util.Objects.requireNonNull;

import dev.listwright.exchange.caml.FieldXml;
import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.StoredView;
import dev.listwright.exchange.caml.ViewXml;
import dev.listwright.exchange.caml.XmlElement;
import dev.listwright.json.Json;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site script, some of its actions, or SharePoint's reply that holds one as a string. */
final class SiteScriptImporter implements DefinitionImporter {
    private static final Pattern BINDING = Pattern.compile("\\[\\[(\\w+)]]");

    /** The verbs that are carried out. A near miss of one is a mistake, and must not pass for an action of no concern. */
    private static final List<String> VERBS = List.of(
            "createSPList createContentType addSPFieldXml addSPLookupFieldXml createSiteColumnXml addSPField createSiteColumn addSiteColumn addContentType deleteSPField setSPFieldCustomFormatter addSPView removeSPView setClientFormCustomFormatter setTitle"
                    .split(" "));

    @Override
    public String label() {
        return "site script";
    }

    @Override
    public boolean recognises(DefinitionSource source) {
        return actionsOf(unwrapped(source).json()).stream()
                .anyMatch(action -> action.get("verb").isPresent());
    }

    private static DefinitionSource unwrapped(DefinitionSource source) {
        return Optional.ofNullable(source.json())
                .map(root -> root.get("d").orElse(root))
                .flatMap(root -> Stream.of("value", "GetSiteScriptFromList", "Content")
                        .flatMap(key -> root.get(key).stream())
                        .findFirst())
                .filter(Json.Str.class::isInstance)
                .map(source::jsonIn)
                .orElse(source);
    }

    private static List<Json> actionsOf(@Nullable Json root) {
        return root == null
                ? List.of()
                : root instanceof Json.Arr
                        ? root.items()
                        : root.get("verb").isPresent() ? List.of(root) : root.list("actions");
    }

    @Override
    public List<StoredList> read(DefinitionSource source) throws InputException {
        return new Script(unwrapped(source)).run();
    }

    /** Carries out the actions of one script. */
    private static final class Script {
        private final DefinitionSource source;
        private final Json root;
        private final Map<String, StoredList> lists = new LinkedHashMap<>();
        /** Holds the site columns, and the actions that belong to no list. */
        private final StoredList site = new StoredList(MockList.DEFAULT_TITLE);

        private final Map<String, List<Json>> contentTypes = new HashMap<>();
        private final List<String> skipped = new ArrayList<>();

        Script(DefinitionSource source) {
            this.source = source;
            root = requireNonNull(source.json());
        }

        List<StoredList> run() throws InputException {
            for (Json action : actionsOf(root)) {
                switch (action.string("verb").orElse("")) {
                    case "createSPList" -> create(action);
                    case "createContentType" -> contentTypes.put(text(action, "name"), action.list("subactions"));
                    default -> apply(action, site);
                }
            }
            site.isPartial = true;
            List<StoredList> found = !lists.isEmpty()
                    ? List.copyOf(lists.values())
                    : site.fields.isEmpty() && site.views.isEmpty() ? List.of() : List.of(site);
            for (StoredList list : found) {
                list.notes.addAll(List.copyOf(site.notes));
                list.noteSkipped("Actions that do not change how the list looks were skipped", skipped);
            }
            return found;
        }

        private void create(Json action) throws InputException {
            String name = text(action, "listName");
            StoredList list = lists.computeIfAbsent(
                    name, title -> new StoredList(title.isBlank() ? MockList.DEFAULT_TITLE : title));
            list.isLibrary = text(action, "templateType").matches("101|109|115|119");
            list.isPartial = !text(action, "templateType").matches("100|101|");
            for (Json subaction : action.list("subactions")) {
                apply(subaction, list);
            }
        }

        private void apply(Json action, StoredList list) throws InputException {
            String verb = action.string("verb").orElse("(no verb)");
            switch (verb) {
                case "addSPFieldXml", "addSPLookupFieldXml", "createSiteColumnXml" ->
                    add(
                            list,
                            source.xmlIn(action.get("schemaXml"), list.notes::add)
                                    .flatMap(xml -> xml.child("Field"))
                                    .flatMap(FieldXml::read));
                case "addSPField", "createSiteColumn" -> {
                    Map<String, String> attributes = Map.of(
                            "Type",
                            text(action, "fieldType"),
                            "DisplayName",
                            text(action, "displayName"),
                            "Name",
                            text(action, "internalName"));
                    add(
                            list,
                            FieldXml.read(key -> attributes.getOrDefault(key, ""), List.of(), key -> Optional.empty()));
                }
                case "addSiteColumn" -> addSiteColumn(action, list);
                case "addContentType" -> {
                    list.isPartial |= !contentTypes.containsKey(text(action, "name"))
                            && !text(action, "name").matches("Item|Document|Folder");
                    for (Json member : contentTypes.getOrDefault(text(action, "name"), List.of())) {
                        addSiteColumn(member, list);
                    }
                }
                case "deleteSPField" ->
                    list.fields
                            .values()
                            .removeIf(field -> field.column().displayName().equals(text(action, "displayName")));
                case "setSPFieldCustomFormatter" -> setFormatter(action, list);
                case "addSPView" -> list.add(view(action, list));
                case "removeSPView" ->
                    list.views.removeIf(view -> view.view().name().equalsIgnoreCase(text(action, "name")));
                case "setClientFormCustomFormatter" ->
                    list.formLayout = action.get("clientFormCustomFormatter")
                            .map(source::excerptOf)
                            .orElse(null);
                case "setTitle" ->
                    list.title =
                            text(action, "title").isBlank() || list.equals(site) ? list.title : text(action, "title");
                default ->
                    Wording.nearest(
                                    Normalizer.normalize(verb, Normalizer.Form.NFKC)
                                            .strip(),
                                    VERBS)
                            .filter(meant -> !meant.equals(verb))
                            .ifPresentOrElse(
                                    meant -> list.notes.add("The verb " + Wording.quote(verb)
                                            + " is unknown, so its action was skipped. Did you mean "
                                            + Wording.quote(meant) + "?"),
                                    () -> skipped.add(verb));
            }
        }

        private void add(StoredList list, Optional<StoredField> field) throws InputException {
            if (field.isPresent()) {
                list.add(field.get()
                        .withColumn(field.get()
                                .column()
                                .withDisplayName(bound(field.get().column().displayName()))));
            }
        }

        private void addSiteColumn(Json action, StoredList list) throws InputException {
            String name = text(action, "internalName");
            if (!name.isBlank() && text(action, "verb").equals("addSiteColumn")) {
                list.add(site.fields.getOrDefault(name, StoredField.of(Column.of(name, ColumnType.TEXT), false)));
            }
        }

        /** The column is named by its heading. It may be a built-in field, or one that the list has already. */
        private void setFormatter(Json action, StoredList list) throws InputException {
            String heading = text(action, "fieldDisplayName");
            StoredField field = Stream.concat(
                            list.fields.values().stream(),
                            Stream.of(BuiltInField.values()).map(builtIn -> StoredField.of(builtIn.column(), true)))
                    .filter(own -> own.column().displayName().equalsIgnoreCase(heading))
                    .findFirst()
                    .or(() -> Optional.ofNullable(list.fields.get(heading)))
                    .orElse(StoredField.of(
                            Column.of(Column.internalName(heading), ColumnType.TEXT)
                                    .withDisplayName(heading),
                            false));
            if (field.name().isEmpty()) {
                list.notes.add("A formatter that names no column was skipped.");
            } else {
                list.isPartial |= !field.typed();
                list.add(field.withFormatter(
                        action.get("formatterJSON").map(source::excerptOf).orElse(null)));
            }
        }

        private StoredView view(Json action, StoredList list) {
            Map<String, String> keys =
                    Map.of("Query", "query", "ViewData", "viewDataXml", "ColumnWidth", "columnWidthXml");
            String name = text(action, "name");
            return new StoredView(
                    ViewXml.read(
                            name.isBlank() ? "View " + (list.views.size() + 1) : name,
                            text(action, "viewType2"),
                            part -> source.xmlIn(
                                    Optional.ofNullable(keys.get(part)).flatMap(action::get), list.notes::add),
                            list.notes::add),
                    action.list("viewFields").stream()
                            .flatMap(field -> field.scalar().stream())
                            .map(StoredField::behind)
                            .toList(),
                    action.flag("makeDefault"),
                    action.get("formatterJSON")
                            .map(json -> json instanceof Json.Str
                                    ? XmlElement.unescape(source.excerptOf(json))
                                    : source.excerptOf(json))
                            .orElse(null));
        }

        private String text(Json action, String key) {
            return bound(action.string(key).orElse(""));
        }

        /** With the default value of each binding. */
        private String bound(String text) {
            return BINDING.matcher(text)
                    .replaceAll(name -> Matcher.quoteReplacement(root.get("bindings")
                            .flatMap(all -> all.get(name.group(1)))
                            .flatMap(binding -> binding.string("defaultValue"))
                            .orElse(name.group(1))));
        }
    }
}
