package dev.listwright.convert.bind;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Something in a mockup that a column could supply, with its value in each item.
 *
 * @param part a run of text, a picture, a link or a bar
 * @param hints names that the mockup suggests for the column, the most telling first
 */
record Field(TemplateBox part, TextKind kind, List<TextValue> texts, List<String> hints) {

    List<String> values() {
        return texts.stream().map(TextValue::value).toList();
    }

    /** That of the first item that has one. */
    TextValue sample() {
        return texts.stream()
                .filter(text -> !text.value().isEmpty())
                .findFirst()
                .orElse(texts.get(0));
    }

    /** The words on one side of the value, with the space or the plural that only some items have. */
    String around(Function<TextValue, String> side) {
        return texts.stream()
                .filter(text -> !text.value().isEmpty())
                .map(side)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    boolean varies() {
        return part.varies(values());
    }

    boolean isText() {
        return part.box().isText();
    }

    Field as(TextKind changed) {
        return new Field(part, changed, texts, hints);
    }
}
