package dev.listwright.convert.css;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.htmlunit.cssparser.parser.selector.SelectorSpecificity;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** Which rules apply to which element of a page at rest, weakest first. */
final class SelectorMatches {
    private static final Pattern PSEUDO_ELEMENT =
            Pattern.compile("(?is)(.*?)(?<!\\\\)(?:::([\\w-]+)|:(before|after|first-letter|first-line))");
    private static final Pattern CLASS = Pattern.compile("(?<!\\\\)\\.([\\w-]++)(?![\\\\\\P{ASCII}])");
    /** As most rules of utility classes are. They are looked up, not searched for. */
    private static final Pattern ONE_CLASS = Pattern.compile("\\.(?:[\\w-]++|\\\\\\W)++");

    private static final String STRUCTURAL =
            "not|is|where|has|root|empty|(?:first|last|only)-(?:child|of-type)|nth-(?:last-)?(?:child|of-type)";
    private static final Pattern PSEUDO_CLASS =
            Pattern.compile("(?is)\\\\.|\\[[^]]*]|:(" + STRUCTURAL + ")(?![\\w-])|::?([\\w-]+)(?:\\([^()]*\\))?");
    private static final Map<String, String> STATES = Map.of(
            "link",
            "[href]",
            "any-link",
            "[href]",
            "checked",
            "[checked]",
            "disabled",
            "[disabled]",
            "enabled",
            ":not([disabled])",
            "required",
            "[required]",
            "open",
            "[open]");
    private static final Set<String> GENERATED = Set.of("", "before", "after", "marker", "placeholder");

    private static final int MAX_SELECTOR = 2_000;
    /** Searching within each of more elements than this may take longer than searching the page once. */
    private static final int FEW = 8;

    private final ConversionLimit matched =
            new ConversionLimit(1_000_000, "1 million matches between its rules and its elements");
    private final IdentityHashMap<Element, List<Match>> byElement = new IdentityHashMap<>();

    private record Match(String pseudo, SelectorSpecificity specificity, CssRule rule) {}

    SelectorMatches(Document document, List<CssRule> rules, CssSyntax grammar, ConversionNotes notes) {
        Map<String, List<Element>> byClass = new HashMap<>();
        document.stream()
                .forEach(element -> element.classNames()
                        .forEach(name -> byClass.computeIfAbsent(name, unseen -> new ArrayList<>())
                                .add(element)));
        int tried = 0;
        boolean hoverNoted = false;
        for (CssRule rule : rules) {
            Progress.report("Matching rules", tried++, rules.size());
            for (String selector : SheetReader.splitList(rule.selectors())) {
                if (selector.length() > MAX_SELECTOR) {
                    notes.lost(rule.origin(), "A selector over the limit of 2,000 characters was left out.");
                    continue;
                }
                // Most of a framework's rules are for classes that the page does not use.
                if (CLASS.matcher(selector.split("[(\\[]", 2)[0])
                        .results()
                        .anyMatch(name -> !byClass.containsKey(name.group(1)))) {
                    continue;
                }
                Matcher parts = PSEUDO_ELEMENT.matcher(selector);
                boolean generated = parts.matches();
                String pseudo = generated
                        ? requireNonNullElse(parts.group(2), parts.group(3)).toLowerCase(Locale.ROOT)
                        : "";
                String subject = !generated
                        ? selector
                        : parts.group(1).matches("(?s)(.*[\\s>+~])?") ? parts.group(1) + "*" : parts.group(1);
                List<Element> found = find(document, subject, byClass);
                matched.spend(found.size());
                if (!found.isEmpty() && GENERATED.contains(pseudo)) {
                    grammar.specificity(subject)
                            .ifPresent(specificity -> found.forEach(element -> byElement
                                    .computeIfAbsent(element, unseen -> new ArrayList<>())
                                    .add(new Match(pseudo, specificity, rule))));
                } else if (!found.isEmpty() && pseudo.startsWith("first-")) {
                    notes.lost(originOf(rule, found), "A formatter cannot style ::" + pseudo + ".");
                } else if (found.isEmpty()
                        && !rule.declarations().isEmpty()
                        && subject.contains(":hover")
                        && !(hoverNoted && rule.origin().equals(SourceLine.BUNDLED))
                        && !select(document, subject, true).isEmpty()) {
                    hoverNoted = true;
                    notes.lost(
                            originOf(rule, select(document, subject, true)),
                            "A formatter has no :hover styles. Classes such as ms-bgColor-themeLight--hover can change a colour.");
                }
            }
        }
        byElement
                .values()
                .forEach(matches -> matches.sort(
                        Comparator.comparingInt((Match match) -> match.rule().layer())
                                .thenComparing(Match::specificity)));
    }

    private static SourceLine originOf(CssRule rule, List<Element> matching) {
        return rule.origin().equals(SourceLine.BUNDLED) ? SourceLine.of(matching.get(0)) : rule.origin();
    }

    /** @param pseudo "before", "after" and so on; empty for the element itself */
    Stream<CssRule.Declaration> declarations(Element element, String pseudo) {
        return byElement.getOrDefault(element, List.of()).stream()
                .filter(match -> match.pseudo().equals(pseudo))
                .flatMap(match -> match.rule().declarations().stream());
    }

    private static List<Element> find(Document document, String selector, Map<String, List<Element>> byClass) {
        Matcher first = ONE_CLASS.matcher(selector);
        if (!first.lookingAt()) {
            return select(document, selector, false);
        }
        List<Element> owners = byClass.getOrDefault(first.group().substring(1).replace("\\", ""), List.of());
        if (first.end() == selector.length()) {
            return owners;
        }
        return selector.startsWith(" >", first.end()) && owners.size() <= FEW
                ? owners.stream()
                        .flatMap(owner -> select(owner, selector, false).stream())
                        .distinct()
                        .toList()
                : select(document, selector, false);
    }

    private static List<Element> select(Element root, String selector, boolean hovered) {
        String query = PSEUDO_CLASS.matcher(selector).replaceAll(match -> {
            String state = match.group(2);
            return Matcher.quoteReplacement(
                    state == null
                            ? match.group().replace(":where", ":is")
                            : hovered && state.equals("hover") ? ":is(*)" : STATES.getOrDefault(state, ":not(*)"));
        });
        try {
            return query.isBlank() ? List.of() : root.select(query);
        } catch (Selector.SelectorParseException | IllegalArgumentException invalid) {
            // A browser, too, passes over a selector that it cannot read.
            return List.of();
        }
    }
}
