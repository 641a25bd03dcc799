package fairkmedian.files;

import fairkmedian.files.output.OutputFiles;
import fairkmedian.files.records.TextSource;
import fairkmedian.support.message.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StreamCorruptedException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * A model file as the Explorer writes it: the clusterer, then optionally the training file's header, then optionally
 * the indices of the attributes that the clusterer was not shown.
 */
public record ModelFile(Clusterer clusterer, @Nullable Instances header, int[] ignored) {
    /** More labels than there are countries are hardly categories. */
    private static final int MOST_SAVED_LABELS = 250;

    public static ModelFile read(File file) {
        DataFiles.checkReadable(file);
        try (InputStream bytes = TextSource.unpacked(file);
                ObjectInputStream in = SerializationHelper.getObjectInputStream(bytes)) {
            Object first = in.readObject();
            if (!(first instanceof Clusterer clusterer)) {
                throw new Refusal(file + " holds no clusterer. Give a model saved with -d or from the Cluster tab.");
            }
            Instances header = nextOrNull(in) instanceof Instances saved ? saved : null;
            int[] ignored = nextOrNull(in) instanceof int[] saved ? saved : new int[0];
            return new ModelFile(
                    clusterer, nextOrNull(in) instanceof Instances unlabelled ? unlabelled : header, ignored);
        } catch (StreamCorruptedException | EOFException e) {
            throw new Refusal(
                    file + " is not a whole model file. Give a model saved with -d or from the Cluster tab.", e);
        } catch (ClassNotFoundException e) {
            throw new Refusal(
                    "The model in " + file + " needs a class that is not installed (" + e.getMessage()
                            + "). Install the package, and the version, that saved it.",
                    e);
        } catch (IOException e) {
            throw new Refusal("Cannot load the model in " + file + ": " + e.getMessage(), e);
        }
    }

    private static @Nullable Object nextOrNull(ObjectInputStream in) throws IOException, ClassNotFoundException {
        try {
            return in.readObject();
        } catch (EOFException e) {
            return null;
        }
    }

    /** The attributes that the clusterer was built on, if the file says. */
    public @Nullable Instances shownHeader() {
        if (header == null || ignored.length == 0) {
            return header;
        }
        boolean[] isIgnored = new boolean[header.numAttributes()];
        for (int index : ignored) {
            isIgnored[index] = true;
        }
        ArrayList<Attribute> shown = new ArrayList<>();
        for (int index = 0; index < isIgnored.length; index++) {
            if (!isIgnored[index]) {
                shown.add((Attribute) header.attribute(index).copy());
            }
        }
        return new Instances(header.relationName(), shown, 0);
    }

    /** Compresses the file if its name ends in {@code .gz}, as the Explorer expects. */
    public void write(File file) {
        write(file, List.of());
    }

    /** For a model of ours, which does not need the labels that are so many that they may be people's names. */
    public void writeWithoutNames(File file) {
        List<String> names = new ArrayList<>();
        int most = header == null || header.isEmpty()
                ? MOST_SAVED_LABELS
                : Math.min(MOST_SAVED_LABELS, Math.max(2, header.size() / 2));
        for (int index = 0; header != null && index < header.numAttributes(); index++) {
            if (header.attribute(index).isNominal() && header.attribute(index).numValues() > most) {
                names.add(header.attribute(index).name());
            }
        }
        write(file, names);
    }

    /**
     * Leaves the labels of the named attributes out of the header, in which they become strings. Weka would refuse rows
     * that do not match a header, so such a header comes last, where Weka does not look, and null takes its place.
     */
    public void write(File file, List<String> unlabelled) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out =
                new ObjectOutputStream(file.getName().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes)) {
            out.writeObject(clusterer);
            if (header != null) {
                Instances structure = header.stringFreeStructure();
                structure.setClassIndex(-1);
                for (String name : unlabelled) {
                    structure.replaceAttributeAt(
                            new Attribute(name, true), structure.attribute(name).index());
                }
                out.writeObject(unlabelled.isEmpty() ? structure : null);
                if (ignored.length > 0 || !unlabelled.isEmpty()) {
                    out.writeObject(ignored);
                }
                if (!unlabelled.isEmpty()) {
                    out.writeObject(structure);
                }
            }
        } catch (IOException e) {
            throw new Refusal("Cannot save the model: " + e.getMessage(), e);
        }
        OutputFiles.write(file, bytes.toByteArray());
    }
}
