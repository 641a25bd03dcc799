package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.support.message.Refusal;
import fairkmedian.testing.Roster;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

class TeamsTest {
    /** Two attributes take ten times as long as one. -Devery=1 tries them on every class. */
    private static final int TWO_ATTRIBUTES_EVERY = Integer.getInteger("every", 13);

    private static final String CLASS =
            "name string; sex {F,M}; room {u,v}; club {p,q}; twins {t}; rivals {r}; grade numeric";

    @Test
    void everyClassIsDealtAtEveryK() {
        IntStream.rangeClosed(8, 60)
                .forEach(pupils -> IntStream.rangeClosed(1, pupils).forEach(k -> {
                    Roster roster = new Roster(
                            new Random(new SplittableRandom(100L * pupils + k).nextLong()),
                            pupils,
                            (pupils + k) % TWO_ATTRIBUTES_EVERY == 0 ? 2 : 1,
                            k % 16 == 2 && pupils > 14 ? 1 : 0);

                    assertThat(roster.areEven(roster.teams(k, "-effort", "0.0001", "-num-slots", "1"), k))
                            .as("%d in %d", pupils, k)
                            .isTrue();
                }));
    }

    @Test
    void theMeansOfASmallClassAreOptimal() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 24; trial++) {
            int pupils = 7 + trial % 6;
            int k = random.nextInt(2, 5);
            Roster roster = new Roster(random, pupils, random.nextInt(1, 3), random.nextInt(1, 4));

            int[] teams = roster.teams(k);

            assertThat(roster.areEven(teams, k)).isTrue();
            assertThat(roster.gaps(teams, k))
                    .as("trial %d", trial)
                    .isCloseTo(leastGaps(roster, new int[pupils], 0, new int[k]), within(1e-9));
        }
    }

    /** Tries every way to deal the pupils from the next on. */
    private static double leastGaps(Roster roster, int[] teams, int next, int[] sizes) {
        int k = sizes.length;
        if (next == teams.length) {
            return roster.areEven(teams, k) ? roster.gaps(teams, k) : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int team = 0; team < k && (team == 0 || sizes[team - 1] > 0); team++) {
            if (sizes[team] * k < teams.length) {
                teams[next] = team;
                sizes[team]++;
                least = Math.min(least, leastGaps(roster, teams, next + 1, sizes));
                sizes[team]--;
            }
        }
        return least;
    }

    @Test
    void largerClassesAreAsAlikeAsSwapsMakeThem() throws Exception {
        Random random = new Random(2);
        for (int trial = 0; trial < 6; trial++) {
            int k = random.nextInt(3, 9);
            Roster roster = new Roster(random, random.nextInt(20, 70), 1, random.nextInt(2, 6));

            assertThat(roster.gaps(roster.teams(k, "-effort", "0.2"), k))
                    .isLessThanOrEqualTo(roster.gaps(roster.afterSwaps(k, random), k) + 1e-12);
        }
    }

    /** No two teams can have one of each label of sex, room and club. */
    @Test
    void threeAttributesThatConflictAreNamedWithARemedyThatKeepsK() throws Exception {
        Instances rows = Tables.table(CLASS, "a,F,u,p,?,?,1; b,F,v,q,?,?,2; c,M,u,q,?,?,3; d,M,v,p,?,?,4");

        assertThatThrownBy(() -> Tables.fit(rows, "-teams -N 2 -G sex,room,club -id name -features grade"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.message().remedies())
                                .isNotEmpty()
                                .allSatisfy(
                                        remedy -> assertThat(remedy.toString()).doesNotContain("-N")))
                .hasMessageContaining("Checked")
                .hasMessageContaining("club");
    }

    @Test
    void rowsThatMustBeBothTogetherAndApartAreNamed() {
        Instances rows = Tables.table(CLASS, "a,F,u,p,?,?,1; b,F,v,q,t,r,2; c,M,u,q,t,r,3; d,M,v,p,?,?,4");

        assertThatThrownBy(() -> Tables.fit(rows, "-teams -N 2 -G sex -id name -together twins -apart rivals"))
                .hasMessageContaining("'b'")
                .hasMessageContaining("'c'")
                .hasMessageEndingWith("Checked: there is one with no -together, or with no -apart.");
    }

    @Test
    void theAuditFindsEachRuleThatAHandHasBroken() throws Exception {
        Instances rows = Tables.table(CLASS, "a,F,u,p,t,?,1; b,F,u,q,?,r,2; c,M,v,q,t,?,3; d,M,u,p,?,r,4");
        FairClusterEvaluation audit = new FairClusterEvaluation();
        audit.setProtectedAttributes("sex");
        audit.setEven(true);
        audit.setTogether("twins");
        audit.setApart("rivals");

        audit.evaluateColumn(rows, "room");

        assertThat(audit.getFairnessStatistics().largestViolation()).isEqualTo(1);
        assertThat(audit.getFairnessStatistics().largestSizeViolation()).isEqualTo(1);
        assertThat(audit.getFairnessStatistics().ruleViolations().values()).containsExactly(1.0, 1.0);
    }

    @Test
    void equalSizesSayThatTheyGatherSimilarRows() throws Exception {
        assertThat(Tables.prose(Tables.fitQuickly(Tables.people(40, 1), "-equal-sizes -N 2 -G sex")))
                .containsOnlyOnce("-teams");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-teams",
                "-even",
                "-together race",
                "-apart race",
                "-pinned race",
                "-max-distance 5",
                "-objective means"
            })
    void thePapersMethodsRefuseByNameWhatTheyCannotKeep(String rule) {
        for (String method : List.of("hst", "qptas")) {
            assertThatThrownBy(() -> Tables.fit(Tables.people(20, 1), "-N 20 -G sex -method " + method + " " + rule))
                    .hasMessageContaining(method + " cannot honour " + rule.split(" ")[0]);
        }
    }

    @Test
    void theBoundSaysWhichRulesItLeavesOut() throws Exception {
        assertThat(Tables.prose(Tables.fitQuickly(Tables.people(30, 1), "-N 3 -G sex -even -certify")))
                .contains("The bound leaves out -even");
    }
}
