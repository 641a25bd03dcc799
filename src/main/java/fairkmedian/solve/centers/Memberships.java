package fairkmedian.solve.centers;

/** The members of every center. A point may be split between several. */
public final class Memberships {
    private final Members[] members;

    public Memberships(int centers) {
        members = new Members[centers];
        for (int center = 0; center < centers; center++) {
            members[center] = new Members();
        }
    }

    public Members of(int center) {
        return members[center];
    }

    public void clear() {
        for (Members center : members) {
            center.clear();
        }
    }
}
