package fairkmedian.app.gui;

/** The job that the user has come for. */
enum Task {
    SEGMENTS("Segments", "Group similar rows, with a fair mix in every segment"),
    TEAMS("Teams", "Deal people into teams that are alike"),
    SITES("Sites and zones", "Choose sites or draw zones, and send everyone to one");

    private final String title;
    private final String tip;

    Task(String title, String tip) {
        this.title = title;
        this.tip = tip;
    }

    String title() {
        return title;
    }

    String tip() {
        return tip;
    }
}
