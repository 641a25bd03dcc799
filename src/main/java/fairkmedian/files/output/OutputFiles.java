package fairkmedian.files.output;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;

/** Writes a file whole or not at all. Any failure is a {@link Refusal}, and leaves an earlier file as it was. */
public final class OutputFiles {
    /** What is streamed into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Refuses, before a long run, a file that could not be written after it or that the run also uses. */
    public static void checkWritable(File file, List<File> inUse) {
        File folder = file.getAbsoluteFile().getParentFile();
        if (folder == null || file.isDirectory()) {
            throw new Refusal("Cannot write " + file + ": it is a folder. Name a file in it.");
        }
        if (!folder.isDirectory()) {
            throw new Refusal("Cannot write " + file + ": there is no folder " + folder + ". Create it first.");
        }
        if (!(file.exists() ? file : folder).canWrite()) {
            throw new Refusal("Cannot write " + file + ": permission is denied. Choose another place.");
        }
        try {
            for (File other : inUse) {
                if (file.getCanonicalFile().equals(other.getCanonicalFile())
                        || (file.isFile() && other.isFile() && Files.isSameFile(file.toPath(), other.toPath()))) {
                    throw new Refusal("Cannot write " + file + ": this run also uses that file. Choose another name.");
                }
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Writes text as UTF-8. */
    public static void write(File file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(File file, byte[] content) {
        write(file, new Content() {
            @Override
            public void writeTo(OutputStream out) throws IOException {
                out.write(content);
            }
        });
    }

    public static void write(File file, Content content) {
        checkWritable(file, List.of());
        try {
            if (file.exists() && !file.isFile()) {
                // A pipe or a device cannot be replaced.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.toPath()))) {
                    content.writeTo(out);
                }
            } else {
                replace(file.getCanonicalFile().toPath(), content);
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        // Files.createTempFile would leave the result readable by its owner alone.
        Path draft = target.resolveSibling(".fairkmedian-" + Long.toHexString(System.nanoTime()) + ".tmp");
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
        // Ctrl-C runs no finally block.
        draft.toFile().deleteOnExit();
        try {
            try (out) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Refusal failure(File file, IOException cause) {
        Run.checkpoint();
        String reason = cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return new Refusal("Cannot write " + file + ": " + reason + ".", cause);
    }
}
