package fairkmedian.files.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ~ ends a line. */
class DistanceFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,a,b,c~01.0,1,,2.5~02,inf,0,NA        |               | 01.0 a 1.0, 01.0 c 2.5, 02 b 0.0",
                "id,a,b~r,1,2~s,3,                       |               | r a 1.0, r b 2.0, s a 3.0",
                "id,07,5~r,1,2                           |               | r 07 1.0, r 5 2.0",
                ",07,5~1,1,2~2,3,4                       |               | 1 07 1.0, 1 5 2.0, 2 07 3.0, 2 5 4.0",
                "from,to,min~r,a,1~s,b,2~s,a,3~r,b,      |               | r a 1.0, s a 3.0, s b 2.0",
                "from;to;min~1;07;1,5~1;8;2              |               | 1 07 1.5, 1 8 2.0",
                "r,a,1~s,a,2                             |               | r a 1.0, s a 2.0",
                "km,site,Home,n~1.5,a,060.10,9~2,a,7,9   | home,2,first  | 060.10 a 1.5, 7 a 2.0"
            })
    void readsWideAndLongTables(String lines, String columns, String pairs) throws IOException {
        DistanceTable table = read(lines, columns);
        StringJoiner found = new StringJoiner(", ");
        for (int row = 0; row < table.rowIds().size(); row++) {
            for (int i = 0; i < table.centersOfRow()[row].length; i++) {
                found.add(table.rowIds().get(row) + " " + table.centerIds().get(table.centersOfRow()[row][i]) + " "
                        + table.distancesOfRow()[row][i]);
            }
        }
        assertThat(found).hasToString(pairs);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,a,b,c~r,1,2,3~s,1,2,3~r,4,5,6 |       | line 4 repeats the ID 'r' of line 2",
                "id,a,b,a~r,1,2,3                 |       | line 1 repeats the ID 'a'",
                "id,a,,c~r,1,2,3                  |       | line 1 has no center's ID in column 3",
                "id,a,b,c~r,1,2,3~,1,2,3          |       | line 3 has no ID of a row",
                "id,a,b,c~r,1,2,3~s,1,-2,3        |       | line 3 has a negative distance in column 'b'",
                "d,t,f~1,a,5~1,a,6                |       | give -distance-columns",
                "f,t,d~r,a,1~s,a,2~r,a,           |       | line 4 repeats the pair 'r' and 'a' of line 2",
                "f,t,d~r,a,1~s,,2                 |       | line 3 has no ID of a center",
                "f,t,d~r,a,1~s,a,far              |       | line 3 has 'far' in column 'd', which is no distance",
                "f,t,d,n~r,a,1,5~r,b,2,5          |       | give -distance-columns",
                "f,t,d~r,a,1                      | f,t,x | no column 'x'",
                "f,t,d~r,a,1                      | f,d,d | three different columns",
                "f,t,d                            |       | has no distances"
            })
    void namesTheLineAtFault(String lines, String columns, String message) {
        assertThatThrownBy(() -> read(lines, columns))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void canNameTheLineOfAnUnknownId() throws IOException {
        DistanceTable table = read("f,t,d~r,a,1~~r,b,1~s,b,2", "");
        assertThat(table.unknownRow(1, "the data")).hasMessageContainingAll("Line 5", "'s'");
        assertThat(table.unknownCenter(1, "the facilities")).hasMessageContainingAll("Line 4", "'b'");
    }

    private DistanceTable read(String lines, String columns) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), lines.replace('~', '\n'));
        return DistanceFile.read(file.toFile(), columns == null ? "" : columns, new ReadOptions(), note -> {});
    }
}
