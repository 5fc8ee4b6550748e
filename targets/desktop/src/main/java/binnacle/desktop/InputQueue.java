package binnacle.desktop;

import binnacle.cockpit.window.Window.Input;
import java.awt.Component;
import java.awt.Frame;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;

/** Carries keys and clicks from AWT's thread to the frame loop's. What does not fit between two frames is dropped. */
final class InputQueue {
    private static final int EVENTS_MAX = 256;

    private final Queue<Consumer<Input>> events = new ArrayBlockingQueue<>(EVENTS_MAX);

    void listenTo(Frame frame, Component screen) {
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                events.offer(Input::quit);
            }
        });
        KeyAdapter keys = new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                // With a modifier held, the key is meant for the desktop: Alt-Tab must not move the knob.
                String name = KeyNames.of(event.getKeyCode());
                if (!name.isEmpty() && !event.isAltDown() && !event.isControlDown() && !event.isMetaDown()) {
                    events.offer(input -> input.key(name));
                }
            }
        };
        frame.addKeyListener(keys);
        screen.addKeyListener(keys);
        screen.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                float x = (float) event.getX() / screen.getWidth();
                float y = (float) event.getY() / screen.getHeight();
                events.offer(input -> input.tap(x, y));
            }
        });
        screen.addMouseWheelListener(event -> events.offer(input -> input.turn(-event.getWheelRotation())));
    }

    void dispatch(Input input) {
        for (Consumer<Input> event = events.poll(); event != null; event = events.poll()) {
            event.accept(input);
        }
    }
}
