package fairkmedian.installed;

import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.ListModel;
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
        throw new AssertionError("Never saw " + what + ", but: "
                + onEventThread(() -> showing(JTextComponent.class)
                        .map(JTextComponent::getText)
                        .toList()));
    }

    static <T extends Component> T find(String what, Class<T> type, Predicate<T> test) throws Exception {
        return await(what, () -> showing(type).filter(test).findFirst());
    }

    /** Call it on the event thread. */
    static <T extends Component> Stream<T> showing(Class<T> type) {
        return Stream.of(Window.getWindows())
                .flatMap(SwingDriver::withDescendants)
                .filter(component -> component.isShowing() && type.isInstance(component))
                .map(type::cast);
    }

    static AbstractButton enabledButton(String text) throws Exception {
        return find(text, AbstractButton.class, button -> text.equals(button.getText()) && button.isEnabled());
    }

    /** Does not wait for the click to return, since it may open a modal dialog. */
    static void click(String text) throws Exception {
        AbstractButton button = enabledButton(text);
        SwingUtilities.invokeLater(() -> button.doClick(0));
    }

    private static Component labelled(String labelStart) throws Exception {
        return find(
                        labelStart,
                        JLabel.class,
                        found -> found.getLabelFor() != null && found.getText().startsWith(labelStart))
                .getLabelFor();
    }

    static void type(String labelStart, String text) throws Exception {
        JTextField field = (JTextField) labelled(labelStart);
        SwingUtilities.invokeAndWait(() -> field.setText(text));
    }

    static void awaitText(String labelStart, String text) throws Exception {
        find(
                text + " in " + labelStart,
                JLabel.class,
                label -> label.getLabelFor() instanceof JTextField field
                        && label.getText().startsWith(labelStart)
                        && field.getText().equals(text));
    }

    static void clickAt(JComponent component, java.awt.Point point) throws Exception {
        SwingUtilities.invokeAndWait(() -> component.dispatchEvent(new MouseEvent(
                component, MouseEvent.MOUSE_CLICKED, 0, 0, point.x, point.y, 1, false, MouseEvent.BUTTON1)));
    }

    /** Picks from the list that has this label or accessible name, once it offers the item. */
    static void pick(String name, String item) throws Exception {
        JComboBox<?> box = find(
                item + " under " + name,
                JComboBox.class,
                found -> name.equals(found.getAccessibleContext().getAccessibleName())
                        && itemsOf(found.getModel()).contains(item));
        SwingUtilities.invokeAndWait(() -> box.setSelectedItem(item));
    }

    /** Clicks the line of a labelled list that reads like this, once there is one. */
    static void clickLine(String listLabel, String line) throws Exception {
        JList<?> list = (JList<?>) labelled(listLabel);
        int index = await(
                line, () -> Optional.of(itemsOf(list.getModel()).indexOf(line)).filter(found -> found >= 0));
        SwingUtilities.invokeAndWait(() -> {
            list.ensureIndexIsVisible(index);
            Rectangle cell = list.getCellBounds(index, index);
            list.dispatchEvent(new MouseEvent(
                    list,
                    MouseEvent.MOUSE_PRESSED,
                    0,
                    InputEvent.BUTTON1_DOWN_MASK,
                    cell.x + 1,
                    cell.y + 1,
                    1,
                    false,
                    MouseEvent.BUTTON1));
        });
    }

    static List<String> itemsOf(ListModel<?> model) {
        return IntStream.range(0, model.getSize())
                .mapToObj(index -> String.valueOf(model.getElementAt(index)))
                .toList();
    }

    static void openTab(String title) throws Exception {
        JTabbedPane tabs = find(
                title,
                JTabbedPane.class,
                found -> found.indexOfTab(title) >= 0 && found.isEnabledAt(found.indexOfTab(title)));
        SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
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

    static Stream<Component> withDescendants(Component component) {
        Stream<Component> children =
                component instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(component), children.flatMap(SwingDriver::withDescendants));
    }
}
