package dev.listwright.assist.refactor;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes formatters follow a column to its new names. Plain text, and loop variables of the same name, stay as they are. */
public record ColumnRename(Column old, Column renamed) {
    /** Refuses an internal name that SharePoint would not take, or that another column has. */
    public static void requireFree(String name, MockList list) throws InputException {
        if (!name.matches("[A-Za-z_]\\w*")) {
            throw new InputException(
                    "An internal name has only letters, digits and _, and does not start with a digit. A space is written _x0020_.");
        }
        if (list.column(name).isPresent()) {
            throw new InputException("The list already has a column with the internal name " + name + ".");
        }
    }

    /** Refuses a new internal name that is not free, or that a loop's variable would hide. */
    public void check(MockList list, Formatters formatters) throws InputException {
        if (old.name().equals(renamed.name())) {
            return;
        }
        requireFree(renamed.name(), list);
        if (formatters.all().stream()
                .anyMatch(formatter ->
                        references(formatter).anyMatch(range -> isHidden(formatter, renamed.name(), range)))) {
            throw new InputException("A forEach has a variable named " + renamed.name()
                    + ", which would hide the column. Choose another name.");
        }
    }

    /** The formatter's new text. In broken JSON, everything that looks like a reference is changed. */
    public String applyTo(Formatter formatter) {
        Map<Range, String> changes =
                new TreeMap<>(Comparator.comparingInt(Range::start).reversed());
        references(formatter).forEach(range -> changes.put(range, renamed.name()));
        formatter.elements().stream()
                .flatMap(element -> Stream.ofNullable(element.behaviour().action()))
                .filter(action -> action.type() == ActionType.SET_VALUE)
                .flatMap(action -> action.inputs().stream())
                .filter(input -> input.name().equals(old.name()))
                .forEach(input -> changes.put(input.keyRange(), JsonStrings.quote(renamed.name())));
        formatter.settings().list("fieldsettings").stream()
                .flatMap(setting -> setting.get("name").stream())
                .filter(name -> name.scalar().equals(Optional.of(old.name())))
                .forEach(name -> changes.put(name.range(), JsonStrings.quote(renamed.name())));
        formatter.settings().list("sections").stream()
                .flatMap(section -> section.list("fields").stream())
                .filter(field -> field.scalar().equals(Optional.of(old.displayName())))
                .forEach(field -> changes.put(field.range(), JsonStrings.quote(renamed.displayName())));
        StringBuilder text = new StringBuilder(formatter.text());
        changes.forEach((range, name) -> text.replace(range.start(), range.end(), name));
        return text.toString();
    }

    private Stream<Range> references(Formatter formatter) {
        List<Range> texts = formatter.properties().stream()
                .flatMap(property -> property.value().parts().stream())
                .filter(part -> part.literalText()
                        .filter(text -> text.contains(old.name()))
                        .isPresent())
                .map(Expression::range)
                .toList();
        return Pattern.compile("(?<=\\[[$!])" + Pattern.quote(old.name()) + "(?=[.\\]])")
                .matcher(formatter.text())
                .results()
                .map(match -> new Range(match.start(), match.end()))
                .filter(range -> texts.stream().noneMatch(text -> text.contains(range))
                        && !isHidden(formatter, old.name(), range));
    }

    private static boolean isHidden(Formatter formatter, String name, Range reference) {
        return formatter.text().charAt(reference.start() - 1) == '$'
                && formatter.elementAt(reference.start()).map(formatter::ancestry).orElse(List.of()).stream()
                        .flatMap(element -> Stream.ofNullable(element.loop()))
                        .anyMatch(loop -> loop.name().equals(name)
                                && !loop.source().range().contains(reference));
    }
}
