package dev.listwright.exchange.inbound;

import static java.util.Objects.requireNonNull;

import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellText;
import dev.listwright.list.CellValue;
import dev.listwright.list.CellValue.Entity;
import dev.listwright.list.Column;
import dev.listwright.list.DateText;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberText;
import dev.listwright.list.Regional;
import dev.listwright.list.ValueShape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the cells of one column, once its type and conventions are known. What does not fit is kept as a misfit. */
final class CellParser {
    private static final Set<String> YES = Set.of(
            "yes", "true", "y", "ja", "wahr", "waar", "oui", "vrai", "sí", "si", "sì", "sim", "verdadero", "vero");
    private static final Set<String> NO =
            Set.of("no", "false", "n", "nein", "nee", "falsch", "onwaar", "non", "faux", "não", "falso");
    private static final Pattern ID = Pattern.compile("-?\\d{1,9}");

    private final Column column;
    private final boolean dayFirst;
    private final boolean decimalComma;
    private final CellInput typed = new CellInput(MockList.EMPTY, Regional.US);
    private final Map<String, CellValue> known = new HashMap<>();

    CellParser(Column column, boolean dayFirst, boolean decimalComma) {
        this.column = column;
        this.dayFirst = dayFirst;
        this.decimalComma = decimalComma;
    }

    static Optional<CellValue> flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word)
                ? Optional.of(new CellValue.Flag(YES.contains(word)))
                : Optional.empty();
    }

    static boolean isArray(String text) {
        return text.startsWith("[")
                && JsonDocument.read(text).root() instanceof Json.Arr array
                && array.items().stream().allMatch(Json.Str.class::isInstance);
    }

    /** The members of a JSON array, of {@code a; b}, of {@code a;#b}, or of SharePoint's pairs: {@code 1;#a;#2;#b}. */
    static List<String> members(String text) {
        if (isArray(text)) {
            return requireNonNull(JsonDocument.read(text).root()).items().stream()
                    .flatMap(item -> item.scalar().stream())
                    .toList();
        }
        List<String> parts = Arrays.stream(text.split(text.contains(";#") ? ";#" : ";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        for (int side = 0; side < 2 && text.contains(";#") && parts.size() % 2 == 0; side++) {
            int idAt = side;
            if (IntStream.range(0, parts.size() / 2)
                    .allMatch(pair -> ID.matcher(parts.get(pair * 2 + idAt)).matches())) {
                return IntStream.range(0, parts.size() / 2)
                        .mapToObj(pair -> parts.get(pair * 2 + idAt) + ";#" + parts.get(pair * 2 + 1 - idAt))
                        .toList();
            }
        }
        return parts;
    }

    CellValue read(CellText cell) {
        String text = cell.text();
        if (text.isEmpty()) {
            return CellValue.blank();
        }
        if (column.type().isMultiple()) {
            return CellValue.several(members(text).stream().map(this::shared).toList());
        }
        Optional<? extends CellValue> value = switch (column.type().shape()) {
            case NUMBER -> NumberText.read(cell, decimalComma).map(number -> new CellValue.Amount(number.value()));
            case DATE -> DateText.read(cell, dayFirst).or(() -> DateText.readDigits(cell));
            case BOOLEAN -> flag(text).or(() -> Optional.of(typed.parseOne(column, text)));
            case TEXT -> Optional.of(column.type().hasChoices() ? shared(text) : CellValue.text(text));
            case APPROVAL, PERSON, LOOKUP, HYPERLINK, IMAGE, LOCATION ->
                Optional.of(text.equals("[]") ? CellValue.blank() : shared(text));
        };
        return value.isPresent() ? value.get() : new CellValue.Misfit(text);
    }

    /** People and choices repeat, so each is made once. */
    private CellValue shared(String text) {
        return known.computeIfAbsent(text, this::member);
    }

    private CellValue member(String text) {
        ValueShape shape = column.type().shape();
        if (shape.isEntity() && text.startsWith("{") && JsonDocument.read(text).root() instanceof Json.Obj object) {
            return Entity.read(object);
        }
        return typed.parseOne(
                column,
                shape == ValueShape.PERSON
                        ? text.replaceFirst("^-?\\d+;#|;#\\d+$", "").replaceFirst("^i:0#\\.f\\|membership\\|", "")
                        : text);
    }
}
