package dev.listwright.ui;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.web.WebView;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javax.imageio.ImageIO;

/** Takes a PNG of an HTML page, as tall as its content. */
public final class PageScreenshot {
    /** More rows than this would never fit in a picture. */
    public static final int MAX_ROWS = 500;

    private static final int MAX_HEIGHT = 12_000;
    private static final int PULSES_TO_SETTLE = 4;
    private static final int TIMEOUT_SECONDS = 90;

    private final WebView view = Controls.webView("Picture");
    private final Stage stage = new Stage(StageStyle.UNDECORATED);
    private final Consumer<Image> taken;
    private final Consumer<String> warnings;

    private PageScreenshot(Consumer<String> warnings, Consumer<Image> taken) {
        this.taken = taken;
        this.warnings = warnings;
    }

    /** For the command line: starts JavaFX without a display, if it is not running yet, and waits for the result. */
    public static byte[] headless(String html, int width, Consumer<String> warnings) throws InputException {
        Launcher.startHeadless();
        CompletableFuture<Image> photo = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                take(html, width, warnings, photo::complete);
            } catch (RuntimeException | LinkageError e) {
                photo.completeExceptionally(e);
            }
        });
        try {
            return png(photo.get(TIMEOUT_SECONDS, TimeUnit.SECONDS));
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            throw new InputException(
                    "The picture could not be drawn (" + requireNonNullElse(e.getCause(), e)
                            + "). On Linux this needs libfreetype6, libfontconfig1 and libpangoft2-1.0-0; html and text need nothing.");
        }
    }

    /** Call on the JavaFX thread. */
    public static void take(String html, int width, Consumer<String> warnings, Consumer<Image> taken) {
        new PageScreenshot(warnings, taken).load(html, width);
    }

    private void load(String html, int width) {
        view.setPrefSize(width, 100);

        // A WebView paints only in a window that is showing; in a Group it may be larger than that window.
        stage.setScene(new Scene(new Group(view), 1, 1));
        stage.setOpacity(0);
        stage.show();
        view.getEngine().getLoadWorker().stateProperty().subscribe(state -> {
            if (state == Worker.State.SUCCEEDED) {
                afterSettling(this::fit);
            }
        });
        view.getEngine().loadContent(html.replace("</head>", "<style>html{overflow:hidden}</style></head>"));
    }

    private void fit() {
        int height = measure("Math.max(document.body.scrollHeight, document.documentElement.scrollHeight)");
        if (height > MAX_HEIGHT) {
            warnings.accept("The picture shows only the first " + MAX_HEIGHT + " pixels of the page.");
        }
        view.setPrefSize(
                Math.max(view.getPrefWidth(), Math.min(measure("document.body.scrollWidth"), 4_000)),
                Math.min(height, MAX_HEIGHT));
        afterSettling(() -> {
            Image image = view.snapshot(null, null);
            stage.close();
            taken.accept(image);
        });
    }

    private int measure(String script) {
        return ((Number) view.getEngine().executeScript(script)).intValue();
    }

    /** Fonts and pictures are decoded, and the page is painted, some pulses after it has loaded. */
    private void afterSettling(Runnable next) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                boolean loading = measure(
                                "document.fonts.status == 'loading' || [...document.images].some(image => !image.complete) ? 1 : 0")
                        == 1;
                pulses = loading ? 0 : pulses + 1;
                if (pulses == PULSES_TO_SETTLE) {
                    stop();
                    next.run();
                }
            }
        }.start();
    }

    public static byte[] png(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(copy, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
