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
final class CssSyntax implements CSSErrorHandler {
    private static final int MAX_BRACKETS = 500;
    private static final Pattern SPECIAL =
            Pattern.compile("(?i)url\\(\\s*+([^\"')][^)]*+)\\)|\"[^\"]*+\"|'[^']*+'|\\[[\\w\\s-]*]|(#?"
                    + Placeholder.PATTERN + "[a-z%]*)");

    private final CSS3Parser parser = new CSS3Parser();
    private final Map<String, List<CssTerm>> values = new HashMap<>();
    private boolean failed;

    CssSyntax() {
        parser.setErrorHandler(this);
    }

    /** The terms of a value; none if it is not valid. */
    List<CssTerm> value(String text) {
        return values.computeIfAbsent(text, this::parseValue);
    }

    private List<CssTerm> parseValue(String text) {
        failed = text.isBlank() || text.chars().filter(c -> c == '(').count() > MAX_BRACKETS;
        try {
            List<CssTerm> terms = failed
                    ? List.of()
                    : terms(parser.parsePropertyValue(
                            source(SPECIAL.matcher(text).replaceAll(CssSyntax::disguise))));
            if (!failed) {
                return terms;
            }
        } catch (IOException | RuntimeException invalid) {
            // The parser has no one exception for bad input: an empty attr() gives a null pointer.
            failed = true;
        }
        return Placeholder.occursIn(text) ? List.of(new CssTerm.Word(text)) : List.of();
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

    private static List<CssTerm> terms(@Nullable LexicalUnit first) {
        List<CssTerm> terms = new ArrayList<>();
        for (LexicalUnit unit = first; unit != null; unit = unit.getNextLexicalUnit()) {
            terms.add(term(unit));
        }
        return terms;
    }

    private static CssTerm term(LexicalUnit unit) {
        return switch (unit.getLexicalUnitType()) {
            case IDENT -> new CssTerm.Word(unit.getStringValue());
            case STRING_VALUE -> new CssTerm.Quoted(unit.getStringValue());
            case URI -> new CssTerm.Call("url", List.of(new CssTerm.Quoted(unit.getStringValue())));
            case ATTR ->
                new CssTerm.Call("attr", List.of(new CssTerm.Word(requireNonNullElse(unit.getStringValue(), ""))));
            case INTEGER, REAL -> new CssTerm.Amount(unit.getDoubleValue(), "");
            default -> {
                if (unit.getFunctionName() != null) {
                    List<CssTerm> arguments = terms(unit.getParameters());
                    yield unit.getFunctionName().equals("slot")
                                    && arguments.size() == 1
                                    && arguments.get(0) instanceof CssTerm.Quoted slot
                            ? new CssTerm.Word(slot.value())
                            : new CssTerm.Call(unit.getFunctionName().toLowerCase(Locale.ROOT), arguments);
                }
                String name = unit.getDimensionUnitText();
                yield name.isEmpty()
                        ? new CssTerm.Word(unit.toString().strip())
                        : new CssTerm.Amount(unit.getDoubleValue(), name.toLowerCase(Locale.ROOT));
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
