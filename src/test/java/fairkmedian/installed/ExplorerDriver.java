package fairkmedian.installed;

import static fairkmedian.installed.SwingDriver.await;
import static fairkmedian.installed.SwingDriver.chooseFile;
import static fairkmedian.installed.SwingDriver.click;
import static fairkmedian.installed.SwingDriver.enabledButton;
import static fairkmedian.installed.SwingDriver.find;
import static fairkmedian.installed.SwingDriver.onEventThread;
import static fairkmedian.installed.SwingDriver.read;
import static fairkmedian.installed.SwingDriver.type;

import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import weka.gui.ResultHistoryPanel;
import weka.gui.SimpleCLIPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.ExplorerDefaults;

/** Walks through the real Explorer, and writes what it sees to files for {@link ExplorerIT} to judge. */
final class ExplorerDriver {
    private ExplorerDriver() {}

    public static void main(String[] dataFile) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        try {
            ExplorerDefaults.set("Clusterer", "weka.clusterers.FairKMedianClusterer -N 3 -G language");
            Explorer.main(dataFile);
            openTab("Fairness");
            compare();
            refuseAndStop();
            tradeOff();
            openTab("Cluster");
            exchangeModels();
            failInSimpleCli();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
        System.exit(0);
    }

    private static void compare() throws Exception {
        JList<?> list =
                find("the attributes", JList.class, found -> found.getModel().getSize() == 2);
        note("first-choice.txt", onEventThread(() -> describeFirst(list)));
        SwingUtilities.invokeAndWait(() -> list.setSelectionInterval(0, 1));
        type("Clusters", "3");
        click("Start");
        note("verdict.txt", read("Fair k-median keeps"));
        for (String file : List.of("shares.png", "fair.json")) {
            save(file);
        }
    }

    private static <T> String describeFirst(JList<T> list) {
        JLabel cell = (JLabel) list.getCellRenderer()
                .getListCellRendererComponent(list, list.getModel().getElementAt(0), 0, false, false);
        return (cell.getClientProperty(BasicHTML.propertyKey) == null ? "text: " : "markup: ") + cell.getText();
    }

    private static void refuseAndStop() throws Exception {
        type("Least shares", "Arabic=0.9");
        click("Start");
        note("refusal.txt", read("-alpha"));
        type("Least shares", "");

        type("More options", "-effort 1000 -certify");
        click("Trade-off");
        find("progress", JProgressBar.class, bar -> bar.getString().startsWith("Fit "));
        click("Stop");
        note("stop.txt", read("Stopped"));
        await(
                "the threads end",
                () -> Optional.of(true)
                        .filter(done -> Thread.getAllStackTraces().keySet().stream()
                                .noneMatch(thread -> thread.getName().startsWith("fairKMedian"))));
        type("More options", "-effort 0.1");
    }

    private static void tradeOff() throws Exception {
        JList<?> list = find("the attributes", JList.class, found -> true);
        SwingUtilities.invokeAndWait(() -> list.setSelectedIndex(1));
        click("Trade-off");
        note("trade-off.txt", read("Cost against delta"));
    }

    private static void exchangeModels() throws Exception {
        click("Classes to clusters evaluation");
        JComboBox<?> classes = find("the class", JComboBox.class, JComponent::isEnabled);
        SwingUtilities.invokeAndWait(() -> classes.setSelectedIndex(2));
        click("Start");
        note("cluster-tab.txt", read("Incorrectly clustered"));
        enabledButton("Start");
        openResultMenu();
        click("Save model");
        chooseFile("explorer.model");
        await("the model", () -> Optional.of(Path.of("explorer.model")).filter(Files::exists));
        openResultMenu();
        click("Load model");
        chooseFile("command-line.model");
        note("loaded.txt", read("=== Model information ==="));
    }

    private static void failInSimpleCli() throws Exception {
        SimpleCLIPanel panel = onEventThread(SimpleCLIPanel::new);
        SwingUtilities.invokeAndWait(() -> {
            JFrame frame = new JFrame();
            frame.add(panel);
            frame.setSize(400, 300);
            frame.setVisible(true);
        });
        JTextField input = find("the prompt", JTextField.class, field -> panel.isAncestorOf(field));
        SwingUtilities.invokeAndWait(() -> {
            input.setText("java weka.Run .FairKMedianClusterer -t absent.csv");
            input.postActionEvent();
        });
        note("simple-cli.txt", read("There is no file"));
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread instanceof SimpleCLIPanel.ClassRunner) {
                thread.join();
            }
        }
    }

    private static void openTab(String title) throws Exception {
        JTabbedPane tabs = find(
                title,
                JTabbedPane.class,
                found -> found.indexOfTab(title) >= 0 && found.isEnabledAt(found.indexOfTab(title)));
        SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
    }

    private static void openResultMenu() throws Exception {
        JList<?> list =
                find("the results", ResultHistoryPanel.class, found -> true).getList();
        SwingUtilities.invokeAndWait(() -> list.dispatchEvent(new MouseEvent(
                list, MouseEvent.MOUSE_CLICKED, 0, InputEvent.BUTTON3_DOWN_MASK, 5, 5, 1, true, MouseEvent.BUTTON3)));
    }

    private static void save(String file) throws Exception {
        click("Save...");
        chooseFile(file);
        await(file, () -> Optional.of(Path.of(file)).filter(Files::exists));
    }

    private static void note(String file, String text) throws Exception {
        Files.writeString(Path.of(file), text);
    }
}
