package dev.listwright.assist.completion;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.expression.Operator;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.ListView;
import dev.listwright.look.Theme;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompleterTest {
    private static final String LIST =
            "{`fields`:[{`name`:`Title`,`type`:`text`},{`name`:`Status`,`type`:`choice`,`choices`:[`Open`,`Won't do`]},{`name`:`Team`,`displayName`:`People`,`type`:`multiperson`}],`rows`:[]}";
    private final Completer completer = completer(Slot.ofColumn("Status"));

    private static Completer completer(Slot slot) {
        return new Completer(slot, Fixtures.view(LIST), Theme.DEFAULT);
    }

    /** A bar marks the caret. */
    private static SuggestionList offer(Completer completer, String draft) {
        return completer.complete(Fixtures.json(draft).replace("|", ""), draft.indexOf('|'));
    }

    private List<String> labels(String draft) {
        return offer(completer, draft).suggestions().stream()
                .map(Suggestion::label)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
      {`elmT|`}                                      ~ {`elmType`: ``}
      {elmT|                                         ~ {`elmType`: ``
      {`chil|` `elmType`: `div`}                     ~ {`children`: [], `elmType`: `div`}
      {`txt|Foo`: `a`}                               ~ {`txtContent`: `a`}
      {`elmType`: `sp|                               ~ {`elmType`: `span`
      {`elmType`: |}                                 ~ {`elmType`: `div`}
      {`style`: {`align-items`: `flex-e|`            ~ {`style`: {`align-items`: `flex-end`
      {`attributes`: {`class`: `a bgColor-themePri|` ~ {`attributes`: {`class`: `a ms-bgColor-themePrimary`
      {`attributes`: {`iconName`: `=if(1, 'checkmar|' ~ {`attributes`: {`iconName`: `=if(1, 'CheckMark'
      {`customRowAction`: {`action`: `setV|`         ~ {`customRowAction`: {`action`: `setValue`
      {`customRowAction`: {`actionInput`: {`Sta|`    ~ {`customRowAction`: {`actionInput`: {`Status`: ``
      {`txtContent`: `=toUpp|`}                      ~ {`txtContent`: `=toUpperCase()`}
      {`txtContent`: `=1 + [$Peo|]`}                 ~ {`txtContent`: `=1 + [$Team]`}
      {`txtContent`: `[$Team.em|`}                   ~ {`txtContent`: `[$Team.email]`}
      {`txtContent`: `=@window.innerH|`}             ~ {`txtContent`: `=@window.innerHeight`}
      {`txtContent`: `=@currentField == 'W|'`}       ~ {`txtContent`: `=@currentField == 'Won\\\\'t do'`}
      {`txtContent`: `[$p.ti|`, `forEach`: `p in [$Team]`} ~ {`txtContent`: `[$p.title]`, `forEach`: `p in [$Team]`}
      {`forEach`: `p in [$Te|`}                      ~ {`forEach`: `p in [$Team]`}
      {`txtContent`: {`operator`: `toStr|`           ~ {`txtContent`: {`operator`: `toString()`
      """)
    void theBestSuggestionFinishesTheWord(String draft, String finished) {
        String text = Fixtures.json(draft).replace("|", "");
        SuggestionList offer = offer(completer, draft);
        assertThat(offer.edit(text, offer.suggestions().get(0)).applyTo(text)).isEqualTo(Fixtures.json(finished));
    }

    @Test
    void keysAreThoseOfThePlaceThatAreStillMissing() {
        assertThat(labels("{`|`, `elmType`: `div`}"))
                .contains("style")
                .doesNotContain("elmType", "rowFormatter", "color");
        assertThat(offer(completer(Slot.of(FormatterKind.LIST)), "{`|").suggestions())
                .extracting(Suggestion::label)
                .contains("rowFormatter")
                .doesNotContain("style");
    }

    @Test
    void anUnclosedStringDoesNotSwallowTheNextLines() {
        assertThat(labels("{`elmType`: `d\n, `style`: {\n`colo|\n`width`: `1px`}}"))
                .startsWith("color");
    }

    @Test
    void aLoopVariableIsKnownOnlyInsideItsLoop() {
        assertThat(labels("{`children`:[{`forEach`:`p in [$Team]`,`children`:[{`txtContent`:`=[$|"))
                .startsWith("[$p]");
        assertThat(labels("{`children`:[{`forEach`:`p in [$Team]`},{`txtContent`:`=[$|"))
                .contains("[$Title]")
                .doesNotContain("[$p]");
    }

    @Test
    void plainTextAndCommentsGetNothing() {
        assertThat(labels("{`txtContent`: `Hello to|`}")).isEmpty();
        assertThat(labels("{ // elm|\n}")).isEmpty();
        assertThat(offer(completer, "{`debugMode`: tr|}").eager()).isFalse();
    }

    @Test
    void survivesEveryCaretOfEveryHalfTypedText() {
        String whole = Fixtures.json(
                "{`children`:[{`forEach`:`p in [$Team]`, /* c */\n`style`:{`color`:`=if([$p.id] == 'a\\\\'', @me, '')`},`x`:[[1]]}]}]`\\");
        for (int length = 0; length <= whole.length(); length++) {
            for (String text : List.of(whole.substring(0, length), whole.substring(length))) {
                for (int caret = 0; caret <= text.length(); caret++) {
                    for (Completer own : List.of(completer, completer.forFormulaAt(whole, 60))) {
                        SuggestionList offer = own.complete(text, caret);
                        assertThat(offer.suggestions().isEmpty()
                                        || (offer.replaced().touches(caret)
                                                && offer.replaced().end() <= text.length()))
                                .as("%s at %d", text, caret)
                                .isTrue();
                        own.explain(text, caret)
                                .ifPresent(meaning -> assertThat(text).contains(meaning.label()));
                    }
                    Brackets.partner(text, caret)
                            .ifPresent(partner -> assertThat(Brackets.isBracket(text.charAt(partner)))
                                    .isTrue());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "elmType,kind of element",
        "span,within a line",
        "padStart,",
        "Team.email,People",
        "@now,current date",
        "ms-bgColor-themePrimary,background-color",
        "Open,A choice"
    })
    void explainsTheWordUnderThePointer(String word, String help) {
        String text = Fixtures.json(
                "{`elmType`:`span`,`txtContent`:`=padStart([$Team.email], @now, [$Status] == 'Open')`,`attributes`:{`class`:`ms-bgColor-themePrimary`}}");
        assertThat(completer.explain(text, text.indexOf(word) + 1).orElseThrow().help())
                .contains(requireNonNullElse(help, Operator.PAD_START.help()));
    }

    @Test
    void bracketsMatchInJsonAndInFormulasButNotInText() {
        String text = Fixtures.json("{`a`:[`}`,`=if(1, ')', (2))`]}");
        assertThat(Brackets.partner(text, 0)).hasValue(text.length() - 1);
        assertThat(Brackets.partner(text, text.indexOf('('))).hasValue(text.lastIndexOf(')'));
        assertThat(Brackets.partner(text, text.indexOf(')'))).isEmpty();
    }

    @Test
    void swatchesComeFromLiteralsAndFromClassesInTheTheme() {
        assertThat(Swatches.in(
                        Fixtures.json("`color`: `red`, `a`: `#12345 #fff ms-bgColor-themePrimary ms-fontSize-12`"),
                        Theme.DEFAULT))
                .containsExactly("red", "#fff", Theme.DEFAULT.slots().get("themePrimary"));
    }

    private static List<String> labelsIn(FormatterKind kind, String draft) {
        ListView view = Fixtures.view(
                "{`fields`: [{`name`: `Lead`, `type`: `person`}, {`name`: `Total`, `type`: `calculated`}, {`name`: `Cost`, `type`: `currency`}, {`name`: `Due`, `type`: `date`}], `rows`: [], `view`: {`groupBy`: [`Lead`]}}");
        return offer(new Completer(new Slot(kind, "Cost"), view, Theme.DEFAULT), draft).suggestions().stream()
                .map(Suggestion::label)
                .toList();
    }

    @Test
    void offersOnlyWhatAPlaceCanUse() {
        assertThat(labelsIn(FormatterKind.FORM_HEADER, "{`txtContent`: `[$|`}"))
                .contains("[$Cost]")
                .doesNotContain("[$Total]", "[$FileLeafRef]");
        assertThat(labelsIn(FormatterKind.CONDITION, "=[$|"))
                .contains("[$Lead]")
                .doesNotContain("[$Cost]");
        assertThat(labelsIn(FormatterKind.COLUMN, "{`inlineEditField`: `[$|`}"))
                .contains("[$Cost]")
                .doesNotContain("[$Total]", "[$Created]");
        assertThat(labelsIn(FormatterKind.COLUMN, "{`customRowAction`: {`actionInput`: {`|`"))
                .containsExactlyInAnyOrder("Lead", "Cost", "Due");
        assertThat(labelsIn(FormatterKind.COLUMN, "{`customRowAction`: {`actionInput`: {`Due`: `|`")
                        .get(0))
                .startsWith("=getYear(@now)");
        assertThat(labelsIn(
                        FormatterKind.LIST, "{`groupProps`: {`headerFormatter`: {`customRowAction`: {`action`: `|`"))
                .containsExactlyInAnyOrder("defaultClick", "embed");
    }

    @Test
    void knowsTheGroupsTypeAndTheCommands() {
        assertThat(labelsIn(
                        FormatterKind.LIST, "{`groupProps`: {`headerFormatter`: {`txtContent`: `@group.fieldData.em|`"))
                .startsWith("@group.fieldData.email");
        assertThat(labelsIn(FormatterKind.LIST, "{`commandBarProps`: {`commands`: [{`key`: `editIn|`"))
                .startsWith("editInGridView");
    }
}
