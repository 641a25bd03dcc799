package fairkmedian.app.gui;

import fairkmedian.support.run.Refusal;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import weka.core.Instances;
import weka.core.Utils;

/** The protected attributes, the bounds and the other options, from which it makes a clusterer. */
final class OptionsForm {
    private static final String MORE_TIP =
            "Any other options of FairKMedianClusterer, as on the command line: -method hst -S 7";

    private final JPanel panel = new JPanel(new BorderLayout());
    private final Box fields = Box.createVerticalBox();
    private final AttributeList attributes = new AttributeList();
    private final JTextField clusters = number("Clusters (k)", "4", Options.CLUSTERS);
    private final JTextField delta = number("Tolerance (delta)", "0.2", Options.DELTA);
    private final JTextField alpha = optional("Least shares (alpha)", Options.ALPHA);
    private final JTextField beta = optional("Greatest shares (beta)", Options.BETA);
    private final JTextField more = optional("More options", MORE_TIP);

    OptionsForm(Runnable onEnter) {
        attributes.getAccessibleContext().setAccessibleName("Protected attribute");
        JPanel choice = new JPanel(new BorderLayout());
        choice.setBorder(BorderFactory.createTitledBorder("Protected attribute"));
        choice.add(new JScrollPane(attributes));
        fields.setBorder(BorderFactory.createTitledBorder("Clusters and bounds"));
        panel.add(choice, BorderLayout.CENTER);
        panel.add(fields, BorderLayout.SOUTH);
        List.of(clusters, delta, alpha, beta, more).forEach(field -> field.addActionListener(event -> onEnter.run()));
    }

    JComponent component() {
        return panel;
    }

    void offer(Instances rows) {
        attributes.offer(rows);
    }

    /** The options as they stand. Refuses bad ones. */
    Settings settings() {
        List<String> options = new ArrayList<>(List.of("-G", attributes.selection()));
        add(options, "-N", clusters);
        add(options, "-delta", delta);
        add(options, "-alpha", alpha);
        add(options, "-beta", beta);
        try {
            Collections.addAll(options, Utils.splitOptions(more.getText()));
        } catch (Exception e) {
            throw new Refusal("Cannot read \"More options\": " + e.getMessage(), e);
        }
        return Options.parse(options);
    }

    private static void add(List<String> options, String name, JTextField field) {
        if (!field.getText().isBlank()) {
            Collections.addAll(options, name, field.getText().strip());
        }
    }

    /** A short field beside its name. */
    private JTextField number(String name, String value, String tip) {
        JTextField field = new JTextField(value, 5);
        addField(new JLabel(name), field, BorderLayout.EAST, tip);
        return field;
    }

    /** A wide field below its name. */
    private JTextField optional(String name, String tip) {
        JTextField field = new JTextField();
        addField(new JLabel(name), field, BorderLayout.SOUTH, tip);
        return field;
    }

    private void addField(JLabel label, JTextField field, String side, String tip) {
        String wrappedTip = "<html><body style='width: 280px'>" + tip;
        label.setLabelFor(field);
        label.setToolTipText(wrappedTip);
        field.setToolTipText(wrappedTip);
        JPanel line = new JPanel(new BorderLayout());
        line.setBorder(BorderFactory.createEmptyBorder(2, 3, 2, 3));
        line.add(label, BorderLayout.CENTER);
        line.add(field, side);
        fields.add(line);
    }
}
