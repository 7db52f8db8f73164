package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a mockup calls a value: its table heading, its label, or its class. */
final class NameHints {
    private static final Pattern TELLING_CLASS = Pattern.compile("(?:[a-z]+(?:__|-|_))?([a-z]{3,})");
    /** Frameworks' classes, and words for the look or the layout. */
    private static final Pattern LOOK = Pattern.compile(
            "(text|font|bg|flex|grid|items|justify|align|rounded|border|shadow|inline|block|leading|tracking|overflow|truncate|uppercase|lowercase|capitalize|italic|relative|absolute|col|row|btn|fw|fs|fst|lh|d|m[a-z]?|p[a-z]?|w|h|whitespace|transition|cursor|object|self|shrink|grow|ring|table|list|float|position|display|form|nav|img|link|animate|tabular|break|line|select|opacity|group|drop|backdrop|ease|duration|from|to|via|max|min|gap|space|underline|antialiased|aspect|size|place|scale|sp|ms)(-.*)?"
                    + "|(.*[-_])?(badge|pill|chip|label|value|text|muted|small|big|large|lead|bold|left|right|center|top|bottom|item|cell|card|body|header|footer|content|wrapper|container|inner|info|meta|details?|main|primary|secondary|success|danger|warning|light|dark|active|green|red|blue|yellow|orange|gr[ae]y|purple|number|num|pct|percent|percentage|ring|circle|dot|fill|bar|icon|box|striped|animated|hidden)");

    static final int MAX_LABEL = 28;

    private NameHints() {}

    static List<String> of(TemplateBox part, List<String> labels) {
        List<Box> around = part.ancestry()
                .limit(3)
                .map(TemplateBox::box)
                .filter(box -> box.allText().strip().equals(part.box().allText().strip()))
                .toList();
        List<String> shown = part.values(Box::allText).stream()
                .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("\\W", ""))
                .toList();
        Stream<String> classes = around.stream()
                .flatMap(box -> Arrays.stream(box.role().split("\\s+")))
                .filter(name -> !LOOK.matcher(name).matches() && !name.contains(":"))
                .map(name -> name.startsWith("status-") ? "status" : name)
                .map(TELLING_CLASS::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .filter(name -> !shown.contains(name));
        return Stream.of(labels.stream(), heading(part).stream(), classes)
                .flatMap(Function.identity())
                .map(name -> name.replaceAll("[^\\p{L}\\p{N} ]", " ").strip().replaceAll(" +", " "))
                .filter(name -> !name.matches("(?i)(since|vs|from|than|this|last) .*"))
                .filter(name -> name.length() > 1 && name.length() <= MAX_LABEL && Character.isLetter(name.charAt(0)))
                .toList();
    }

    private static Optional<String> heading(TemplateBox part) {
        return part.ancestry()
                .map(outer -> Optional.ofNullable(outer.box().element()))
                .flatMap(Optional::stream)
                .filter(element -> element.nameIs("td") || element.nameIs("th"))
                .findFirst()
                .flatMap(cell -> Optional.ofNullable(cell.closest("table"))
                        .map(table -> table.selectFirst("tr"))
                        .filter(top -> !top.equals(cell.parent())
                                && top.childrenSize() > cell.elementSiblingIndex()
                                && top.is("thead > tr, :not(:has(td))"))
                        .map(top -> top.child(cell.elementSiblingIndex()).text()));
    }
}
