package fairkmedian.solve.feasible;

/** Ends a search that has no clustering to return. The front end words the obstacle. */
public final class NoSolution extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Obstacle obstacle;

    public NoSolution(Obstacle obstacle) {
        super(obstacle.toString());
        this.obstacle = obstacle;
    }

    public Obstacle obstacle() {
        return obstacle;
    }
}
