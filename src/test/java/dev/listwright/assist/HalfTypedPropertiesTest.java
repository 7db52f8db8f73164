package dev.listwright.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.assist.completion.Brackets;
import dev.listwright.assist.completion.Completer;
import dev.listwright.assist.completion.SuggestionList;
import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ScopeFinder;
import dev.listwright.assist.explain.ValueDescription;
import dev.listwright.assist.inference.ListInference;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.lint.Target;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The editor's aids work at every caret position of a document that is cut short, has a gap or has a slip in it. */
class HalfTypedPropertiesTest {
    private static final List<String> DOCUMENTS = List.of(
            "{`elmType`:`div`,`children`:[{`elmType`:`a`,`forEach`:`p in split([$Title],';')`,\n`txtContent`:`=loopIndex('p') + [$p]`,`attributes`:{`href`:`='tel:' + @me`}}]}",
            "{`elmType`:`p`,`style`:{`color`:`=if([$Due] <= @now - 3 && [$Status] == 'a', '#eee', '')`,`width`:4},\n`txtContent`:`=getMonth([$Due]) + [$Count] * 100 + '%'`}",
            "{`tileProps`:{`width`:90,`formatter`:{`elmType`:`img`,`customRowAction`:{`action`:`setValue`,`actionInput`:{`Status`:`[!Due.DisplayName]`}}}}}",
            "{`groupProps`:{`headerFormatter`:{`elmType`:`div`,`txtContent`:{`operator`:`+`,`operands`:[`@group.count`,{`operator`:`Number()`,`operands`:[1]}]}}}} // end",
            "{`sections`:[{`displayname`:`A`,`fields`:[`Title`]}],`fieldsettings`:[{`name`:`Due`,`readonly`:true}]}",
            "=if([$Status] == 'a' || length([$Title]) > 2, 'true', 'false')");

    static final List<String> SLIPS = List.of(
            "", "\"", "'", "\\", "\\u00", "{", "}", "[", "]", "(", ")", ",", ":", "=", "!", "@", "[$", ".", " in ",
            "\n", "/*", "//", "“", "’", "&lt;", "null", "[]", "{}", "-", "\u00a0", "😀", "İ");

    @Provide
    Arbitrary<String> drafts() {
        return Arbitraries.of(DOCUMENTS)
                .map(Fixtures::json)
                .flatMap(whole -> Combinators.combine(
                                Arbitraries.integers().between(0, whole.length()),
                                Arbitraries.of(0, 0, 1, 3, 12, whole.length()),
                                Arbitraries.of(SLIPS))
                        .as((at, gap, slip) ->
                                whole.substring(0, at) + slip + whole.substring(Math.min(whole.length(), at + gap))));
    }

    @Property(seed = "9", tries = 150)
    void completionAndHelpWorkAtEveryCaret(@ForAll("drafts") String draft) {
        Formatter formatter = read(draft);
        for (int caret = 0; caret <= draft.length(); caret++) {
            checkCaret(formatter, caret);
        }
    }

    @Property(seed = "9", tries = 1_500)
    void lintPointsIntoTheTextAndItsFixesApply(@ForAll("drafts") String draft) {
        checkLint(read(draft));
    }

    static Formatter read(String draft) {
        return Formatter.read(
                new Slot(draft.startsWith("=") ? FormatterKind.CONDITION : FormatterKind.detect(draft, ""), "Status"),
                draft);
    }

    static void checkCaret(Formatter formatter, int caret) {
        String text = formatter.text();
        Sheet sheet = Fixtures.sheet(Extremes.LIST, formatter);
        Completer completer = new Completer(formatter.slot(), sheet.view(), Theme.DEFAULT);
        SuggestionList offer = completer.complete(text, caret);
        offer.suggestions().stream().limit(1).forEach(best -> {
            assertThat(offer.replaced().touches(caret))
                    .as("replaces at %d", caret)
                    .isTrue();
            assertThat(offer.edit(text, best).applyTo(text)).contains(best.head());
        });
        completer.explain(text, caret).ifPresent(meaning -> assertThat(text).contains(meaning.label()));
        Brackets.partner(text, caret)
                .ifPresent(
                        partner -> assertThat(Brackets.partner(text, partner)).hasValue(caret));
        EvaluationStep.partAt(formatter, caret)
                .ifPresent(part -> new ScopeFinder(sheet, formatter, null)
                        .at(caret)
                        .ifPresent(scope -> assertThat(
                                        ValueDescription.of(part, scope).state())
                                .isNotEqualTo(ValueDescription.State.SKIPPED)));
    }

    static void checkLint(Formatter formatter) {
        String text = formatter.text();
        Sheet sheet = Fixtures.sheet(Extremes.LIST, formatter);
        for (Finding finding : new Linter(Target.SERVER_2019, Theme.DEFAULT, Set.of()).check(formatter, sheet)) {
            assertThat(finding.problem().range().end()).isLessThanOrEqualTo(text.length());
            for (Finding.Fix fix : finding.fixes()) {
                assertThat(text.startsWith(fix.edit().removed(), fix.edit().start()))
                        .as(fix.label())
                        .isTrue();
                assertThat(formatter.isBroken()
                                || !Formatter.read(formatter.slot(), fix.edit().applyTo(text))
                                        .isBroken())
                        .as("%s keeps the JSON valid", fix.label())
                        .isTrue();
            }
        }
        assertThat(ListInference.missingColumns(formatter, sheet.view()))
                .doesNotContainAnyElementsOf(sheet.view().list().columnNames());
    }
}
