package dev.listwright.exchange.definition;

import dev.listwright.exchange.caml.XmlElement;
import dev.listwright.exchange.caml.XmlReader;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A text that may describe lists, or one that is nested in such a text.
 *
 * @param document the whole file, which places refer to
 * @param json null unless the text is JSON
 * @param xml null unless the text is XML
 */
record DefinitionSource(
        String document,
        Excerpt text,
        @Nullable Json json,
        @Nullable XmlElement xml) {
    static DefinitionSource ofXml(String document, Excerpt text) throws InputException {
        return new DefinitionSource(document, text, null, XmlReader.read(text, document));
    }

    static DefinitionSource ofJson(String document, Excerpt text) {
        return new DefinitionSource(
                document, text, JsonDocument.read(text.text()).root(), null);
    }

    /** A string's content, or else the value as it is written. */
    Excerpt excerptOf(Json value) {
        return value instanceof Json.Str string
                ? string.content().within(text)
                : text.slice(value.range().start(), value.range().end());
    }

    DefinitionSource jsonIn(Json value) {
        return ofJson(document, excerptOf(value));
    }

    /** The XML in a string. If that is not well formed, the notes say so. */
    Optional<XmlElement> xmlIn(Optional<Json> value, Consumer<String> notes) {
        try {
            return value.orElse(null) instanceof Json.Str string
                            && !string.value().isBlank()
                    ? Optional.of(XmlReader.read(excerptOf(string), document))
                    : Optional.empty();
        } catch (InputException e) {
            notes.accept(e.describe("").replaceFirst("^:(\\d+):\\d+: ", "Line $1 was skipped. "));
            return Optional.empty();
        }
    }
}
