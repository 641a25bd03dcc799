package fairkmedian.files.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.files.rows.Alignment.NewLabels;
import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

class AlignmentTest {
    private final Instances header = arff("x numeric", "colour {red,blue}", "");

    @Test
    void matchesAttributesByNameAndValuesByLabel() {
        Instances rows = arff("Colour {green,' Blue',red}", "x numeric", "' Blue',1\nred,2\ngreen,3");
        Instances aligned = Alignment.to(header, rows, NewLabels.APPENDED);
        assertThat(aligned.attributeToDoubleArray(0)).containsExactly(1, 2, 3);
        assertThat(aligned.attributeToDoubleArray(1)).containsExactly(1, 0, 2);
        assertThat(aligned.get(2).stringValue(1)).isEqualTo("green");
    }

    @Test
    void canMakeNewLabelsMissing() {
        Instances aligned = Alignment.to(header, arff("x numeric", "colour {green}", "1,green"), NewLabels.MISSING);
        assertThat(aligned.equalHeaders(header)).isTrue();
        assertThat(aligned.get(0).isMissing(1)).isTrue();
    }

    @Test
    void readsNumbersAsTheLabelsThatTheySpell() {
        Instances coded = arff("x numeric", "sex {2,1}", "");
        Instances aligned = Alignment.to(coded, arff("x numeric", "sex numeric", "5,1"), NewLabels.MISSING);
        assertThat(aligned.get(0).value(1)).isEqualTo(1);
    }

    @Test
    void namesAnAbsentAttributeAndAWordAmongNumbers() {
        assertThatThrownBy(() -> Alignment.to(header, arff("x numeric", "y numeric", "1,2"), NewLabels.APPENDED))
                .hasMessageContaining("lack the attribute 'colour'");
        assertThatThrownBy(() -> Alignment.to(header, arff("x {ten}", "colour {red}", "ten,red"), NewLabels.APPENDED))
                .hasMessageContaining("'ten' in attribute 'x'");
    }

    private static Instances arff(String first, String second, String rows) {
        try {
            return new Instances(new StringReader(
                    "@relation r\n@attribute " + first + "\n@attribute " + second + "\n@data\n" + rows + "\n"));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
