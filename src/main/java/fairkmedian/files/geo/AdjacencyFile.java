package fairkmedian.files.geo;

import fairkmedian.files.grid.FirstLines;
import fairkmedian.files.records.BlockPass;
import fairkmedian.files.records.BlockWork;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextSource;
import fairkmedian.support.text.Names;
import java.io.File;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads which rows border on each other: a table with two columns of IDs, or a GAL file as GeoDa writes it. */
public final class AdjacencyFile implements BlockWork<List<AdjacencyFile.Pair>> {
    private final List<Pair> pairs = new ArrayList<>();

    /** Two IDs, and their line. The first pair of a table may be its column names. */
    public record Pair(String first, String second, int line) {}

    private AdjacencyFile() {}

    public static boolean isGal(File file) {
        return Names.fold(file.getName()).endsWith(".gal");
    }

    /** Takes the first lines of a table. A line without a second ID names no border. */
    public static List<Pair> ofTable(FirstLines first) throws IOException {
        if (first.lines().get(0).usedWidth() < 2) {
            throw new IOException("it needs two columns of IDs. If it is a GAL file, end its name with .gal");
        }
        AdjacencyFile file = new AdjacencyFile();
        BlockPass.run(first.source(), first.dialect(), 1, file);
        return file.pairs;
    }

    @Override
    public List<Pair> read(Records block) throws IOException {
        List<Pair> own = new ArrayList<>();
        while (block.next()) {
            if (!block.isEmpty(1)) {
                own.add(new Pair(block.cell(0), block.cell(1), block.line()));
            }
        }
        return own;
    }

    @Override
    public void collect(List<Pair> block) {
        pairs.addAll(block);
    }

    /** After a line of its own, it has each row's ID and number of neighbours, and then their IDs. */
    public static List<Pair> ofGal(TextSource source) throws IOException {
        List<Pair> pairs = new ArrayList<>();
        try (LineNumberReader lines = new LineNumberReader(source.text())) {
            lines.readLine();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                List<String> head = wordsOf(line);
                if (head.isEmpty() || (head.size() == 2 && head.get(1).equals("0"))) {
                    continue;
                }
                int number = lines.getLineNumber();
                List<String> neighbours = wordsOf(Objects.toString(lines.readLine(), ""));
                if (head.size() != 2 || Names.numberIn(head.get(1)) != neighbours.size()) {
                    throw new IOException("line " + number
                            + " should hold an ID and how many neighbours the next line lists. Correct it");
                }
                neighbours.forEach(other -> pairs.add(new Pair(head.get(0), other, number + 1)));
            }
        }
        return pairs;
    }

    private static List<String> wordsOf(String line) {
        return line.isBlank() ? List.of() : List.of(line.strip().split("\\s+"));
    }
}
