package dev.listwright.expression;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.Regional;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
    private static final String LIST = """
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Due`, `displayName`: `Due date`, `type`: `date`}, {`name`: `Meet`, `type`: `datetime`},
              {`name`: `Share`, `type`: `number`, `percent`: true}, {`name`: `Cost`, `type`: `currency`, `currency`: `EUR`}, {`name`: `Paid`, `type`: `boolean`},
              {`name`: `Tags`, `type`: `multichoice`}, {`name`: `Team`, `type`: `multiperson`}, {`name`: `Place`, `type`: `location`}, {`name`: `Pic`, `type`: `image`}, {`name`: `Gone`, `type`: `text`}],
             `rows`: [{`Title`: `Kettle`, `Due`: `2026-03-20`, `Meet`: `2026-07-04T14:05:09Z`, `Share`: 0.575, `Cost`: 1234.5, `Paid`: true, `Tags`: [`Red`, `Blue`], `Gone`: `x`,
              `Team`: [`Ana Reyes`, `me@contoso.com`], `Place`: {`DisplayName`: `Dock`, `Address`: {`City`: `Oslo`}, `Coordinates`: {`Latitude`: 59.9}}, `Pic`: {`fileName`: `k.png`}}],
             `view`: {`hidden`: [`Gone`]}}""";

    private static String show(String formula, Context context) {
        ListView list = Fixtures.view(LIST);
        Scope scope = Scope.ofRow(
                new ListView(list.list(), list.settings(), context),
                new Scope.Item(list.rows().get(0), 4, true));
        return Evaluator.LENIENT
                .evaluate(parse(formula, new ArrayList<>()), scope)
                .print(context);
    }

    private static Expression parse(String formula, List<Problem> problems) {
        return new ExpressionReader(problems).read(Excerpt.at(0, formula));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            =lastIndexOf('tin pan tin', 'tin')                  => 8
            =sin(90)                                            => 0.8939966636005579
            =-7 % 3                                             => -1
            =2 / 3 * 100000000000000000000000                   => 6.6666666666666655e+22
            =123456789012345680000 + 0.5                        => 123456789012345680000
            =0.000001234 * 1                                    => 0.000001234
            =Number('1e3') + Number('0b11') + Number('.5')      => 1003.5
            =Number('1d')                                       => NaN
            =toUpperCase('istanbul')                            => ISTANBUL
            =replace('a.b', '.', '$1')                          => a$1b
            =substring('abc', -5, 0 / 0)                        => ~~
            =length(split('', ','))                             => 1
            =Date('Sat Jul 04 2026')                            => 7/4/2026, 12:00:00 AM
            =Date('4 July 2026 2:05 pm GMT+0200')               => 7/4/2026, 12:05:00 PM
            =Date(toString([$Meet])) == [$Meet]                 => true
            =Date(toLocaleString([$Meet])) == [$Meet]           => true
            =Date('2026/2/30')                                  => 3/2/2026, 12:00:00 AM
            =Date('01.02.99')                                   => 1/2/1999, 12:00:00 AM
            =Date('13/1/2026')                                  => Invalid Date
            ='on ' + [$Due]                                     => Invalid Date
            =addMinutes(Date('11/14/2021'), -1)                 => 11/13/2021, 11:59:00 PM
            =[$Share.displayValue] + ' ' + [$Cost.displayValue] => 57.5% €1,234.50
            =[$Paid.displayValue] + ' ' + [$Meet.displayValue]  => Yes 7/4/2026 2:05 PM
            [!Due.DisplayName]                                  => Due date
            =[$Place.Address.City] + [$Place.Coordinates.Latitude] => Oslo59.9
            =join(replace([$Team], @me, 'x@y.z'), '|')          => [object Object]|x@y.z
            =length(removeFrom([$Team], @me))                   => 1
            =@rowIndex + ' ' + @isSelected + ' ' + @lcid        => 4 true 1033
            =@window.innerWidth > @window.innerHeight           => true
            =[$ID] + [$Gone] + [$Attachments]                   => 10
            =indexOf(getThumbnailImage([$Pic], 40, 30), 'k.png&size=40x30') > 0 => true
            @thumbnail.medium                                   => ~~
            @thumbnail.huge                                     => @thumbnail.huge
            """)
    void followsTheRules(String formula, String shown) {
        assertThat(show(formula, Fixtures.CONTEXT)).isEqualTo(shown);
    }

    @Test
    void datesFollowTheViewerAndCellsFollowTheSite() throws InputException {
        Context context = Fixtures.CONTEXT
                .withRegional(Regional.of("de-DE"))
                .withZones(ZoneId.of("America/New_York"), ZoneId.of("Europe/Berlin"));

        assertThat(show("=getDate([$Due]) + ' ' + [$Due.displayValue]", context))
                .isEqualTo("19 20.3.2026");
        assertThat(show("=toLocaleString([$Meet]) + ' ' + [$Cost.displayValue]", context))
                .isEqualTo("4.7.2026, 10:05:09 1.234,50\u00a0€");
        assertThat(show("=toLocaleTimeString(addDays(Date('3/7/2026 9:00'), 2))", context))
                .isEqualTo("09:00:00");
    }

    @Test
    void everyLocaleWritesDates() throws InputException {
        for (String tag : Regional.tags()) {
            assertThat(show("=toLocaleString([$Meet])", Fixtures.CONTEXT.withRegional(Regional.of(tag))))
                    .as(tag)
                    .contains("2026", "05");
        }
    }

    /** The worked results of Microsoft's reference, whose epoch example was computed in New York. */
    @Test
    void agreesWithTheSyntaxReference() throws IOException {
        Path reference = Corpus.FOLDER.resolveSibling("reference/syntax-reference.txt");
        assumeTrue(Files.exists(reference), "The reference is absent");
        Pattern worked = Pattern.compile("\"txtContent\": ?\"(=[^@\\[\"]*)\" (?:results in|returns a) \"?(.*?)\"?$");
        List<Matcher> examples = Files.readAllLines(reference).stream()
                .map(worked::matcher)
                .filter(Matcher::find)
                .toList();

        assertThat(examples).hasSizeGreaterThan(45);
        for (Matcher example : examples) {
            // The page has one slip: a minute before midnight is not in the morning.
            String expected = example.group(2).replace("11:59:00 AM", "11:59:00 PM");
            assertThat(show(
                            example.group(1),
                            Fixtures.CONTEXT.withZones(ZoneId.of("America/New_York"), ZoneId.of("UTC"))))
                    .as(example.group(1))
                    .isEqualTo(expected);
        }
    }

    @Test
    void followsAChainOfTwoThousandIfs() {
        String chain = IntStream.range(0, 2_000)
                .mapToObj(step -> "if([$Cost] + 764.5 == " + step + ", 'at " + step + "', ")
                .collect(joining("", "=", "'none'" + ")".repeat(2_000)));

        assertThat(show(chain, Fixtures.CONTEXT)).isEqualTo("at 1999");
        assertThat(show("=1" + " + 1".repeat(20_000), Fixtures.CONTEXT)).isEqualTo("20001");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=padStart('', 1000001, 'x')",
                "=replaceAll(padStart('', 2000, 'x'), 'x', padStart('', 2000, 'y'))",
                "=padEnd('', 600000, 'x') + padEnd('', 600000, 'y')"
            })
    void refusesAValueOverTheLimit(String formula) {
        assertThatThrownBy(() -> show(formula, Fixtures.CONTEXT)).hasMessageContaining("1 million characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            =LEFT([$Title], 2)     | LEFT | substring(text, 0, count)
            =IF(true, 1, 2)        | IF   | write if
            =if([$A] = 1, 1, 2)    | =    | write ==
            =if([$A] <> 1, 1, 2)   | <    | !=
            =if(![$A], 1, 2)       | !    | == false
            =if([$A], 'x')         | if   | takes 3 values, and here it has 2
            ='a' + ‘b’             | ‘    | curly
            =(1 + 2))              | )    | no ( to match
            =1 +                   | +    | a value on each side
            =[Title] + 1           | [Title] | [$Title]
            """)
    void saysWhyAFormulaShowsAsText(String formula, String place, String advice) {
        List<Problem> problems = new ArrayList<>();

        assertThat(parse(formula, problems)).isInstanceOf(Expression.Unparsed.class);
        assertThat(problems).singleElement().satisfies(problem -> {
            assertThat(problem.range().cutFrom(formula)).isEqualTo(place);
            assertThat(problem.message()).contains(advice);
        });
    }

    @Test
    void everyPartKnowsItsText() {
        String formula = "=if(([$A] + 1) * 2 > 3, toString(@now), 'b')";

        assertThat(parse(formula, new ArrayList<>()).parts())
                .extracting(part -> part.range().cutFrom(formula))
                .containsExactly(
                        formula.substring(1),
                        "([$A] + 1) * 2 > 3",
                        "([$A] + 1) * 2",
                        "[$A] + 1",
                        "[$A]",
                        "1",
                        "2",
                        "3",
                        "toString(@now)",
                        "@now",
                        "'b'");
    }
}
