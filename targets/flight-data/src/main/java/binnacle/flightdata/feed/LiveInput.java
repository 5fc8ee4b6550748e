package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Decoder;
import binnacle.flightdata.decode.Requests;
import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.link.ChunkQueue;
import binnacle.flightdata.link.Link;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The frame thread's end of a link. */
// [impl->req~clock-steps~1]
final class LiveInput implements Timeline, Requests {
    final Link link;
    final boolean transmits;
    private final Receiver receiver;
    private final long originNanoTime;
    private final Consumer<String> notices;
    private final String receiveOnlyNotice;
    private final Chunk chunk = new Chunk();
    private @Nullable LogWriter log;
    private int indexInLog;
    private long advancedNanos = -1;
    private boolean receiveOnlyNoticed;

    LiveInput(Source source, Link link, long originNanoTime, Consumer<String> notices) {
        this.link = link;
        this.originNanoTime = originNanoTime;
        this.notices = notices;
        transmits = link.canSend() && source.options().transmits();
        receiver = new Receiver(source.name(), source.options());
        receiveOnlyNotice = source.name() + ": the source sends some data only on request, but this link only receives";
    }

    void logTo(LogWriter log, int index) {
        this.log = log;
        indexInLog = index;
    }

    @Override
    public Intake[] intakes() {
        return new Intake[] {receiver.intake};
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public void advanceTo(long nanos) {
        if (nanos <= advancedNanos) {
            return;
        }
        ChunkQueue inbox = link.inbox();
        long mark = inbox.mark();
        while (inbox.poll(chunk, mark)) {
            // A chunk belongs to the first frame that saw it, whatever the race, so a log replays to the same frames.
            chunk.timeNanos = Math.clamp(chunk.timeNanos - originNanoTime, advancedNanos + 1, nanos);
            if (log != null) {
                log.append(indexInLog, chunk);
            }
            receiver.accept(chunk);
        }
        advancedNanos = nanos;
        Decoder decoder = receiver.intake.decoder;
        if (decoder != null) {
            decoder.request(nanos, this);
        }
    }

    @Override
    public void send(byte[] bytes, int length) {
        if (transmits) {
            link.send(bytes, length);
        } else if (!receiveOnlyNoticed) {
            receiveOnlyNoticed = true;
            notices.accept(receiveOnlyNotice);
        }
    }

    @Override
    public void close() {
        Decoder decoder = receiver.intake.decoder;
        if (decoder != null && transmits) {
            decoder.cancelRequests(this);
        }
        link.close();
    }
}
