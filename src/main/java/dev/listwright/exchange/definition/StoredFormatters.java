package dev.listwright.exchange.definition;

import static java.util.stream.Collectors.toSet;

import dev.listwright.exchange.caml.StoredView;
import dev.listwright.exchange.caml.XmlElement;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.StorageKeys;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ViewType;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes formatters out of the documents in which SharePoint stores them, and lays them out to be read. */
final class StoredFormatters {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|.)");
    private static final Pattern LINE_END = Pattern.compile("\r\n?");

    private StoredFormatters() {}

    /** Nothing for a text that formats nothing. One that is not JSON is kept as it is, for lint to explain. */
    static Optional<Excerpt> tidy(@Nullable Excerpt stored) {
        if (stored == null || stored.text().matches("\\s*(\\{\\s*})?\\s*")) {
            return Optional.empty();
        }
        Excerpt text = (stored.text().matches("(?s)\\s*\\{\\s*&quot;.*") ? XmlElement.unescape(stored) : stored)
                .replace(LINE_END, end -> "\n")
                .strip();
        if (JsonDocument.read(text.text()).root() != null) {
            text = text.replace(ESCAPE, StoredFormatters::readable);
        }
        return Optional.of(text.respaced(JsonPrinter.reformat(text.text())));
    }

    /** Characters are escaped to get them through XML and shells. Those that can be seen are written out again. */
    private static String readable(MatchResult escape) {
        char c = escape.group(1) == null ? '\0' : (char) Integer.parseInt(escape.group(1), 16);
        boolean isVisible = c > ' '
                && c != '"'
                && c != '\\'
                && !Character.isISOControl(c)
                && !Character.isSpaceChar(c)
                && Character.getType(c) != Character.FORMAT
                && !Character.isSurrogate(c);
        return isVisible ? String.valueOf(c) : escape.group();
    }

    /** Until views had types, a gallery was a list view that held only tiles. */
    static ViewType typeOf(StoredView view) {
        Json root = tidy(view.formatter())
                .map(text -> JsonDocument.read(text.text()).root())
                .orElse(null);
        boolean isOnlyTiles = root != null
                && root.members().stream()
                        .map(Json.Member::name)
                        .filter(key -> !key.endsWith("schema"))
                        .toList()
                        .equals(StorageKeys.of(FormatterKind.GALLERY));
        return isOnlyTiles && view.view().type() == ViewType.LIST
                ? ViewType.GALLERY
                : view.view().type();
    }

    /** The part of a view's document that its layout uses. */
    static Optional<Excerpt> ofView(StoredView view, FormatterKind kind, Consumer<String> notes) {
        Excerpt text = tidy(view.formatter()).orElse(null);
        Json root = text == null ? null : JsonDocument.read(text.text()).root();
        if (text == null || !(root instanceof Json.Obj)) {
            return Optional.ofNullable(text);
        }
        List<Json> layers = StorageKeys.layers(kind, root);
        // A list's formatter may keep its tiles. A calendar's keys are spread over its wrappers.
        List<FormatterKind> others = new ArrayList<>(StorageKeys.kindsIn(root));
        others.removeAll(kind == FormatterKind.LIST ? List.of(FormatterKind.GALLERY) : List.of(kind));
        boolean isBare = layers.size() == 1
                && (kind == FormatterKind.LIST || FormatterKind.detect(text.text(), "") != FormatterKind.LIST);
        boolean hasRowKeys = !isBare
                && root.members().stream()
                        .anyMatch(member -> !member.name().endsWith("schema")
                                && Keys.named(Keys.Place.LIST, member.name()).isPresent()
                                && !member.name().equals("tileProps"));
        Set<String> wrappers = Stream.concat(others.stream(), Stream.of(kind))
                .flatMap(own -> StorageKeys.of(own).stream())
                .collect(toSet());
        Stream.concat(others.stream(), hasRowKeys ? Stream.of(FormatterKind.LIST) : Stream.empty())
                .forEach(other ->
                        notes.accept("The view " + Wording.quote(view.view().name()) + " also holds formatting for the "
                                + other.key() + " layout, which it does not use. That was skipped."));
        List<Json.Member> members = layers.stream()
                .skip(isBare ? 0 : 1)
                .flatMap(layer -> layer.members().stream())
                .filter(member -> !wrappers.contains(member.name()))
                .toList();
        Excerpt.Builder joined = new Excerpt.Builder().add("{", text.range().start());
        for (Json.Member member : members) {
            Excerpt own = text.slice(member.range().start(), member.range().end());
            joined.add(member.equals(members.get(0)) ? "" : ",", own.range().start())
                    .add(own);
        }
        return members.stream().allMatch(member -> member.name().equals("$schema"))
                ? Optional.empty()
                : tidy(joined.add("}", text.range().end()).build());
    }

    /** A layout that is not JSON cannot be taken apart, and is kept whole as the header. */
    static Map<FormatterKind, Excerpt> ofForm(@Nullable Excerpt stored) {
        Map<FormatterKind, Excerpt> parts = new LinkedHashMap<>();
        tidy(stored).ifPresent(text -> {
            DefinitionSource layout = DefinitionSource.ofJson("", text);
            Json root = layout.json();
            if (root == null) {
                parts.put(FormatterKind.FORM_HEADER, text);
                return;
            }
            StorageKeys.kindsIn(root).stream()
                    .filter(FormatterKind::isForm)
                    .forEach(kind -> root.get(StorageKeys.of(kind).get(0))
                            .flatMap(part -> tidy(layout.excerptOf(part)))
                            .ifPresent(part -> parts.put(kind, part)));
        });
        return parts;
    }
}
