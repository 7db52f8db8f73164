package dev.listwright.exchange.inbound;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one setting was taken, and what else it could be.
 *
 * @param taken the value of the answer in use
 * @param doubt why the file does not settle it, in which case {@code taken} is only a guess for the preview
 */
public record SettingChoice(
        ImportSetting setting,
        String taken,
        List<Answer> answers,
        @Nullable String doubt) {

    /** One way to settle a setting: its value for {@link ImportOptions}, and its words for people. */
    public record Answer(String value, String label) {}

    /** The doubt, and the options of the command line that settle it. */
    String refusal() {
        return doubt + " Settle it with "
                + answers.stream()
                        .limit(setting == ImportSetting.LIST_NAME ? answers.size() : 4)
                        .map(answer -> setting.option() + " "
                                + (answer.value().matches("[\\w-]+") ? answer.value() : '"' + answer.value() + '"'))
                        .collect(joining(" or "))
                + ".";
    }
}
