package dev.listwright.convert.framework;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.framework.TailwindTable.Entry;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.task.Progress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the style sheet that Tailwind would generate for a page's classes. */
final class TailwindSheet {
    private static final int MAX_CLASS_LENGTH = 500;
    private static final int MAX_VARIANTS = 6;
    private static final Pattern VARIANT_END = Pattern.compile(":(?![^\\[(]*[\\])])");
    private static final Pattern ARBITRARY_VARIANT = Pattern.compile("([\\w-]*)\\[(.+)]");
    private static final Pattern VARIABLE = Pattern.compile("--[\\w-]++");
    private static final Pattern APPLY = Pattern.compile("@apply\\s++([^;{}]*+);?");
    private static final Pattern DIRECTIVE =
            Pattern.compile("@(?:tailwind|custom-variant|plugin|source|config)\\s[^;{}]*+;");

    private final TailwindTable table;
    private final TailwindUtilities utilities;
    private final boolean layered;

    /** @param variants their ranks, the highest first */
    private record Rule(String name, List<Integer> variants, int rank, String css) {}

    TailwindSheet(Framework version) {
        table = new TailwindTable(version);
        utilities = new TailwindUtilities(table);
        layered = version == Framework.TAILWIND_4;
    }

    TailwindTheme theme() {
        return new TailwindTheme(table);
    }

    boolean knows(String name) {
        return name.matches("(group|peer)(/.*)?|dark") || rule(name).isPresent();
    }

    boolean lacksColour(String name) {
        return utilities.takesColour(name) && !knows(name);
    }

    /** @param own the page's CSS for Tailwind to compile, in which {@code @apply} may stand */
    String css(Collection<String> classes, String own) {
        String base = table.get("base", "").map(Entry::css).orElse("");
        String rules = sorted(classes)
                .map(rule -> "." + escaped(rule.name()) + "{" + rule.css() + "}\n")
                .collect(joining());
        String components = APPLY.matcher(DIRECTIVE
                        .matcher(TailwindTheme.THEME.matcher(own).replaceAll(""))
                        .replaceAll(""))
                .replaceAll(apply -> Matcher.quoteReplacement(
                        sorted(List.of(apply.group(1).strip().split("\\s+")))
                                .map(Rule::css)
                                .collect(joining())));
        if (layered) {
            return "@layer theme, base, components, utilities;@layer theme{" + variables(base + rules + components)
                    + "}@layer base{" + base + "}@layer utilities{" + rules + "}" + components;
        }
        // Before version 4 a layer is only a place in the sheet, and what is in none comes last.
        String unlayered = components.replaceAll("@layer\\s+\\w+", "@media all");
        return components.contains("@layer") ? base + unlayered + rules : base + rules + unlayered;
    }

    /** Only those in use, since each element carries them all. */
    private String variables(String css) {
        Set<String> used = new LinkedHashSet<>();
        Deque<String> texts = new ArrayDeque<>(List.of(css));
        while (!texts.isEmpty()) {
            VARIABLE.matcher(texts.pop())
                    .results()
                    .map(MatchResult::group)
                    .filter(used::add)
                    .forEach(name -> table.get("variable", name).ifPresent(value -> texts.add(value.css())));
        }
        Function<String, String> declarations = kind -> used.stream()
                .flatMap(name -> table.get(kind, name).map(value -> name + ":" + value.css() + ";").stream())
                .collect(joining());
        return ":root{" + declarations.apply("variable") + "}*,::before,::after{" + declarations.apply("property")
                + "}";
    }

    private Stream<Rule> sorted(Collection<String> classes) {
        return classes.stream()
                .flatMap(name -> rule(name).stream())
                .sorted(Comparator.comparing((Rule rule) -> rule.variants().toArray(Integer[]::new), Arrays::compare)
                        .thenComparingInt(Rule::rank)
                        .thenComparing(Rule::name));
    }

    private Optional<Rule> rule(String name) {
        Progress.check();
        if (name.length() > MAX_CLASS_LENGTH
                || Placeholder.PATTERN.matcher(name).replaceAll("").matches(".*[{};].*")) {
            return Optional.empty();
        }
        List<String> parts = List.of(VARIANT_END.split(name, -1));
        String utility = parts.get(parts.size() - 1);
        String plain = utility.replaceAll("^!|!$", "");
        List<Entry> variants = parts.subList(0, parts.size() - 1).stream()
                .flatMap(part -> variant(part).stream())
                .toList();
        Entry entry = variants.size() < parts.size() - 1 || variants.size() > MAX_VARIANTS
                ? null
                : utilities.find(plain).orElse(null);
        if (entry == null) {
            return Optional.empty();
        }
        String css = plain.equals(utility) ? entry.css() : entry.css().replace(";", " !important;");
        for (int index = variants.size() - 1; index >= 0; index--) {
            css = variants.get(index).css().replace("$body", css);
        }
        List<Integer> ranks = variants.stream()
                .map(Entry::rank)
                .sorted(Comparator.reverseOrder())
                .toList();
        return Optional.of(new Rule(name, ranks, entry.rank(), css));
    }

    private Optional<Entry> variant(String name) {
        Matcher arbitrary = ARBITRARY_VARIANT.matcher(name);
        if (!arbitrary.matches()) {
            return table.get("variant", name);
        }
        String value = TailwindUtilities.decoded(arbitrary.group(2));
        return arbitrary.group(1).isEmpty() && value.matches("@media.*|.*&.*")
                ? Optional.of(new Entry(Integer.MAX_VALUE, value + "{$body}"))
                : table.get("variant", arbitrary.group(1) + "[]").map(pattern -> pattern.with("$value", value));
    }

    private static String escaped(String name) {
        return name.replaceAll("[^\\w\\P{ASCII}-]", "\\\\$0").replaceFirst("^\\d", "\\\\00003$0");
    }
}
