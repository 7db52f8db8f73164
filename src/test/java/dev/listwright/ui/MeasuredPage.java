package dev.listwright.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.json.JsonStrings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.web.WebView;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** An exported page in a WebView of its own, to be measured. */
final class MeasuredPage implements AutoCloseable {
    static final String SCRIPT = resource("measure.js");

    private final WebView view;
    private final Stage stage;

    record Box(double left, double top, double width, double height) {
        static Box parse(String sides) {
            double[] numbers = Stream.of(sides.split(" "))
                    .limit(4)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Box(numbers[0], numbers[1], numbers[2], numbers[3]);
        }

        List<Double> sides() {
            return List.of(left, top, width, height);
        }
    }

    MeasuredPage(int width, int height) throws Exception {
        FxToolkit.registerPrimaryStage();
        view = onUiThread(WebView::new);
        stage = onUiThread(() -> {
            view.setPrefSize(width, height);
            Stage shown = new Stage();
            shown.setScene(new Scene(new Group(view), 1, 1));
            shown.show();
            return shown;
        });
    }

    static String resource(String name) {
        try (InputStream in = MeasuredPage.class.getResourceAsStream("/geometry/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Scroll bars differ between engines, and are no part of the page. */
    static String withoutScrollBars(String html) {
        return html.replace("</head>", "<style>html{overflow:hidden}</style></head>");
    }

    MeasuredPage load(String html) throws Exception {
        onUiThread(() -> {
            view.getEngine().loadContent(withoutScrollBars(html));
            return view;
        });
        WaitForAsyncUtils.waitFor(
                30,
                TimeUnit.SECONDS,
                () -> onUiThread(() -> view.getEngine().getLoadWorker().getState() == Worker.State.SUCCEEDED)
                        && run("document.body.offsetHeight, document.fonts.status == 'loaded' && [...document.images].every(image => image.complete)")
                                .equals("true"));
        run(SCRIPT);
        return this;
    }

    Box box(String selector, int index) throws Exception {
        return Box.parse(run("measure(document, " + JsonStrings.quote(selector) + ", " + index + ")"));
    }

    String run(String script) throws Exception {
        return onUiThread(() -> String.valueOf(view.getEngine().executeScript(script)));
    }

    private static <T> T onUiThread(Callable<T> work) throws Exception {
        return WaitForAsyncUtils.asyncFx(work).get(30, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        Platform.runLater(stage::close);
    }
}
