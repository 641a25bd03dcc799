package fairkmedian.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.files.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.SimpleKMeans;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesAFileBehindItsLinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        OutputFiles.write(link.toFile(), "new");
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.txt", "link.txt");
    }

    @Test
    void leavesTheEarlierModelWhenSavingFails() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.model"), "old");
        SimpleKMeans holdsThisTest = new SimpleKMeans() {
            @Override
            public String toString() {
                return folder.toString();
            }
        };
        assertThatThrownBy(() -> new ModelFile(holdsThisTest, null, new int[0]).write(file.toFile()))
                .hasMessageContaining("Cannot save the model");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.model");
    }

    @Test
    void refusesAnAbsentFolderAndAFileInUse() {
        assertThatThrownBy(() -> OutputFiles.write(folder.resolve("absent/out").toFile(), "text"))
                .hasMessageContaining("there is no folder");
        assertThatThrownBy(() -> OutputFiles.checkWritable(
                        folder.resolve("./in.csv").toFile(),
                        List.of(folder.resolve("in.csv").toFile())))
                .hasMessageContaining("also uses that file");
    }
}
