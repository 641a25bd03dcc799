package fairkmedian.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.api.GroupStatistics;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Weights;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.support.text.TextTable;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class AuditTest {
    private final Bounds bounds = new Bounds(new BigFraction(3, 10), new BigFraction(3, 5));

    /** Cluster 0 holds a, a, a, b; cluster 1 is empty; cluster 2 holds a, b, b and a missing value. */
    private final Audit audit = Audit.of(
            List.of(new BoundedAttribute("g", List.of("a", "b"), List.of(bounds, bounds), false)),
            new Groups(Weights.ofOne(9), new int[][] {{0, 0, 0, 1, 0, 1, 1, Groups.NONE, 1}}, new int[] {2}),
            new int[] {0, 0, 0, 0, 2, 2, 2, 2, -1},
            3,
            new double[] {1, 2, 3, 4, 6, 1, 1, 5, 99});

    @Test
    void theFiguresEqualThoseWorkedByHand() {
        GroupStatistics a = audit.groups().get(0);
        assertThat(a.violation(0)).isCloseTo(3 - 0.6 * 4, within(1e-12));
        assertThat(a.violation(1)).isZero();
        assertThat(a.violation(2)).isCloseTo(0.3 * 4 - 1, within(1e-12));
        assertThat(audit.largestViolation()).isEqualTo(a.violation(0));
        assertThat(audit.balance()).isEqualTo(0.25 / 0.5);
        assertThat(audit.groups()).extracting(GroupStatistics::meanDistance).containsExactly(3.0, 2.0, 5.0);
    }

    @Test
    void theTableMarksEachCountThatIsOutOfBounds() {
        assertThat(AuditText.summary(audit) + "\n" + AuditText.tables(audit, true, List.of()))
                .isEqualTo("""
                Largest violation: 0.60
                Balance: 0.5000

                Rows and shares by g

                  Cluster        Rows           a           b  (missing)
                  0                 4  * 3  75.0%  * 1  25.0%   0   0.0%
                  1                 0    0      -    0      -   0      -
                  2                 4  * 1  25.0%    2  50.0%   1  25.0%
                  All               8    4  50.0%    3  37.5%   1  12.5%
                  Least allowed             30.0%       30.0%          -
                  Most allowed              60.0%       60.0%          -
                  Mean distance            3.0000      2.0000     5.0000

                  * outside the bounds
                """);
    }

    @Test
    void aWideTableContinuesBelowWithItsFirstColumn() {
        Table table = new Table("", "first");
        for (int column = 10; column < 40; column++) {
            table.cells("column" + column);
        }
        assertThat(TextTable.of(table).lines().filter(line -> !line.isEmpty()))
                .hasSize(3)
                .allMatch(line -> line.startsWith("  first  column") && line.length() <= 110);
        assertThat(TextTable.of(table).split("column")).hasSize(31);
    }

    @Test
    void smallFiguresDoNotPrintAsZero() {
        assertThat(Numbers.violation(1e-9)).isEqualTo("0.01");
        assertThat(Numbers.percent(14 / 30000.0)).isEqualTo("0.047%");
        assertThat(Numbers.cost(0.000012349)).isEqualTo("0.00001235");
        assertThat(Numbers.cost(314.47709, RoundingMode.FLOOR)).isEqualTo("314.4770");
        assertThat(Numbers.brief(123456789.25, 4)).isEqualTo("123456789");
    }
}
