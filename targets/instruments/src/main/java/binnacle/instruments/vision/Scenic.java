package binnacle.instruments.vision;

/** An instrument that shows the ground. Without a world it says that there is none. */
public interface Scenic {
    /** Called at most once, before the first frame. */
    void install(World world);
}
