package fairkmedian.installed;

import static fairkmedian.installed.SwingDriver.await;
import static fairkmedian.installed.SwingDriver.chooseFile;
import static fairkmedian.installed.SwingDriver.click;
import static fairkmedian.installed.SwingDriver.clickLine;
import static fairkmedian.installed.SwingDriver.enabledButton;
import static fairkmedian.installed.SwingDriver.find;
import static fairkmedian.installed.SwingDriver.itemsOf;
import static fairkmedian.installed.SwingDriver.onEventThread;
import static fairkmedian.installed.SwingDriver.openTab;
import static fairkmedian.installed.SwingDriver.pick;
import static fairkmedian.installed.SwingDriver.read;
import static fairkmedian.installed.SwingDriver.showing;
import static fairkmedian.installed.SwingDriver.type;

import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.ResultHistoryPanel;
import weka.gui.SimpleCLIPanel;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.ExplorerDefaults;
import weka.gui.explorer.PreprocessPanel;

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
            openTab("Fairness");
            segmentCustomers();
            compareWithOthers();
            sendToPreprocess("sent.arff");
            openTab("Fairness");
            read("Column 'old_segment'");
            bringBackTheId();
            planSchools();
            failInSimpleCli();
            useTheWorkbench();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
        System.exit(0);
    }

    private static void compare() throws Exception {
        JList<?> list = find(
                "the attributes",
                JList.class,
                found -> itemsOf(found.getModel()).contains("language (3 groups)"));
        note("choices.txt", onEventThread(() -> describeLines(list)));
        click("Start");
        note("undecided.txt", read("Tick the column"));
        clickLine("Protect", "<html><b>income (2 groups)");
        clickLine("Protect", "language (3 groups)");
        type("Clusters", "3");
        click("Start");
        note("verdict.txt", read("Fair k-median keeps"));
        for (String file : List.of("shares.png", "fair.json")) {
            click("More...");
            save("Save this page...", file);
        }
        click("More...");
        save("Copy command line", "preprocessed.arff");
        noteCommand("preprocessed.sh");

        type("Clusters", "5");
        find("the dimmed page", JLabel.class, ExplorerDriver::saysStale);
        type("Clusters", "3");
        await(
                "the page in full colour",
                () -> Optional.of(true).filter(done -> showing(JLabel.class).noneMatch(ExplorerDriver::saysStale)));
    }

    private static boolean saysStale(JLabel label) {
        return String.valueOf(label.getText()).startsWith("The settings have changed");
    }

    private static <T> String describeLines(JList<T> list) {
        return IntStream.range(0, list.getModel().getSize())
                .mapToObj(line -> list.getCellRenderer()
                        .getListCellRendererComponent(list, list.getModel().getElementAt(line), line, false, false))
                .flatMap(SwingDriver::withDescendants)
                .filter(JCheckBox.class::isInstance)
                .map(JCheckBox.class::cast)
                .map(box ->
                        (box.getClientProperty(BasicHTML.propertyKey) == null ? "text: " : "markup: ") + box.getText())
                .collect(Collectors.joining("\n"));
    }

    private static void refuseAndStop() throws Exception {
        click("Small groups and shares");
        type("Least shares", "Arabic=0.9");
        click("Start");
        note("refusal.txt", read("-alpha"));

        type("Least shares", "");
        click("Other options");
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
        clickLine("Protect", "<html><b>income (2 groups)");
        click("Trade-off");
        note("trade-off.txt", read("Cost against delta"));
    }

    private static void segmentCustomers() throws Exception {
        click("Open...");
        chooseFile("customers.csv");
        click("Set -missing to Unknown");
        clickLine("Protect", "age (in bands)");
        type("Cut age", "30,50");
        clickLine("Protect", "region (3 groups)");
        clickLine("Features", "old_segment");
        JList<?> features = find(
                "the reasons", JList.class, found -> itemsOf(found.getModel()).contains("region (protected)"));
        note("features.txt", onEventThread(() -> String.join("\n", itemsOf(features.getModel()))));
        type("Clusters", "4");
        openTab("Group shares");
        click("Start");
        note("shortfall.txt", read("asked for"));
        click("Set Smallest group to 2");
        read("keeps every bound.");
        save("Save rows...", "segments.csv");
        save("Save report...", "segments.html");
        click("More...");
        save("Save model...", "segments.model");
        click("More...");
        click("Copy command line");
        noteCommand("segments.sh");
        click("Save rows...");
        chooseFile("customers.csv");
        note("overwrite.txt", read("Cannot write"));
    }

    private static void compareWithOthers() throws Exception {
        click("Compare with");
        pick("Compare with", "A saved model");
        type("Model file", "segments.model");
        click("Start");
        note("against-model.txt", read("FairKMedianClusterer already"));
        pick("Compare with", "A Weka clusterer");
        click("Start");
        note("against-clusterer.txt", read("SimpleKMeans "));
        pick("Compare with", "A column of clusters");
        pick("Column", "old_segment");
        click("Start");
        note("against-column.txt", read("Column 'old_segment'"));
        pick("Compare with", "Plain k-median");
    }

    private static void bringBackTheId() throws Exception {
        clickLine("Features", "customer_id (names the rows)");
        click("Start");
        openTab("Report");
        note("with-id.txt", read("Attributes used: customer_id"));
        openTab("Group shares");
    }

    private static void planSchools() throws Exception {
        click("Open...");
        chooseFile("blocks.csv");
        clickLine("Protect", "language (3 groups)");
        type("Smallest group", "");
        click("Sizes and weights");
        pick("Weights", "pupils");
        click("Sites and distances");
        type("Sites file", "schools.csv");
        pick("Capacity", "seats");
        pick("Required", "built");
        pick("ID column", "name");
        pick("Latitude", "lat");
        pick("Longitude", "lon");
        click("Start");
        note("too-few-schools.txt", read("Checked"));
        click("Set Clusters (k) to 5");
        note("plan-verdict.txt", read("Fair k-median keeps"));
        save("Save rows...", "plan.csv");
        openTab("Map");
        click("More...");
        save("Save this page...", "plan.png");
    }

    private static void sendToPreprocess(String file) throws Exception {
        click("More...");
        click("Send rows to Preprocess");
        PreprocessPanel preprocess = find(
                "the rows with clusters",
                PreprocessPanel.class,
                found -> found.getInstances() != null && found.getInstances().attribute("cluster") != null);
        note(file, onEventThread(() -> preprocess.getInstances().toString()));
    }

    private static void useTheWorkbench() throws Exception {
        Instances town = new DataSource("town.arff").getDataSet();
        SwingUtilities.invokeAndWait(() -> {
            Stream.of(Window.getWindows()).forEach(Window::dispose);
            WorkbenchApp workbench = new WorkbenchApp();
            JFrame frame = new JFrame();
            frame.add(workbench);
            workbench.showMenuBar(frame);
            frame.setSize(800, 600);
            frame.setVisible(true);
            workbench.getMainPerspective().setInstances(town);
        });
        click("Fairness");
        clickLine("Protect", "language (3 groups)");
        click("Start");
        read("Fair k-median keeps");
        sendToPreprocess("workbench.arff");
    }

    private static void noteCommand(String file) throws Exception {
        find(
                "the status",
                JLabel.class,
                label -> String.valueOf(label.getText()).startsWith("Copied"));
        note(file, (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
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

    private static void openResultMenu() throws Exception {
        JList<?> list =
                find("the results", ResultHistoryPanel.class, found -> true).getList();
        SwingUtilities.invokeAndWait(() -> list.dispatchEvent(new MouseEvent(
                list, MouseEvent.MOUSE_CLICKED, 0, InputEvent.BUTTON3_DOWN_MASK, 5, 5, 1, true, MouseEvent.BUTTON3)));
    }

    private static void save(String button, String file) throws Exception {
        click(button);
        chooseFile(file);
        await(file, () -> Optional.of(Path.of(file)).filter(Files::exists));
    }

    private static void note(String file, String text) throws Exception {
        Files.writeString(Path.of(file), text);
    }
}
