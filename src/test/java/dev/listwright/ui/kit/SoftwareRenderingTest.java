package dev.listwright.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.ui.PageScreenshot;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class SoftwareRenderingTest extends ApplicationTest {
    private static final Path FOLDER = Path.of("src/test/resources/software-rendering");

    /** The picture was taken with JavaFX's own code alone. */
    @Test
    void clipsShadowsAndLongPathsKeepTheirPixels() throws Exception {
        String html = Files.readString(FOLDER.resolve("page.html"));
        CompletableFuture<Image> taken = new CompletableFuture<>();
        interact(() -> PageScreenshot.take(html, 260, warning -> {}, taken::complete));
        BufferedImage drawn =
                ImageIO.read(new ByteArrayInputStream(PageScreenshot.png(taken.get(1, TimeUnit.MINUTES))));
        BufferedImage wanted = ImageIO.read(FOLDER.resolve("page.png").toFile());

        assertThat(SoftwareRendering.outcome().get(1, TimeUnit.MINUTES))
                .as("JavaFX still has the members that are replaced")
                .isTrue();
        assertThat(drawn.getHeight()).isEqualTo(wanted.getHeight());
        int[] ours = drawn.getRaster().getPixels(0, 0, drawn.getWidth(), drawn.getHeight(), (int[]) null);
        int[] theirs = wanted.getRaster().getPixels(0, 0, drawn.getWidth(), drawn.getHeight(), (int[]) null);
        assertThat(IntStream.range(0, ours.length)
                        .map(index -> Math.abs(ours[index] - theirs[index]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }
}
