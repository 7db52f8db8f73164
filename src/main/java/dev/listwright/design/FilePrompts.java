package dev.listwright.design;

import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link FileSession} needs of the user, and of the window that asks. */
public interface FilePrompts {
    /** The buttons of a question, beside Cancel. */
    enum Answer {
        SAVE("Save"),
        SAVE_AS("Save as design…"),
        DISCARD("Don't save"),
        REPLACE("Replace it"),
        SAVE_AGAIN("Save it again");

        private final String label;

        Answer(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Nothing if the user cancels. The first answer is the default, and never loses anything. */
    Optional<Answer> ask(String question, String detail, Answer... answers);

    /** Where to save a design. Before choosing a file that exists, the user has agreed to replace it. */
    Optional<Path> chooseDesignFile(@Nullable Path near, String suggestedName);

    void tell(String headline, String detail);

    /** Runs work that reads or writes a file, and waits for it. */
    <T> T await(String activity, Work<T> work) throws InputException;
}
