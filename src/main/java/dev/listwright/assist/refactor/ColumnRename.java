package dev.listwright.assist.refactor;

import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Property;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.Splices;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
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
                .anyMatch(formatter -> references(formatter).anyMatch(hiddenBy(renamed.name(), formatter)))) {
            throw new InputException("A forEach has a variable named " + renamed.name()
                    + ", which would hide the column. Choose another name.");
        }
    }

    /** The formatter's new text. In broken JSON, everything that looks like a reference is changed. */
    public String applyTo(Formatter formatter) {
        Splices changes = new Splices(formatter.text());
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
        return changes.result();
    }

    private Stream<Range> references(Formatter formatter) {
        BitSet texts = new BitSet();
        formatter.properties().stream()
                .flatMap(property -> property.value().parts().stream())
                .filter(part -> part.literalText().isPresent())
                .forEach(text -> texts.set(text.range().start(), text.range().end()));
        return Pattern.compile("(?<=\\[[$!])" + Pattern.quote(old.name()) + "(?=[.\\]])")
                .matcher(formatter.text())
                .results()
                .map(match -> new Range(match.start(), match.end()))
                .filter(range -> !texts.get(range.start()))
                .filter(hiddenBy(old.name(), formatter).negate());
    }

    /** Tells whether a reference stands where a loop's variable of that name hides the column. */
    private static Predicate<Range> hiddenBy(String name, Formatter formatter) {
        BitSet hidden = new BitSet();
        for (Element element : formatter.elements()) {
            Property loop = element.loop();
            if (loop != null && loop.name().equals(name)) {
                hidden.set(element.range().start(), loop.source().range().start());
                hidden.set(loop.source().range().end(), element.range().end());
            }
        }
        return reference -> hidden.get(reference.start()) && formatter.text().charAt(reference.start() - 1) == '$';
    }
}
