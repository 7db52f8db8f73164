package dev.listwright.convert.source;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Gives the elements of a React paste their HTML names and values. What only running it would tell becomes a placeholder. */
final class ReactElements {
    private static final Pattern STRING = Pattern.compile("'([^']*)'|\"([^\"]*)\"|`([^`]*)`");
    private static final Pattern NAME = Pattern.compile("\\s*[A-Za-z_$][\\w$]*(?:\\??\\.[\\w$]+)*\\s*");
    private static final Pattern IN_TEXT = Pattern.compile("(?<!\\{)\\{([^{}]*)}(?!})");
    private static final Pattern IN_TEMPLATE = Pattern.compile("\\$\\{([^{}]*)}");
    private static final Pattern COMPUTED_STYLE = Pattern.compile("`([^`]*)`");
    private static final Pattern UNITLESS = Pattern.compile(
            "--.*|opacity|z-index|order|flex(-grow|-shrink)?|font-weight|line-height|aspect-ratio|.*line-clamp|grid-(row|column).*");
    private static final Pattern HYPHENATED =
            Pattern.compile("(stroke|fill|clip(?!PathUnits)|stop|text(?=Anchor)|font|dominant)[A-Z].*");

    private ReactElements() {}

    static void toHtml(Document document, String source) {
        for (Element element : document.getAllElements()) {
            element.attributes().asList().forEach(attribute -> convert(element, attribute, source));
            if (element.nameIs("style")) {
                String css = element.data().replaceAll("^\\s*\\{\\s*`|`\\s*}\\s*$", "");
                element.empty().appendChild(new DataNode(css));
            }
            element.textNodes().forEach(text -> text.text(text(text.getWholeText())));
            asHtmlElement(element, source);
        }
    }

    /** A component's own markup is unknown, so it is a plain box; one with no content is most likely an icon. */
    private static void asHtmlElement(Element element, String source) {
        org.jsoup.nodes.Range range = element.sourceRange();
        String tag = range.isTracked() && !range.isImplicit() ? source.substring(range.startPos(), range.endPos()) : "";
        if (!tag.matches("(?s)<[A-Z].*") || element.nameIs("button")) {
            return;
        }
        String name = tag.substring(1).split("[^\\w]", 2)[0];
        if (element.hasAttr("src")) {
            element.tagName("img");
        } else if (element.childNodeSize() > 0 || name.matches("Separator|Divider|Progress|Input|Skeleton")) {
            element.tagName(name.matches("Badge|Chip|Tag") ? "span" : "div");
        } else if (!element.nameIs("img")) {
            element.tagName("i")
                    .attr(
                            "data-lucide",
                            hyphenated(name.replaceAll("^(Fa|Fi|Md|Bs|Hi|Lu|Io)(Outline)?(?=[A-Z])|(?<=.)Icon$", ""))
                                    .substring(1));
        }
    }

    private static void convert(Element element, Attribute attribute, String source) {
        org.jsoup.nodes.Range.AttributeRange range = attribute.sourceRange();
        if (!range.nameRange().isTracked()) {
            return;
        }
        String written =
                source.substring(range.nameRange().startPos(), range.nameRange().endPos());
        String name = written.equals("className")
                ? "class"
                : HYPHENATED.matcher(written).matches() ? hyphenated(written) : attribute.getKey();
        int start = range.valueRange().startPos();
        String value = attribute.getValue().replace(ReactSource.QUOTE, '"');
        element.removeAttr(attribute.getKey());
        if (start < 1 || source.charAt(start - 1) != '{') {
            element.attr(name, value);
        } else if (name.equals("class")) {
            element.attr(name, classes(value));
        } else if (name.equals("style")) {
            element.attr(name, style(value));
        } else if (!name.matches("key|ref")) {
            element.attr(name, value(value));
        }
    }

    /** The strings in the expression. Of {@code a ? 'b' : 'c'}, the first. */
    private static String classes(String expression) {
        String chosen = expression.replaceAll("[!=]==?\\s*(['\"])[^'\"]*\\1|(?<=['\"\\s]):\\s*(['\"])[^'\"]*\\2", "");
        return STRING.matcher(chosen)
                .results()
                .map(string -> IN_TEMPLATE
                        .matcher(string.group().substring(1, string.group().length() - 1))
                        .replaceAll(part -> Matcher.quoteReplacement(classes(part.group(1)))))
                .collect(joining(" "));
    }

    private static String style(String object) {
        String literal = COMPUTED_STYLE
                .matcher(object)
                .replaceAll(template -> Matcher.quoteReplacement("`" + value(template.group()) + "`"));
        return new ObjectLiteral(literal)
                .members().entrySet().stream()
                        .map(member -> {
                            String name =
                                    member.getKey().startsWith("--") ? member.getKey() : hyphenated(member.getKey());
                            String value = member.getValue().toString();
                            boolean inPixels = value.matches("-?[\\d.]+")
                                    && !UNITLESS.matcher(name).matches();
                            return name + ": " + value + (inPixels ? "px" : "");
                        })
                        .collect(joining("; "));
    }

    private static String value(String expression) {
        // Of "a || 'b'", the first.
        String text = expression.split("\\s(\\|\\||\\?\\?)\\s", 2)[0].strip();
        if (STRING.matcher(text).matches()) {
            return IN_TEMPLATE
                    .matcher(text.substring(1, text.length() - 1))
                    .replaceAll(part -> Matcher.quoteReplacement(value(part.group(1))));
        }
        if (!NAME.matcher(text).matches() || text.matches("true|false|null|undefined|children")) {
            return text.matches("-?[\\d.]+") ? text : "";
        }
        String last = text.substring(text.lastIndexOf('.') + 1).replace("$", "");
        return last.isEmpty() ? "" : "{{" + last.substring(0, 1).toUpperCase(Locale.ROOT) + last.substring(1) + "}}";
    }

    /** React drops the white space around a line break, and keeps one space between two lines of text. */
    private static String text(String written) {
        String joined = !written.contains("\n") ? written : String.join(" ", nonEmptyLines(written));
        return IN_TEXT.matcher(joined).replaceAll(part -> Matcher.quoteReplacement(value(part.group(1))));
    }

    private static List<String> nonEmptyLines(String text) {
        String[] lines = text.split("\n", -1);
        return IntStream.range(0, lines.length)
                .mapToObj(index -> index == 0
                        ? lines[0].stripTrailing()
                        : index == lines.length - 1 ? lines[index].stripLeading() : lines[index].strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String hyphenated(String camelCase) {
        return camelCase.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }
}
