package fairkmedian.installed;

import static fairkmedian.installed.SwingDriver.await;
import static fairkmedian.installed.SwingDriver.awaitText;
import static fairkmedian.installed.SwingDriver.chooseFile;
import static fairkmedian.installed.SwingDriver.click;
import static fairkmedian.installed.SwingDriver.clickAt;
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
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JTable;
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

/**
 * Opens a file as the launcher does, walks through the real Explorer, and writes what it sees to files for {@link
 * ExplorerIT} to judge.
 */
final class ExplorerDriver {
    private ExplorerDriver() {}

    public static void main(String[] dataFile) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        try {
            ExplorerDefaults.set("Clusterer", "weka.clusterers.FairKMedianClusterer -N 3 -G language");
            System.setProperty("fairkmedian.open", dataFile[0]);
            Explorer.main(new String[0]);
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
            dealTeams();
            drawZones();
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
        clickLine("Fair to", "<html><b>income (2 groups)");
        clickLine("Fair to", "language (3 groups)");
        type("Segments", "3");
        click("Start");
        note("verdict.txt", read("is within the bounds"));
        for (String file : List.of("shares.png", "fair.json")) {
            click("More...");
            save("Save this page...", file);
        }
        click("More...");
        click("Copy command line");
        noteCommand("town.sh");

        type("Segments", "5");
        find("the dimmed page", JLabel.class, ExplorerDriver::saysStale);
        type("Segments", "3");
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
        note("refusal.txt", read("No fair clustering"));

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
        clickLine("Fair to", "<html><b>income (2 groups)");
        click("Trade-off");
        note("trade-off.txt", read("Cost against delta"));
        screenshot("trade-off");
        String suggested = read("Suggested k: ").replaceAll("(?s).*Suggested k: (\\d+).*", "$1");
        click("Use " + suggested);
        read("form " + suggested + " clusters");
        save("Save report...", "trade-off.html");
    }

    private static void segmentCustomers() throws Exception {
        click("Open...");
        chooseFile("customers.csv");
        click("Set Missing values to Unknown");
        clickLine("Fair to", "age (in bands)");
        type("Cut age", "30,50");
        clickLine("Fair to", "region (3 groups)");
        clickLine("Similar in", "old_segment");
        JList<?> features = find(
                "the reasons", JList.class, found -> itemsOf(found.getModel()).contains("region (protected)"));
        note("features.txt", onEventThread(() -> String.join("\n", itemsOf(features.getModel()))));
        type("Segments", "4");
        openTab("Summary");
        click("Start");
        note("shortfall.txt", read("asked for"));
        click("Set Smallest group to 2");
        note("exempt.txt", read("there are none for"));
        screenshot("segments");
        openTab("Tables");
        screenshot("profile");
        openTab("Summary");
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
        note("against-model.txt", read("under FairKMedianClusterer"));
        pick("Compare with", "A Weka clusterer");
        click("Start");
        note("against-clusterer.txt", read("SimpleKMeans "));
        pick("Compare with", "A column of clusters");
        pick("Column", "old_segment");
        click("Start");
        note("against-column.txt", read("Column 'old_segment'"));
        pick("Compare with", "Today, or no fairness");
    }

    private static void bringBackTheId() throws Exception {
        clickLine("Similar in", "customer_id (names the rows)");
        click("Start");
        openTab("Report");
        note("with-id.txt", read("Attributes used: customer_id"));
        openTab("Summary");
    }

    private static void planSchools() throws Exception {
        click("Open...");
        chooseFile("blocks.csv");
        awaitFile("blocks.csv");
        click("Sites and zones");
        clickLine("Fair to", "language (3 groups)");
        pick("People per row", "pupils");
        type("Sites file", "schools.csv");
        pick("Capacity", "seats");
        click("Sites and sizes");
        pick("Must be open", "built");
        pick("Site names", "name");
        click("Start");
        note("too-few-schools.txt", read("Checked"));
        screenshot("refusal");
        click("Set Most sites to 5");
        note("plan-verdict.txt", read("are served at"));
        screenshot("sites");
        save("Save rows...", "plan.csv");
        openTab("Map");
        click("More...");
        save("Save this page...", "plan.png");
    }

    private static void awaitFile(String name) throws Exception {
        find(name, JLabel.class, label -> String.valueOf(label.getText()).startsWith(name + ", "));
    }

    private static void dealTeams() throws Exception {
        click("Open...");
        chooseFile("class.csv");
        awaitFile("class.csv");
        click("Teams");
        openTab("Summary");
        clickLine("Spread evenly", "language (3 groups)");
        type("Teams", "6");
        pick("Keep together", "twins");
        clickLine("Keep apart", "apart");
        click("Start");
        note("teams-verdict.txt", read("dealt into 6 teams"));
        screenshot("teams");
        JTable lists = find("the lists", JTable.class, table -> table.getColumnCount() == 6);
        note("pinned-pupil.txt", onEventThread(() -> lists.getValueAt(0, 0).toString()));
        clickAt(lists, onEventThread(() -> lists.getCellRect(0, 0, false).getLocation()));
        click("Pin to Team 4");
        read("dealt into 6 teams");
        find("the new lists", JTable.class, table -> table != lists);
        save("Save rows...", "teams.csv");
        save("Save report...", "teams.html");
        click("More...");
        save("Copy command line", "pinned.arff");
        noteCommand("teams.sh");
        click("Settings");
        save("Save settings...", "settings.txt");
        click("Settings");
        click("Reset");
        awaitText("Teams", "4");
        click("Settings");
        click("Load settings...");
        chooseFile("settings.txt");
        awaitText("Teams", "6");
        click("Settings");
        save("Save settings...", "settings-again.txt");
    }

    private static void drawZones() throws Exception {
        click("Open...");
        chooseFile("map.geojson");
        awaitFile("map.geojson");
        clickLine("Or to counts", "low_income");
        awaitText("Sites file", "");
        pick("People per row", "pupils");
        type("Most sites", "6");
        type("Tolerance", "0.4");
        type("Sites file", "schools.csv");
        pick("Capacity", "seats");
        pick("Site today", "school");
        type("Most who move", "15%");
        click("Zones in one piece");
        click("Other options");
        type("More options", "-effort 0.03");
        click("Other options (set)");
        click("Start");
        note("zones-verdict.txt", read("change site"));
        openTab("Map");
        JComponent map = find(
                "the map",
                JComponent.class,
                found -> found.getClass().getSimpleName().equals("FigureView"));
        screenshot("zones");
        java.awt.Point middle =
                onEventThread(() -> new java.awt.Point(map.getWidth() / 2 + 25, map.getHeight() / 2 + 45));
        note(
                "pointed.txt",
                await(
                        "a row's name",
                        () -> Optional.ofNullable(map.getToolTipText(
                                new MouseEvent(map, MouseEvent.MOUSE_MOVED, 0, 0, middle.x, middle.y, 0, false)))));
        clickAt(map, middle);
        click("Pin to Harbour");
        find("the new map", JComponent.class, found -> found.getClass() == map.getClass() && found != map);
        save("Save rows...", "zones.geojson");
    }

    /** At the size of a small screen, into the folder that the variable names, if it is set. */
    private static void screenshot(String name) throws Exception {
        String folder = System.getenv("FAIRKMEDIAN_SCREENSHOTS");
        if (folder != null) {
            JFrame frame = find("the window", JFrame.class, found -> true);
            SwingUtilities.invokeAndWait(() -> frame.setBounds(0, 0, 1024, 700));
            Thread.sleep(1000);
            ImageIO.write(
                    new java.awt.Robot().createScreenCapture(frame.getBounds()),
                    "png",
                    new File(folder, name + ".png"));
        }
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
        clickLine("Fair to", "language (3 groups)");
        click("Start");
        read("is within the bounds");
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
