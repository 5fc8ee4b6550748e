package binnacle.cockpit.verify;

import binnacle.cockpit.cli.Arguments;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.traces.Playback;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The frames of a trace, in rising order; all of them if none is listed. */
record TraceCase(String name, Path trace, List<Integer> frames, List<String> options) implements Case {
    @Override
    public void draw(Sink sink) throws IOException {
        try (Playback playback = new Playback(trace, Arguments.fill(new RenderOptions(), options), false, sink::note)) {
            int last = frames.isEmpty() ? playback.frameCount() - 1 : frames.getLast();
            if (last >= playback.frameCount()) {
                throw new Refusal("frame " + last + ": " + trace + " has frames 0 to " + (playback.frameCount() - 1));
            }
            for (int frame = 0; frame <= last; frame++) {
                Picture picture = playback.nextFrame();
                if (frames.isEmpty() || frames.contains(frame)) {
                    sink.picture("frame-" + frame + ".png", picture);
                }
            }
        }
    }
}
