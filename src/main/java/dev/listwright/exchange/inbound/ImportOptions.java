package dev.listwright.exchange.inbound;

import dev.listwright.list.ColumnType;
import java.util.HashMap;
import java.util.Map;

/**
 * What the user has settled. Everything else is detected.
 *
 * @param answers the {@link SettingChoice.Answer#value} for each setting
 * @param types corrected types, by a column's internal or display name
 */
public record ImportOptions(Map<ImportSetting, String> answers, Map<String, ColumnType> types) {
    public static final ImportOptions DETECT = new ImportOptions(Map.of(), Map.of());

    public ImportOptions {
        answers = Map.copyOf(answers);
        types = Map.copyOf(types);
    }

    public ImportOptions with(ImportSetting setting, String answer) {
        Map<ImportSetting, String> changed = new HashMap<>(answers);
        changed.put(setting, answer);
        return new ImportOptions(changed, types);
    }

    public ImportOptions withType(String column, ColumnType type) {
        Map<String, ColumnType> changed = new HashMap<>(types);
        changed.put(column, type);
        return new ImportOptions(answers, changed);
    }
}
