package dev.listwright.convert.framework;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells from its classes which framework a fragment was written for. */
final class FrameworkGuess {
    private static final Pattern CLASS = Pattern.compile("\\.((?:[\\w-]++|\\\\.)++)");
    /** Names that a page's own sheet is as likely to have. */
    private static final Pattern EVERYDAY = Pattern.compile(
            "[a-z]+|text-(center|left|right)|card-(title|header|body|footer|subtitle)|progress-bar|nav-(item|link)");

    private static final int MANY = 12;

    private FrameworkGuess() {}

    static Set<String> classesIn(String css) {
        return CLASS.matcher(css)
                .results()
                .map(name -> name.group(1).replace("\\", ""))
                .collect(toSet());
    }

    /**
     * The framework that has the most of the classes which the page's own CSS leaves unstyled, if those are many, or
     * over half of all the page's classes.
     */
    static Optional<Framework> of(Set<String> classes, String ownCss, List<Framework> candidates) {
        Set<String> styled = classesIn(ownCss);
        List<String> unstyled =
                classes.stream().filter(name -> !styled.contains(name)).toList();
        Framework best = null;
        long most = Math.min(MANY, classes.size() / 2);
        for (Framework candidate : candidates) {
            if (most >= unstyled.size()) {
                break;
            }
            Predicate<String> knows = candidate.isTailwind()
                    ? new TailwindSheet(candidate)::knows
                    : classesIn(candidate.resource().text())::contains;
            List<String> known = unstyled.stream().filter(knows).toList();
            boolean isTelling =
                    known.stream().anyMatch(EVERYDAY.asMatchPredicate().negate())
                            || (ownCss.isBlank() && known.size() > 2 && known.size() == classes.size());
            if (known.size() > most && isTelling) {
                best = candidate;
                most = known.size();
            }
        }
        return Optional.ofNullable(best);
    }
}
