package binnacle.instruments.panel;

import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.flight.FlightDisplay;
import binnacle.instruments.navigation.SituationIndicator;
import binnacle.instruments.navigation.TrafficDisplay;
import binnacle.instruments.round.AirspeedIndicator;
import binnacle.instruments.round.Altimeter;
import binnacle.instruments.round.AttitudeIndicator;
import binnacle.instruments.round.GMeter;
import binnacle.instruments.round.HeadingIndicator;
import binnacle.instruments.round.TurnCoordinator;
import binnacle.instruments.round.VerticalSpeedIndicator;
import binnacle.instruments.systems.Bar;
import binnacle.instruments.systems.Cylinders;
import binnacle.instruments.systems.Dial;
import binnacle.instruments.systems.EnginePage;
import binnacle.instruments.systems.Lamp;
import binnacle.instruments.systems.Readout;
import binnacle.instruments.vision.SyntheticVision;
import binnacle.instruments.vision.TerrainMap;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Locale;

/** Makes instruments by the name of their kind. */
public final class Catalog {
    public static final List<String> KINDS = List.of(
            "pfd",
            "svs",
            "terrain",
            "hsi",
            "traffic",
            "airspeed",
            "attitude",
            "altimeter",
            "turn-coordinator",
            "heading",
            "vertical-speed",
            "g-meter",
            "engine",
            "cylinders",
            "dial",
            "bar",
            "lamp",
            "readout");

    private Catalog() {}

    /**
     * Makes an instrument; {@link Options#mistakes} then tells what is wrong with its options. A kind with a dot in it is
     * the name of a class that implements {@link Instrument}, which the thread's context class loader can find.
     *
     * @throws IllegalArgumentException with one line for the user, if there is no such kind
     */
    public static Instrument create(String kind, Options options) {
        if (kind.indexOf('.') >= 0) {
            return load(kind, options);
        }
        return switch (plain(kind)) {
            case "pfd" -> new FlightDisplay(options, null);
            case "svs" -> new FlightDisplay(options, new SyntheticVision(options));
            case "terrain" -> new TerrainMap(options);
            case "hsi" -> new SituationIndicator();
            case "traffic" -> new TrafficDisplay(options);
            case "airspeed" -> new AirspeedIndicator(options);
            case "attitude" -> new AttitudeIndicator();
            case "altimeter" -> new Altimeter();
            case "turn-coordinator" -> new TurnCoordinator();
            case "heading" -> new HeadingIndicator();
            case "vertical-speed" -> new VerticalSpeedIndicator(options);
            case "g-meter" -> new GMeter();
            case "engine" -> new EnginePage();
            case "cylinders" -> new Cylinders();
            case "dial" -> new Dial(options);
            case "bar" -> new Bar(options);
            case "lamp" -> new Lamp(options);
            case "readout" -> new Readout(options);
            default -> throw new IllegalArgumentException("no instrument is called \"" + kind + "\"");
        };
    }

    static boolean showsTerrain(String kind) {
        return plain(kind).equals("svs") || plain(kind).equals("terrain");
    }

    private static String plain(String kind) {
        return kind.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Instrument load(String name, Options options) {
        try {
            // None of the class's code runs until it is known to be an instrument.
            Class<?> found = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
            if (!Instrument.class.isAssignableFrom(found)) {
                throw new IllegalArgumentException(name + " does not implement " + Instrument.class.getName());
            }
            return construct(found.asSubclass(Instrument.class), options);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("the class " + name + " is not on the class path", e);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException("the constructor of " + name + " failed: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    name + " must be a public class with a public constructor that takes Options or nothing", e);
        } catch (LinkageError e) {
            throw new IllegalArgumentException("the class " + name + " cannot be loaded: " + e, e);
        }
    }

    private static Instrument construct(Class<? extends Instrument> type, Options options)
            throws ReflectiveOperationException {
        try {
            return type.getConstructor(Options.class).newInstance(options);
        } catch (NoSuchMethodException e) {
            return type.getConstructor().newInstance();
        }
    }
}
