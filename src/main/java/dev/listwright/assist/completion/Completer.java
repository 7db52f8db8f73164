package dev.listwright.assist.completion;

import dev.listwright.expression.FormLimits;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Keys.Place;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonStrings;
import dev.listwright.json.Lexeme;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.look.Theme;
import dev.listwright.render.ColumnWrites;
import dev.listwright.text.Range;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says what can be written at a place in a formatter, and explains what is written there. Any text will do.
 *
 * <pre>{@code
 * Offer offer = new Completer(slot, view, theme).complete(text, caret);
 * }</pre>
 */
public final class Completer {
    private final Slot slot;
    private final KeySuggestions vocabulary;
    private final @Nullable Supplier<Optional<CaretContext>> host;

    public Completer(Slot slot, ListView view, Theme theme) {
        this(slot, new KeySuggestions(view, theme), slot.kind() == FormatterKind.CONDITION ? Optional::empty : null);
    }

    private Completer(Slot slot, KeySuggestions vocabulary, @Nullable Supplier<Optional<CaretContext>> host) {
        this.slot = slot;
        this.vocabulary = vocabulary;
        this.host = host;
    }

    /** A completer for a bare formula, which is to stand at that offset of the formatter's text. */
    public Completer forFormulaAt(String formatterText, int offset) {
        return host != null ? this : new Completer(slot, vocabulary, () -> CaretContext.at(formatterText, offset));
    }

    /** What matches the word before the caret, best first. */
    public SuggestionList complete(String text, int caret) {
        SuggestionList offer = offer(text, caret, false);
        return offer.suggestions().isEmpty()
                ? SuggestionList.NONE
                : offer.matching(text.substring(offer.word().start(), caret));
    }

    /** The meaning of the word that holds the character at an offset. */
    public Optional<Suggestion> explain(String text, int offset) {
        if (offset >= text.length()) {
            return Optional.empty();
        }
        // From the word's end, a reference is seen with its property.
        int end = offset;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end)) || "[$!@_.".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        SuggestionList offer = offer(text, end, true);
        String word = offer.word().cutFrom(text);
        return offer.suggestions().stream()
                .filter(suggestion -> suggestion.label().equals(word))
                .findFirst();
    }

    private SuggestionList offer(String text, int caret, boolean explaining) {
        if (host != null) {
            int start = text.stripLeading().startsWith("=") ? text.indexOf('=') + 1 : 0;
            return caret < start
                    ? SuggestionList.NONE
                    : formulas(host.get().orElse(null)).offer(text, new Range(start, text.length()), caret);
        }
        return CaretContext.at(text, caret)
                .map(spot -> spot.isKey() ? keys(text, spot, explaining) : values(text, spot, caret))
                .orElse(SuggestionList.NONE);
    }

    private SuggestionList keys(String text, CaretContext spot, boolean evenIfPresent) {
        Lexeme.Kind next =
                new DraftLexer(text, spot.lexeme().range().end()).next().kind();
        String comma = next == Lexeme.Kind.STRING ? "," : "";
        List<Suggestion> keys =
                Keys.placeAt(slot.kind(), spot.path())
                        .map(place -> vocabulary.keys(place, spot))
                        .orElse(List.of())
                        .stream()
                        .filter(key -> evenIfPresent || !spot.inner().has(key.label()))
                        .map(key -> {
                            String name = JsonStrings.quote(key.label());
                            int middle = key.tail().length() / 2;
                            return next == Lexeme.Kind.COLON
                                    ? key.writing(name, "")
                                    : key.writing(
                                            name + ": " + key.tail().substring(0, middle),
                                            key.tail().substring(middle) + comma);
                        })
                        .toList();
        return new SuggestionList(spot.content(), spot.lexeme().range(), keys, true);
    }

    private SuggestionList values(String text, CaretContext spot, int caret) {
        Range content = spot.content();
        List<String> path = spot.path();
        String key = path.isEmpty() ? "" : path.get(path.size() - 1);
        String typed = text.substring(content.start(), caret);
        Place place = placeOf(path).orElse(null);
        if (place == null) {
            return SuggestionList.NONE;
        }
        Keys.Holds holds = Keys.named(place, key).map(Keys.Key::holds).orElse(Keys.Holds.VALUE);
        if (holds == Keys.Holds.BOOLEAN) {
            return new SuggestionList(
                    content,
                    spot.lexeme().range(),
                    KeySuggestions.keywords(
                            List.of("true", "false"),
                            Keys.named(place, key).map(Keys.Key::help).orElse("")),
                    false);
        }
        FormulaCompleter formulas = formulas(spot);
        if (spot.isQuoted()) {
            int loop = key.equals("forEach") ? typed.indexOf(" in ") : -1;
            if (typed.startsWith("=") || loop >= 0) {
                return escaped(formulas.offer(
                        text,
                        new Range(content.start() + (loop < 0 ? 1 : loop + " in ".length()), content.end()),
                        caret));
            }
            if (typed.matches("[@\\[][$!]?[\\w.]*")) {
                return formulas.reference(text, content, caret);
            }
            if (formulas.isWordList()) {
                return SuggestionList.of(
                        FormulaCompleter.wordAround(text, content, caret),
                        formulas.results().get());
            }
        }

        List<Suggestion> values = key.equals("operator")
                ? vocabulary.values(place, key)
                : formulas.results().get();
        if (key.equals("action") && (path.contains("groupProps") || path.contains("footerFormatter"))) {
            values = values.stream()
                    .filter(action -> ActionType.withKey(action.label())
                            .filter(ActionType::needsItem)
                            .isEmpty())
                    .toList();
        }
        boolean readsColumns = holds == Keys.Holds.VALUE || key.endsWith("Field") || key.endsWith("Reference");
        if (values.isEmpty() && typed.isEmpty() && readsColumns && place != Place.STYLE) {
            values = formulas.references().all();
        }
        return new SuggestionList(
                content,
                spot.lexeme().range(),
                values.stream()
                        .map(value -> value.writing(JsonStrings.quote(value.label()), ""))
                        .toList(),
                spot.isQuoted());
    }

    private static SuggestionList escaped(SuggestionList offer) {
        return new SuggestionList(
                offer.word(),
                offer.replaced(),
                offer.suggestions().stream()
                        .map(suggestion -> {
                            String quoted = JsonStrings.quote(suggestion.head());
                            return suggestion.writing(quoted.substring(1, quoted.length() - 1), suggestion.tail());
                        })
                        .toList(),
                offer.eager());
    }

    /** The place of the object that holds the last key of a path. */
    private Optional<Place> placeOf(List<String> path) {
        return path.isEmpty() ? Optional.empty() : Keys.placeAt(slot.kind(), path.subList(0, path.size() - 1));
    }

    private FormulaCompleter formulas(@Nullable CaretContext spot) {
        // The operands of an operator object give the value of the key that holds it.
        List<String> path = spot == null
                ? List.of()
                : spot.path().stream().takeWhile(key -> !key.equals("operands")).toList();
        String key = path.isEmpty() ? "" : path.get(path.size() - 1);
        ListView view = vocabulary.view();
        return new FormulaCompleter(
                new ReferenceSuggestions(
                        view,
                        slot.currentField(view.list()),
                        slot.kind().isForm(),
                        column -> isUsable(column, key),
                        spot == null ? Map.of() : spot.loops()),
                () -> placeOf(path).map(place -> vocabulary.values(place, key)).orElse(List.of()),
                KeySuggestions.holdsClasses(key));
    }

    private boolean isUsable(Column column, String key) {
        if (slot.kind().isForm()) {
            return FormLimits.supports(column.type(), slot.kind() == FormatterKind.CONDITION)
                    && !FormLimits.describesFile(column.name())
                    && !FormLimits.garblesDate(column, vocabulary.view());
        }
        return !key.equals("inlineEditField")
                || ColumnWrites.INLINE_EDIT.refusal(column).isEmpty();
    }
}
