package dev.listwright.exchange.inbound;

import static java.util.stream.Collectors.joining;

import dev.listwright.exchange.ListDefinition;
import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.exchange.inbound.SettingChoice.Answer;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One reading of a file: the user's answers going in, the decisions and notes coming out. */
final class ImportSession {
    private final ImportOptions options;
    private final Map<ImportSetting, SettingChoice> decisions = new EnumMap<>(ImportSetting.class);
    private final List<String> notes = new ArrayList<>();

    ImportSession(ImportOptions options) {
        this.options = options;
    }

    Optional<String> answer(ImportSetting setting) {
        return Optional.ofNullable(options.answers().get(setting));
    }

    /** The user's answer, which must be one of those on offer. */
    Optional<String> answer(ImportSetting setting, List<Answer> offered) throws InputException {
        String given = options.answers().get(setting);
        if (given == null) {
            return Optional.empty();
        }
        return Optional.of(offered.stream()
                .map(Answer::value)
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(setting.option() + " cannot be " + Wording.quote(given)
                        + ". Use one of: " + offered.stream().map(Answer::value).collect(joining(", ")) + ".")));
    }

    Map<String, ColumnType> types() {
        return options.types();
    }

    /** Of several decisions on one setting, the first in doubt is kept, else the first. */
    void record(SettingChoice decision) {
        decisions.merge(
                decision.setting(),
                decision,
                (old, added) -> old.doubt() == null && added.doubt() != null ? added : old);
    }

    boolean took(ImportSetting setting, String value) {
        SettingChoice decision = decisions.get(setting);
        return decision != null && decision.taken().equals(value);
    }

    boolean isInDoubt() {
        return decisions.values().stream().anyMatch(decision -> decision.doubt() != null);
    }

    void note(String note) {
        notes.add(note);
    }

    ImportedList result(ListFile file, @Nullable String json) {
        return new ImportedList(file, List.copyOf(decisions.values()), List.copyOf(notes), json, null);
    }

    ImportedList result(ImportedDefinition imported) {
        ListDefinition definition = imported.definition();
        Map<String, String> ofColumns = new LinkedHashMap<>();
        definition.formatters().forEach((slot, text) -> ofColumns.put(slot.formattedColumn(), text));
        ofColumns.remove("");
        return new ImportedList(
                new ListFile(definition.list(), definition.views().current().settings(), ofColumns, List.of()),
                List.copyOf(decisions.values()),
                imported.notes(),
                null,
                imported);
    }
}
