package dev.listwright.convert.css;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.convert.source.Placeholder;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.LexicalUnit;
import org.htmlunit.cssparser.parser.javacc.CSS3Parser;
import org.htmlunit.cssparser.parser.selector.SelectorList;
import org.htmlunit.cssparser.parser.selector.SelectorSpecificity;
import org.jspecify.annotations.Nullable;

/** Parses values and selectors with the CSS parser. */
final class Grammar implements CSSErrorHandler {
    private static final int MAX_BRACKETS = 500;
    private static final Pattern SPECIAL =
            Pattern.compile("(?i)url\\(\\s*+([^\"')][^)]*+)\\)|\"[^\"]*+\"|'[^']*+'|\\[[\\w\\s-]*]|(#?"
                    + Placeholder.PATTERN + "[a-z%]*)");

    private final CSS3Parser parser = new CSS3Parser();
    private final Map<String, List<Term>> values = new HashMap<>();
    private boolean failed;

    Grammar() {
        parser.setErrorHandler(this);
    }

    /** The terms of a value; none if it is not valid. */
    List<Term> value(String text) {
        return values.computeIfAbsent(text, this::parseValue);
    }

    private List<Term> parseValue(String text) {
        failed = text.isBlank() || text.chars().filter(c -> c == '(').count() > MAX_BRACKETS;
        try {
            List<Term> terms = failed
                    ? List.of()
                    : terms(parser.parsePropertyValue(
                            source(SPECIAL.matcher(text).replaceAll(Grammar::disguise))));
            if (!failed) {
                return terms;
            }
        } catch (IOException | RuntimeException invalid) {
            // The parser has no one exception for bad input: an empty attr() gives a null pointer.
            failed = true;
        }
        return Placeholder.occursIn(text) ? List.of(new Term.Word(text)) : List.of();
    }

    /** Makes placeholders parse, quotes addresses, and drops the names of grid lines, which the parser does not know. */
    private static String disguise(MatchResult match) {
        String text = match.group(1) != null
                ? "url(\"" + match.group(1).strip().replace("\"", "%22") + "\")"
                : match.group(2) != null
                        ? "slot(\"" + match.group(2) + "\")"
                        : match.group().startsWith("[") ? " " : match.group();
        return Matcher.quoteReplacement(text);
    }

    Optional<SelectorSpecificity> specificity(String selector) {
        failed = false;
        try {
            SelectorList parsed = parser.parseSelectors(source(selector));
            return failed || parsed == null || parsed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(parsed.get(0).getSelectorSpecificity());
        } catch (IOException | RuntimeException invalid) {
            return Optional.empty();
        }
    }

    private static InputSource source(String text) {
        return new InputSource(new StringReader(text));
    }

    private static List<Term> terms(@Nullable LexicalUnit first) {
        List<Term> terms = new ArrayList<>();
        for (LexicalUnit unit = first; unit != null; unit = unit.getNextLexicalUnit()) {
            terms.add(term(unit));
        }
        return terms;
    }

    private static Term term(LexicalUnit unit) {
        return switch (unit.getLexicalUnitType()) {
            case IDENT -> new Term.Word(unit.getStringValue());
            case STRING_VALUE -> new Term.Quoted(unit.getStringValue());
            case URI -> new Term.Call("url", List.of(new Term.Quoted(unit.getStringValue())));
            case ATTR -> new Term.Call("attr", List.of(new Term.Word(requireNonNullElse(unit.getStringValue(), ""))));
            case INTEGER, REAL -> new Term.Amount(unit.getDoubleValue(), "");
            default -> {
                if (unit.getFunctionName() != null) {
                    List<Term> arguments = terms(unit.getParameters());
                    yield unit.getFunctionName().equals("slot")
                                    && arguments.size() == 1
                                    && arguments.get(0) instanceof Term.Quoted slot
                            ? new Term.Word(slot.value())
                            : new Term.Call(unit.getFunctionName().toLowerCase(Locale.ROOT), arguments);
                }
                String name = unit.getDimensionUnitText();
                yield name.isEmpty()
                        ? new Term.Word(unit.toString().strip())
                        : new Term.Amount(unit.getDoubleValue(), name.toLowerCase(Locale.ROOT));
            }
        };
    }

    @Override
    public void warning(CSSParseException exception) {
        failed = true;
    }

    @Override
    public void error(CSSParseException exception) {
        failed = true;
    }

    @Override
    public void fatalError(CSSParseException exception) {
        failed = true;
    }
}
