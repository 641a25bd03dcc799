package fairkmedian.installed;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.File;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Does what a user does, to whatever is showing on the screen. Each step waits until it is possible. */
final class SwingDriver {
    private static final long PATIENCE_NANOS = 40_000_000_000L;
    private static final int POLL_MILLIS = 20;

    private SwingDriver() {}

    static <T> T onEventThread(Callable<T> action) throws Exception {
        FutureTask<T> task = new FutureTask<>(action);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    static <T> T await(String what, Callable<Optional<T>> search) throws Exception {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE_NANOS) {
            Optional<T> found = onEventThread(search);
            if (found.isPresent()) {
                return found.get();
            }
            Thread.sleep(POLL_MILLIS);
        }
        throw new AssertionError("Never saw " + what);
    }

    static <T extends Component> T find(String what, Class<T> type, Predicate<T> test) throws Exception {
        return await(
                what,
                () -> Stream.of(Window.getWindows())
                        .flatMap(SwingDriver::withDescendants)
                        .filter(component -> component.isShowing() && type.isInstance(component))
                        .map(type::cast)
                        .filter(test)
                        .findFirst());
    }

    static AbstractButton enabledButton(String text) throws Exception {
        return find(text, AbstractButton.class, button -> text.equals(button.getText()) && button.isEnabled());
    }

    /** Does not wait for the click to return, since it may open a modal dialog. */
    static void click(String text) throws Exception {
        AbstractButton button = enabledButton(text);
        SwingUtilities.invokeLater(() -> button.doClick(0));
    }

    static void type(String labelStart, String text) throws Exception {
        JLabel label = find(
                labelStart,
                JLabel.class,
                found -> found.getLabelFor() != null && found.getText().startsWith(labelStart));
        SwingUtilities.invokeAndWait(() -> ((JTextField) label.getLabelFor()).setText(text));
    }

    /** The whole of the text that holds this part. */
    static String read(String part) throws Exception {
        JTextComponent area =
                find(part, JTextComponent.class, found -> found.getText().contains(part));
        return onEventThread(area::getText);
    }

    static void chooseFile(String name) throws Exception {
        JFileChooser chooser = find("a file chooser", JFileChooser.class, found -> true);
        SwingUtilities.invokeAndWait(() -> {
            chooser.setSelectedFile(new File(name).getAbsoluteFile());
            chooser.approveSelection();
        });
    }

    private static Stream<Component> withDescendants(Component component) {
        Stream<Component> children =
                component instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(component), children.flatMap(SwingDriver::withDescendants));
    }
}
