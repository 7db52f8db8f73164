package dev.listwright.convert.css;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.framework.Frameworks;
import dev.listwright.convert.source.ConversionLimit;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.io.TextFile;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts style sheets into rules, keeping those that apply on a desktop screen. The CSS parser reads the selectors and
 * values; the blocks are cut here because it knows neither nesting, layers nor range queries, and keeps no text for a
 * variable.
 */
final class SheetReader {
    private static final int UNLAYERED = Integer.MAX_VALUE;
    private static final int MAX_NESTING = 30;
    private static final String NO_FONTS =
            "A formatter cannot load a font, so this one shows only where it is installed.";

    private static final String OPAQUE =
            "\\\\.|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|url\\(\\s*+[^\"')][^)]*+\\)";
    private static final Pattern COMMENT =
            Pattern.compile("(?s)" + OPAQUE + "|(/\\*.*?(?:\\*/|\\z)|<!--|-->|<!\\[CDATA\\[|]]>)");
    private static final Pattern PUNCTUATION =
            Pattern.compile("(?s)([;}]|\\{(?!\\{))|" + OPAQUE + "|" + Placeholder.PATTERN);
    private static final Pattern DECLARATION = Pattern.compile("(?is)([\\w-]+)\\s*:(.*?)(!\\s*important)?");
    private static final Pattern AT_RULE = Pattern.compile("(?s)@([\\w-]*)\\s*(.*)");
    private static final Pattern IMPORT =
            Pattern.compile("(?is)(?:url\\(\\s*)?[\"']?([^\"')]*)[\"']?\\s*\\)?\\s*(?:layer(?:\\([^)]*\\))?)?(.*)");

    private final Mockup mockup;
    private final ConversionNotes notes;
    private final List<CssRule> rules = new ArrayList<>();
    private final List<String> layers = new ArrayList<>();
    private final ConversionLimit nested = new ConversionLimit(5_000_000, "5 million characters of nested selectors");
    private final Keyframes keyframes = new Keyframes();
    private final Set<Path> linked = new HashSet<>();

    SheetReader(Mockup mockup, ConversionNotes notes) {
        this.mockup = mockup;
        this.notes = notes;
    }

    List<CssRule> rules() {
        return rules;
    }

    Keyframes keyframes() {
        return keyframes;
    }

    void read(String css, SourceLine start) {
        new Sheet(css, start).block("", UNLAYERED, 0);
    }

    /** The declarations of a {@code style} attribute. */
    List<CssRule.Declaration> declarations(String css, SourceLine start) {
        return new Sheet(css, start).block("", UNLAYERED, MAX_NESTING);
    }

    void link(String address, SourceLine origin) {
        try {
            String saved = mockup.savedSheet(address).orElse(address);
            Path file = mockup.file(saved, ".css");
            if (linked.add(file)) {
                read(TextFile.read(file, Mockup.MAX_MEGABYTES).text(), new SourceLine(saved, 1));
            }
        } catch (InputException e) {
            if (Frameworks.isProvided(address) || origin.equals(SourceLine.BUNDLED)) {
                return;
            }
            if (Frameworks.isWebFont(address)) {
                notes.lost(origin, NO_FONTS);
            } else {
                notes.missingSheet(origin, address, e.reason());
            }
        }
    }

    /** The parts of a selector list, or of any text with commas outside brackets. */
    static List<String> splitList(String list) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int index = 0; index < list.length(); index += list.charAt(index) == '\\' ? 2 : 1) {
            char c = list.charAt(index);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(list.substring(start, index).strip());
                start = index + 1;
            }
        }
        parts.add(list.substring(start).strip());
        return parts;
    }

    private int rank(String layer) {
        if (!layers.contains(layer)) {
            layers.add(layer);
        }
        return layers.indexOf(layer);
    }

    /** One text, read from start to end. */
    private final class Sheet {
        private final String css;
        private final SourceLine start;
        private final LineIndex lines;
        private final Matcher punctuation;
        private int position;

        Sheet(String text, SourceLine start) {
            css = COMMENT.matcher(text)
                    .replaceAll(match -> match.group(1) == null
                            ? Matcher.quoteReplacement(match.group())
                            : match.group().replaceAll("[^\\n]", " "));
            this.start = start;
            lines = new LineIndex(css);
            punctuation = PUNCTUATION.matcher(css);
        }

        /** Reads up to the block's end, adding the rules within it, and gives its own declarations. */
        List<CssRule.Declaration> block(String selectors, int layer, int depth) {
            List<CssRule.Declaration> own = new ArrayList<>();
            if (!selectors.isEmpty()) {
                rules.add(new CssRule(selectors, layer, own, originAt(position)));
            }
            char end;
            do {
                int from = position;
                end = advance();
                String raw = css.substring(Math.min(from, css.length()), position - 1);
                String text = raw.strip();
                SourceLine origin =
                        originAt(from + raw.length() - raw.stripLeading().length());
                Matcher at = AT_RULE.matcher(text);
                Progress.check();
                if (end == '{' && depth >= MAX_NESTING) {
                    notes.lost(origin, "Rules nested deeper than the limit of 30 levels were left out.");
                    skipBlock();
                } else if (at.matches()) {
                    atRule(
                            at.group(1).toLowerCase(Locale.ROOT),
                            at.group(2),
                            end == '{',
                            origin,
                            new Scope(selectors, layer, depth + 1));
                } else if (end == '{') {
                    block(nest(selectors, text), layer, depth + 1);
                } else {
                    Matcher parts = DECLARATION.matcher(text);
                    if (parts.matches()) {
                        String name = parts.group(1);
                        own.add(new CssRule.Declaration(
                                name.startsWith("--") ? name : name.toLowerCase(Locale.ROOT),
                                parts.group(2).strip(),
                                parts.group(3) != null,
                                origin));
                    }
                }
            } while (position <= css.length() && (end != '}' || depth == 0));
            return own;
        }

        private void atRule(String name, String prelude, boolean hasBlock, SourceLine origin, Scope scope) {
            Matcher imported = IMPORT.matcher(prelude);
            if (!hasBlock) {
                if (name.equals("layer")) {
                    splitList(prelude).forEach(SheetReader.this::rank);
                } else if (name.equals("import") && imported.matches() && MediaQuery.holds(imported.group(2))) {
                    String address = imported.group(1);
                    link(
                            address.contains("//")
                                    ? address
                                    : start.file().substring(0, start.file().lastIndexOf('/') + 1) + address,
                            origin);
                }
            } else if (name.equals("layer")) {
                block(scope.selectors(), rank(prelude), scope.depth());
            } else if (name.equals("supports")
                    ? !prelude.startsWith("not")
                    : (name.equals("media") || name.equals("container")) && MediaQuery.holds(prelude)) {
                block(scope.selectors(), scope.layer(), scope.depth());
            } else if (name.equals("property")) {
                block("", 0, MAX_NESTING).stream()
                        .filter(declared -> declared.name().equals("initial-value"))
                        .forEach(initial -> rules.add(new CssRule(
                                ":root",
                                -1,
                                List.of(new CssRule.Declaration(prelude, initial.value(), false, origin)),
                                origin)));
            } else if (name.endsWith("keyframes")) {
                int first = rules.size();
                block("", 0, scope.depth());
                List<CssRule> frames = rules.subList(first, rules.size());
                keyframes.add(prelude, frames);
                frames.clear();
            } else if (name.equals("font-face")) {
                if (block("", 0, MAX_NESTING).stream()
                        .anyMatch(declared -> declared.name().equals("src") && !origin.equals(SourceLine.BUNDLED))) {
                    notes.lost(origin, NO_FONTS);
                }
            } else {
                skipBlock();
            }
        }

        private void skipBlock() {
            for (int open = 1; open > 0 && position <= css.length(); ) {
                char c = advance();
                open += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }

        /** Moves past the next brace or semicolon. The end of the text closes every block. */
        private char advance() {
            for (int from = position; from < css.length() && punctuation.find(from); from = punctuation.end()) {
                if (punctuation.group(1) != null) {
                    position = punctuation.end();
                    return css.charAt(position - 1);
                }
            }
            position = css.length() + 1;
            return '}';
        }

        private SourceLine originAt(int offset) {
            return start.equals(SourceLine.BUNDLED)
                    ? start
                    : new SourceLine(
                            start.file(),
                            start.line() + lines.positionOf(offset).line() - 1);
        }
    }

    private record Scope(String selectors, int layer, int depth) {}

    private String nest(String outer, String inner) {
        if (outer.isEmpty()) {
            return inner;
        }
        String parent = splitList(outer).size() > 1 ? ":is(" + outer + ")" : outer;
        nested.spend(parent.length()
                * (1 + inner.chars().filter(c -> c == '&' || c == ',').count()));
        return splitList(inner).stream()
                .map(part -> part.contains("&")
                        ? part.replaceAll("(?<!\\\\)&", Matcher.quoteReplacement(parent))
                        : parent + " " + part)
                .collect(joining(", "));
    }
}
