package dev.listwright.design;

import dev.listwright.design.FilePrompts.Answer;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Stands in for the window around a {@link FileSession}, with a user whose answers come from a script. */
final class ScriptedWindow implements FileSession.Editor, FilePrompts {
    final List<String> questions = new ArrayList<>();
    final List<Answer> answers = new ArrayList<>();
    final List<Path> chosenFiles = new ArrayList<>();
    UndoHistory history = new UndoHistory(Design.empty());
    final FileSession session = new FileSession(this, this);
    Function<List<Answer>, Optional<Answer>> answering = offered -> Optional.empty();
    Supplier<Optional<Path>> choosing = Optional::empty;
    boolean isDiskFull;

    @Override
    public Design design() {
        return history.design();
    }

    @Override
    public void open(Design design) {
        history = new UndoHistory(design);
        session.designChanged();
    }

    @Override
    public void edit(String label, UnaryOperator<Design> change) {
        history.change(label, change.apply(design()));
        session.designChanged();
    }

    void undo() {
        history.undo();
        session.designChanged();
    }

    void redo() {
        history.redo();
        session.designChanged();
    }

    /** What the file watch does once a second. */
    void watch() {
        session.file().ifPresent(file -> session.follow(file, file.outsideChange()));
    }

    @Override
    public void say(String message) {}

    @Override
    public Optional<Answer> ask(String question, String detail, Answer... offered) {
        questions.add(question + "\n" + detail);
        Optional<Answer> answer = answering.apply(List.of(offered));
        answer.ifPresent(answers::add);
        return answer;
    }

    @Override
    public Optional<Path> chooseDesignFile(Path near, String suggestedName) {
        Optional<Path> chosen = choosing.get();
        chosen.ifPresent(chosenFiles::add);
        return chosen;
    }

    @Override
    public void tell(String headline, String detail) {
        questions.add(headline + "\n" + detail);
    }

    @Override
    public <T> T await(String activity, Work<T> work) throws InputException {
        if (isDiskFull && activity.startsWith("Saving")) {
            throw new InputException("No space left on device.");
        }
        return work.run();
    }
}
