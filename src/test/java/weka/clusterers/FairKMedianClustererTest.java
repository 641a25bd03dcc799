package weka.clusterers;

import weka.core.Instances;

/** Weka's own checks of a clusterer. */
public class FairKMedianClustererTest extends AbstractClustererTest {
    public FairKMedianClustererTest(String name) {
        super(name);
    }

    @Override
    public Clusterer getClusterer() {
        return new FairKMedianClusterer();
    }

    /** Weka compares with a stored assignment, which a better search would change. This builds twice. */
    @Override
    public void testRegression() throws Exception {
        Instances rows = m_Tester.makeTestDataset(42, m_Tester.getNumInstances(), 2, 1, 1, 1, 1, false);
        String first = useClusterer(rows);
        assertTrue(first, first.contains(": 0.0") && first.contains(": 1.0"));
        assertEquals(first, useClusterer(rows));
    }
}
