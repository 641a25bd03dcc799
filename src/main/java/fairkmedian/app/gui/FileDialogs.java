package fairkmedian.app.gui;

import fairkmedian.app.chart.Figure;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.support.message.NoteSink;
import java.awt.Component;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks which file to open, and where and in which format to save. It remembers the folder. */
final class FileDialogs {
    /** Writes a file on a background thread, and tells of anything that it had to change. */
    interface Writing {
        void to(File file, NoteSink notes);
    }

    /** One way of saving a result. */
    record Format(String description, String extension, Writing writing) {
        static Format text(String description, String extension, Supplier<String> text) {
            return new Format(description, extension, (file, notes) -> OutputFiles.write(file, text.get()));
        }

        /** The figure is made anew, since the one on the screen belongs to the event thread. */
        static Format chart(Supplier<Figure> figure) {
            return new Format(
                    "Chart",
                    "png",
                    (file, notes) -> OutputFiles.write(file, figure.get().toPng()));
        }

        boolean names(File file) {
            return file.getName().toLowerCase(Locale.ROOT).endsWith("." + extension);
        }
    }

    /** The user's answer. */
    record Target(File file, Format format) {}

    private File folder = new File(System.getProperty("user.dir"));

    /** Empty if the user cancelled. */
    Optional<File> open(Component parent) {
        JFileChooser chooser = new JFileChooser(folder);
        if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getCurrentDirectory();
        return Optional.of(chooser.getSelectedFile());
    }

    /** Empty if the user cancelled. Refuses one of the inputs. */
    Optional<Target> save(Component parent, String title, List<Format> formats, List<File> inputs) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        for (Format format : formats) {
            chooser.addChoosableFileFilter(new FileNameExtensionFilter(
                    format.description() + " (*." + format.extension() + ")", format.extension()));
        }
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getCurrentDirectory();
        File typed = chooser.getSelectedFile();
        Format chosen = formats.get(List.of(chooser.getChoosableFileFilters()).indexOf(chooser.getFileFilter()));
        // A typed extension outranks the list of formats.
        Format format = chosen.names(typed)
                ? chosen
                : formats.stream()
                        .filter(other -> other.names(typed))
                        .findFirst()
                        .orElse(chosen);
        File file = format.names(typed) ? typed : new File(typed.getPath() + "." + format.extension());
        OutputFiles.checkWritable(file, inputs);
        return file.exists() && !confirmsReplacing(parent, file)
                ? Optional.empty()
                : Optional.of(new Target(file, format));
    }

    private static boolean confirmsReplacing(Component parent, File file) {
        return JOptionPane.showConfirmDialog(
                        parent, "Replace " + file.getName() + "?", "Save", JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }
}
