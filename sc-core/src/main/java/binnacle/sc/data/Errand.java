package binnacle.sc.data;

/** Work of an earlier stage, with which one worker helps while it has no tiles. */
public interface Errand {
    boolean hasWork();

    /** Does a little of the work, if any is left. It throws nothing. */
    void help();
}
