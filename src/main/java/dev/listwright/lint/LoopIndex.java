package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The {@code forEach} loops of a formatter, indexed by the names that they declare and read. */
final class LoopIndex {
    private final Formatter formatter;
    private final Set<String> variables = new LinkedHashSet<>();
    private final Set<String> sources = new HashSet<>();

    LoopIndex(Formatter formatter) {
        this.formatter = formatter;
        for (Element element : formatter.elements()) {
            Property loop = element.loop();
            if (loop != null) {
                variables.add(loop.name());
                for (Expression part : loop.value().parts()) {
                    if (part instanceof Expression.Field field) {
                        sources.add(field.name());
                    }
                }
            }
        }
    }

    boolean declare(String name) {
        return variables.contains(name);
    }

    boolean read(String name) {
        return sources.contains(name);
    }
    /** The loops that a value stands in, innermost first. A loop's source is outside the loop itself. */
    List<Property> around(Property value, Element owner) {
        return formatter.ancestry(owner).stream()
                .skip(value.role() == Property.Role.LOOP ? 1 : 0)
                .map(Element::loop)
                .filter(Objects::nonNull)
                .toList();
    }
}
