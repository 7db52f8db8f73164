package dev.listwright.assist.visual;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Part;
import dev.listwright.text.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a view's row, card, header or footer starts out as. */
public final class NewPart {
    private static final Map<Part, String> FIRST_TEXTS = Map.of(
            Part.ROW, "[$Title]",
            Part.CARD, "[$Title]",
            Part.GROUP_HEADER, "=@group.fieldData.displayValue + ' (' + @group.count + ')'",
            Part.GROUP_FOOTER, "@columnAggregate.value",
            Part.FOOTER, "=@columnAggregate.type + ': ' + @columnAggregate.value");

    private NewPart() {}

    /** The parts that can be added to a kind of formatter. */
    public static List<Part> offeredIn(FormatterKind kind) {
        return Stream.of(Part.values())
                .filter(part -> FIRST_TEXTS.containsKey(part) && part.occursIn(kind))
                .toList();
    }

    /** The root of a part. A card under the older key counts as the card. */
    public static Optional<Element> rootIn(Formatter formatter, Part part) {
        return part == Part.CARD ? formatter.card() : formatter.root(part);
    }

    public static ValueEdits add(ValueEdits settings, Part part) throws InputException {
        Map<String, Object> root = new LinkedHashMap<>(Map.of("elmType", "div"));
        root.put("style", Map.of("gap", "8px"));
        root.put(
                "children",
                List.of(new TreeMap<>(Map.of("elmType", "span", "txtContent", FIRST_TEXTS.getOrDefault(part, "")))));
        return settings.set(part.path(), root);
    }
}
