package binnacle.cockpit.window;

import binnacle.display.Display;

/** A display on a desktop, with its keyboard and mouse. */
public interface Window extends Display {
    /** What the user does in a window. */
    interface Input {
        /** A key went down or repeats. It has its Linux name, such as {@code PAGEDOWN} or {@code B}. */
        void key(String name);

        /** A click, at fractions of the picture's width and height from its top left. */
        void tap(float x, float y);

        /** The mouse wheel turned; away from the user is positive. */
        void turn(int clicks);

        /** The user wants to close the window. */
        void quit();
    }

    /** Hands over what has happened since the last call, on the caller's thread. */
    void dispatch(Input input);
}
