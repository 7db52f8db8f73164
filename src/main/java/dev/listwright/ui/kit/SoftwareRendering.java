package dev.listwright.ui.kit;

import com.sun.glass.ui.Screen;
import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import com.sun.prism.GraphicsPipeline;
import com.sun.prism.sw.SWPipeline;
import com.sun.scenario.effect.FilterContext;
import com.sun.scenario.effect.impl.EffectPeer;
import com.sun.scenario.effect.impl.prism.PrFilterContext;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Where there is no graphics card to use, as on most remote desktops, JavaFX paints in software. A page then spends most of
 * its time on rounded clips, shadows and long paths. This puts quicker ways to the same pixels in place of JavaFX's own.
 */
final class SoftwareRendering {
    private static final CompletableFuture<Boolean> SPED_UP = new CompletableFuture<>();

    private SoftwareRendering() {}

    /** Call on the UI thread, as often as you like. */
    @SuppressWarnings("FutureReturnValueIgnored") // The job reports through the outcome.
    static void speedUp() {
        List<Screen> screens = List.copyOf(Screen.getScreens());
        Toolkit.getToolkit().addRenderJob(new RenderJob(() -> {
            if (!SPED_UP.isDone()) {
                SPED_UP.complete(GraphicsPipeline.getPipeline() instanceof SWPipeline && install(screens));
            }
        }));
    }

    /** Whether anything has been put in place. */
    static CompletableFuture<Boolean> outcome() {
        return SPED_UP;
    }

    private static boolean install(List<Screen> screens) {
        try {
            for (Screen screen : screens) {
                replacePeers(PrFilterContext.getInstance(screen));
                replaceShapeRenderer(GraphicsPipeline.getPipeline().getResourceFactory(screen));
            }
            return true;
        } catch (ReflectiveOperationException | InaccessibleObjectException | LinkageError anotherJavaFx) {
            return false;
        }
    }

    @SuppressWarnings("unchecked") // It is declared so in JavaFX.
    private static void replacePeers(FilterContext context) throws ReflectiveOperationException {
        com.sun.scenario.effect.impl.Renderer renderer = com.sun.scenario.effect.impl.Renderer.getRenderer(context);
        Map<String, EffectPeer<?>> peers = (Map<String, EffectPeer<?>>)
                field(com.sun.scenario.effect.impl.Renderer.class, "peerCache").get(renderer);
        peers.put(ClipPeer.NAME, new ClipPeer(context, renderer));
        peers.put(ShadowPeer.NAME, new ShadowPeer(context, renderer));
    }

    /** The interface is not public, so only a proxy can stand in for it. */
    private static void replaceShapeRenderer(Object factory) throws ReflectiveOperationException {
        Object context = field(factory.getClass(), "context").get(factory);
        Field slot = field(context.getClass(), "shapeRenderer");
        Object usual = slot.get(context);
        PathMasks masks = new PathMasks();
        slot.set(
                context,
                Proxy.newProxyInstance(
                        slot.getType().getClassLoader(),
                        new Class<?>[] {slot.getType()},
                        (proxy, method, arguments) -> {
                            if (method.getName().equals("renderShape") && masks.paint(arguments)) {
                                return null;
                            }
                            method.setAccessible(true);
                            return method.invoke(usual, arguments);
                        }));
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
