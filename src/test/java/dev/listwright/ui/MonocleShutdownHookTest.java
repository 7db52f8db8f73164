package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import com.sun.webkit.WebPage;
import dev.listwright.Fixtures;
import dev.listwright.Programs;
import dev.listwright.design.StarterTemplates;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import org.junit.jupiter.api.Test;

class MonocleShutdownHookTest {
    @Test
    void theProcessEndsWellWhenWebKitsShutdownHookIsLate() throws Exception {
        Programs.Result result =
                Programs.run(new ProcessBuilder(Fixtures.javaCommand(LateWebKitHook.class, "-XX:TieredStopAtLevel=1")));

        assertThat(result.status()).as(result.output()).isZero();
    }

    /** Draws a picture, and exits while holding the lock that WebKit's hook needs. */
    static final class LateWebKitHook {
        private LateWebKitHook() {}

        public static void main(String[] args) throws Exception {
            PageScreenshot.headless(
                    Page.finished(StarterTemplates.welcome().sheetAt(Fixtures.CONTEXT.now()), Layout.LIST, Site.DEFAULT)
                            .document(),
                    400,
                    System.out::println);
            Thread exit = new Thread(() -> System.exit(0));
            synchronized (WebPage.class) {
                exit.start();
                Thread.sleep(300);
                // The UI thread sees that it should end only when it next has work.
                Application.invokeLater(() -> {});
                Thread.sleep(700);
            }
        }
    }
}
