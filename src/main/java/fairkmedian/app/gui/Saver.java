package fairkmedian.app.gui;

import fairkmedian.files.OutputFiles;
import java.awt.Component;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Asks where, and in which format, to save a result. */
final class Saver {
    /** One way of saving a result. */
    record Format(String description, String extension, Supplier<byte[]> content) {
        static Format text(String description, String extension, Supplier<String> text) {
            return new Format(description, extension, () -> text.get().getBytes(StandardCharsets.UTF_8));
        }

        boolean names(File file) {
            return file.getName().toLowerCase(Locale.ROOT).endsWith("." + extension);
        }
    }

    private File folder = new File(System.getProperty("user.dir"));

    /** Returns the file that it wrote, or null if the user cancelled. */
    @Nullable
    File save(Component parent, List<Format> formats) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setAcceptAllFileFilterUsed(false);
        for (Format format : formats) {
            chooser.addChoosableFileFilter(new FileNameExtensionFilter(
                    format.description() + " (*." + format.extension() + ")", format.extension()));
        }
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return null;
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
        if (file.exists() && !confirmsReplacing(parent, file)) {
            return null;
        }
        OutputFiles.write(file, format.content().get());
        return file;
    }

    private static boolean confirmsReplacing(Component parent, File file) {
        return JOptionPane.showConfirmDialog(
                        parent, "Replace " + file.getName() + "?", "Save", JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }
}
