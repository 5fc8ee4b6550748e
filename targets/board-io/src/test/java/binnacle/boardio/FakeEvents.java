package binnacle.boardio;

import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Errno;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A device from which queued records are read. */
class FakeEvents implements DeviceFile {
    volatile boolean closed;

    private final BlockingQueue<byte[]> records = new LinkedBlockingQueue<>();

    static ByteBuffer blank(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    void queue(ByteBuffer record) {
        byte[] bytes = new byte[record.capacity()];
        record.get(0, bytes);
        records.add(bytes);
    }

    @Override
    public int read(MemorySegment buffer, int timeoutMillis) {
        try {
            byte[] record = records.poll(timeoutMillis, TimeUnit.MILLISECONDS);
            if (record == null) {
                return 0;
            }
            buffer.copyFrom(MemorySegment.ofArray(record));
            return record.length;
        } catch (InterruptedException e) {
            return -Errno.EINTR;
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
