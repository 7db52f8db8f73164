package dev.listwright.convert.css;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.SourceLine;
import dev.listwright.expression.JsNumbers;
import dev.listwright.io.Resource;
import dev.listwright.text.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the declarations that apply to one element, weakest first, into its computed style. */
final class StyleComputer {
    private static final Set<String> WIDE_KEYWORDS = Set.of("inherit", "initial", "unset", "revert", "revert-layer");
    private static final Pattern OTHER_BROWSER =
            Pattern.compile("(?is)-(moz|ms|o)-.*|-webkit-(flex|inline-flex|sticky|match-parent)|.*(progid:|\\\\9).*");
    private static final Pattern TAKES_LENGTH = Pattern.compile(
            "(?!line-|stroke)(.*(width|height|radius|gap|spacing)|(margin|padding).*|top|right|bottom|left|font-size|text-indent)");
    private static final Map<String, Double> FONT_SIZES = Map.of(
            "xx-small",
            9.0,
            "x-small",
            10.0,
            "small",
            13.0,
            "medium",
            16.0,
            "large",
            18.0,
            "x-large",
            24.0,
            "xx-large",
            32.0,
            "xxx-large",
            48.0);
    static final String FONT_SCALE = "-lw-font-scale";
    private static final String ALIGNED = "-lw-aligned";
    /** Browsers start from a smaller size for the generic monospace font. */
    private static final double MONOSPACE_MEDIUM = 13;

    private static final Map<String, String> SYNONYMS = new Resource("convert/synonyms.tsv")
            .table().stream()
                    .flatMap(row -> Arrays.stream(row.get(0).split(" "))
                            .map(name -> Map.entry(name + ":" + row.get(1), row.get(2))))
                    .collect(toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final CssSyntax grammar;
    private final ConversionNotes notes;
    private final boolean quirks;

    private record Specified(List<CssTerm> terms, SourceLine origin) {}

    /** @param quirks whether a bare number counts as pixels, as in a page without a doctype */
    StyleComputer(CssSyntax grammar, ConversionNotes notes, boolean quirks) {
        this.grammar = grammar;
        this.notes = notes;
        this.quirks = quirks;
    }

    ComputedStyle compute(List<CssRule.Declaration> declarations, ComputedStyle parent, double rem) {
        Map<String, String> custom = new HashMap<>();
        declarations.stream()
                .filter(declared -> declared.name().startsWith("--"))
                .forEach(declared -> custom.put(declared.name(), declared.value()));
        ComputedStyle style = parent.inherit(parent.variables().with(custom));
        Map<String, Specified> specified = new HashMap<>();
        declarations.stream()
                .filter(declared -> !declared.name().startsWith("--"))
                .forEach(declared -> specify(declared, style.variables(), specified));
        Lengths outer = new Lengths(parent.fontSize(), rem);
        for (String name : List.of("font-family", "font-size", "color", "direction")) {
            Specified value = specified.remove(name);
            if (value != null) {
                apply(name, value, style, parent, outer);
            }
            if (name.equals("font-size")) {
                settleFontSize(value, style, parent);
            }
        }
        Specified alignment = specified.get("text-align");
        if (alignment != null && alignment.terms().get(0).is("-internal-center")) {
            // A table's heading is centred only if nothing around it says otherwise.
            specified.remove("text-align");
            style.set("text-align", parent.has(ALIGNED) ? parent.get("text-align") : "center");
        } else if (alignment != null && !alignment.terms().get(0).is("unset")) {
            style.set(ALIGNED, String.valueOf(!alignment.terms().get(0).is("start")));
        }
        specified.forEach((name, value) -> apply(name, value, style, parent, new Lengths(style.fontSize(), rem)));
        return style;
    }

    private void specify(CssRule.Declaration declared, CustomProperties variables, Map<String, Specified> specified) {
        String name = declared.name();
        String value = variables
                .substitute(declared.value())
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElse("unset");
        if (name.equals("all")) {
            specified.clear();
        } else if (WIDE_KEYWORDS.contains(value.toLowerCase(Locale.ROOT))) {
            Specified keyword = new Specified(List.of(new CssTerm.Word(value)), declared.origin());
            Shorthands.expand(name, List.of()).keySet().forEach(longhand -> specified.put(longhand, keyword));
        } else if (!name.startsWith("mso-") && !OTHER_BROWSER.matcher(value).matches()) {
            List<CssTerm> terms = grammar.value(value);
            Map<String, List<CssTerm>> longhands = Shorthands.expand(name, terms);
            if (terms.isEmpty()
                    || (!quirks
                            && longhands.entrySet().stream()
                                    .anyMatch(longhand -> lacksUnit(
                                            longhand.getKey(),
                                            longhand.getValue().get(0))))) {
                noteUnreadable(declared, value);
            } else {
                longhands.forEach((longhand, own) -> specified.put(longhand, new Specified(own, declared.origin())));
            }
        }
    }

    private void noteUnreadable(CssRule.Declaration declared, String value) {
        if (!declared.origin().equals(SourceLine.BUNDLED)) {
            notes.lost(declared.origin(), Wording.quote(declared.name() + ": " + value) + " could not be read as CSS.");
        }
    }

    private static boolean lacksUnit(String name, CssTerm term) {
        return term instanceof CssTerm.Amount amount
                && amount.unit().isEmpty()
                && amount.value() != 0
                && TAKES_LENGTH.matcher(name).matches();
    }

    private static void apply(
            String name, Specified value, ComputedStyle style, ComputedStyle parent, Lengths lengths) {
        CssTerm first = value.terms().get(0);
        if (WIDE_KEYWORDS.stream().anyMatch(first::is) || (name.equals("color") && first.is("currentcolor"))) {
            boolean inherits = first.is("inherit") || (!first.is("initial") && ComputedStyle.isInherited(name));
            style.copy(name, inherits ? parent : ComputedStyle.initial());
            return;
        }
        List<CssTerm> terms = name.equals("font-family")
                ? List.of(new CssTerm.Word(FontStack.tidy(value.terms())))
                : value.terms().stream()
                        .map(term -> simplify(
                                lengths.resolve(
                                        lacksUnit(name, term)
                                                ? new CssTerm.Amount(((CssTerm.Amount) term).value(), "px")
                                                : term),
                                style))
                        .toList();
        String text = CssTerm.join(terms);
        if (first instanceof CssTerm.Amount amount
                && amount.unit().equals("%")
                && name.matches("line-height|font-size|.*opacity")) {
            terms = List.of(
                    name.endsWith("opacity")
                            ? new CssTerm.Amount(amount.value() / 100, "")
                            : new CssTerm.Amount(amount.value() * lengths.em() / 100, "px"));
        } else if (name.equals("font-weight") && text.matches("bolder|lighter")) {
            boolean isBold = parent.get(name).matches("bold|[6-9]\\d\\d");
            terms = List.of(
                    new CssTerm.Word(text.equals("bolder") ? (isBold ? "900" : "bold") : (isBold ? "normal" : "100")));
        } else if (SYNONYMS.containsKey(name + ":" + text)
                && !(name.equals("text-align") && style.is("direction", "rtl"))) {
            terms = List.of(new CssTerm.Word(SYNONYMS.getOrDefault(name + ":" + text, text)));
        }
        style.set(name, terms, value.origin());
    }

    private static CssTerm simplify(CssTerm term, ComputedStyle style) {
        if (term instanceof CssTerm.Word word) {
            return word.text().contains("{{")
                    ? word
                    : new CssTerm.Word(word.text().toLowerCase(Locale.ROOT));
        }
        if (!(term instanceof CssTerm.Call call)) {
            return term;
        }
        if (call.name().equals("light-dark") && !call.arguments().isEmpty()) {
            return simplify(call.arguments().get(0), style);
        }
        CssTerm.Call inner = new CssTerm.Call(
                call.name(),
                call.arguments().stream()
                        .map(argument -> argument.is("currentcolor")
                                ? style.terms("color").get(0)
                                : call.name().startsWith("counter") ? argument : simplify(argument, style))
                        .toList());
        return CssColours.of(inner).<CssTerm>map(CssColours::term).orElse(inner);
    }

    private static void settleFontSize(@Nullable Specified given, ComputedStyle style, ComputedStyle parent) {
        CssTerm size =
                given == null ? new CssTerm.Word("inherit") : given.terms().get(0);
        String word = size.text().toLowerCase(Locale.ROOT);
        double factor = size instanceof CssTerm.Amount amount
                ? Map.of("em", 1.0, "%", 0.01).getOrDefault(amount.unit(), Double.NaN) * amount.value()
                : Map.of("inherit", 1.0, "unset", 1.0, "smaller", 1 / 1.2, "larger", 1.2)
                        .getOrDefault(word, Double.NaN);
        double scale = FONT_SIZES.containsKey(word)
                ? FONT_SIZES.get(word) / Lengths.MEDIUM
                : factor * JsNumbers.parse(parent.get(FONT_SCALE));
        style.set(FONT_SCALE, JsNumbers.print(scale));
        if (!Double.isNaN(scale)) {
            style.setPixels(
                    "font-size", scale * (style.is("font-family", "monospace") ? MONOSPACE_MEDIUM : Lengths.MEDIUM));
        } else if (!Double.isNaN(factor) && given != null) {
            style.setPixels("font-size", factor * parent.fontSize());
        } else if (given != null) {
            Lengths.sum(style.terms("font-size").get(0), parent.fontSize())
                    .ifPresent(sum -> style.setPixels("font-size", sum.of(parent.fontSize())));
        }
    }
}
