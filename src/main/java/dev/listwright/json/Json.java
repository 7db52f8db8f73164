package dev.listwright.json;

import dev.listwright.text.Excerpt;
import dev.listwright.text.Range;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A JSON value and the range of text that it was read from. */
public sealed interface Json {
    Range range();

    /** "a list", "text" and so on, for messages. */
    String kind();

    /** A string, number or boolean as text; anything else as nothing. */
    default Optional<String> scalar() {
        return Optional.empty();
    }

    /** The items of a list; nothing for any other value. */
    default List<Json> items() {
        return List.of();
    }

    /** The members of an object; nothing for any other value. */
    default List<Member> members() {
        return List.of();
    }

    /** The member of that name. As in a browser, the last of several wins. */
    default Optional<Member> member(String key) {
        List<Member> members = members();
        for (int index = members.size() - 1; index >= 0; index--) {
            if (members.get(index).name().equals(key)) {
                return Optional.of(members.get(index));
            }
        }
        return Optional.empty();
    }

    /** The value under a key, unless it is absent or null. */
    default Optional<Json> get(String key) {
        return member(key).map(Member::value).filter(value -> !(value instanceof Null));
    }

    default Optional<String> string(String key) {
        return get(key).flatMap(Json::scalar);
    }

    /** Whether the key holds {@code true}, with or without quotes. */
    default boolean flag(String key) {
        return string(key).filter("true"::equalsIgnoreCase).isPresent();
    }

    default List<Json> list(String key) {
        return get(key).map(Json::items).orElse(List.of());
    }

    /** The members that count: one for each name, in the order of first mention, with the last value. */
    default List<Member> distinctMembers() {
        Map<String, Member> byName = new LinkedHashMap<>();
        members().forEach(member -> byName.put(member.name(), member));
        return List.copyOf(byName.values());
    }

    /** A key with its value. */
    record Member(String name, Range keyRange, Json value) {
        public Range range() {
            return keyRange.union(value.range());
        }
    }

    /** An object, with its members in the order written, repeated keys included. */
    record Obj(List<Member> members, Range range) implements Json {
        @Override
        public String kind() {
            return "an object";
        }
    }

    /** A list. */
    record Arr(List<Json> items, Range range) implements Json {
        @Override
        public String kind() {
            return "a list";
        }
    }

    /** A string. Its range includes the quotes; that of its content does not. */
    record Str(Excerpt content, Range range) implements Json {
        public String value() {
            return content.text();
        }

        @Override
        public String kind() {
            return "text";
        }

        @Override
        public Optional<String> scalar() {
            return Optional.of(value());
        }
    }

    /** A number, with its digits as written. */
    record Num(String digits, Range range) implements Json {
        public double value() {
            return Double.parseDouble(digits);
        }

        @Override
        public String kind() {
            return "a number";
        }

        @Override
        public Optional<String> scalar() {
            return Optional.of(digits);
        }
    }

    /** True or false. */
    record Bool(boolean value, Range range) implements Json {
        @Override
        public String kind() {
            return String.valueOf(value);
        }

        @Override
        public Optional<String> scalar() {
            return Optional.of(String.valueOf(value));
        }
    }

    /** Null. */
    record Null(Range range) implements Json {
        @Override
        public String kind() {
            return "null";
        }
    }
}
