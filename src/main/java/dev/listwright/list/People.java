package dev.listwright.list;

import static java.util.stream.Collectors.joining;

import dev.listwright.io.Resource;
import dev.listwright.list.CellValue.Entity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the people of mock data. */
public final class People {
    /** An invented cast for sample rows. The first is the default {@code @me}. */
    public static final List<Entity> CAST = new Resource("list/people.tsv")
            .table().stream()
                    .map(row -> Entity.EMPTY
                            .with("id", row.get(0))
                            .with("title", row.get(1))
                            .with("email", row.get(2))
                            .with("jobTitle", row.get(3))
                            .with("department", row.get(4)))
                    .toList();

    private static final Pattern NAME_AND_ADDRESS = Pattern.compile("(.*?)\\s*<([^<>]+)>");

    private People() {}

    /** The person for "Ana Reyes", "ana@contoso.com" or both, with the missing parts made up. */
    public static Entity named(String text) {
        Matcher both = NAME_AND_ADDRESS.matcher(text);
        if (both.matches()) {
            return person(both.group(1).isEmpty() ? nameFrom(both.group(2)) : both.group(1), both.group(2));
        }
        return CAST.stream()
                .filter(known -> answersTo(known, text))
                .findFirst()
                .orElseGet(() -> text.contains("@")
                        ? person(nameFrom(text), text)
                        : person(
                                text,
                                text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", ".") + "@contoso.com"));
    }

    public static boolean answersTo(Entity person, String nameOrAddress) {
        return namesOf(person).anyMatch(nameOrAddress::equalsIgnoreCase);
    }

    private static Stream<String> namesOf(Entity person) {
        return Stream.of(person.text("title"), person.text("email"), signature(person));
    }

    /** Finds the first person in a list who answers to a text, and makes one up where nobody does. */
    public static Function<String, Entity> directory(MockList list) {
        Map<String, Entity> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        in(list).forEach(person -> namesOf(person).forEach(name -> byName.putIfAbsent(name, person)));
        return text -> Objects.requireNonNullElseGet(byName.get(text), () -> named(text));
    }

    /** Everyone who appears in a list, once each. */
    public static List<Entity> in(MockList list) {
        return list.columns().stream()
                .filter(column -> column.type().shape() == ValueShape.PERSON)
                .flatMap(column -> list.rows().stream().flatMap(row -> row.get(column.name()).members().stream()))
                .filter(Entity.class::isInstance)
                .map(Entity.class::cast)
                .distinct()
                .toList();
    }

    /** The name, then the address in angle brackets. */
    public static String signature(Entity person) {
        return person.text("email").isEmpty()
                ? person.text("title")
                : (person.text("title") + " <" + person.text("email") + ">").strip();
    }

    private static Entity person(String name, String address) {
        return Entity.EMPTY
                .with("id", String.valueOf(100 + Math.floorMod(address.hashCode(), 9_900)))
                .with("title", name)
                .with("email", address);
    }

    private static String nameFrom(String address) {
        return Arrays.stream(address.replaceFirst("@.*", "").split("[._-]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(joining(" "));
    }
}
