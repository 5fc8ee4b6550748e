package binnacle.flightdata.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A serial port, at 8 data bits, no parity and 1 stop bit. */
public final class SerialConnection implements Connection {
    private static final int TIMEOUT_MILLIS = 200;
    private static final int PERMISSION_DENIED = 13;

    private final String device;
    private final int baud;
    private volatile @Nullable SerialPort port;

    public SerialConnection(String device, int baud) {
        this.device = device;
        this.baud = baud;
    }

    @Override
    public void open() throws IOException {
        // Asked for a path that is not there, the library would try its last part under /dev: another device.
        if (device.startsWith("/") && !new File(device).exists()) {
            throw new IOException("no such device");
        }
        SerialPort opened;
        try {
            opened = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("no such device", e);
        } catch (LinkageError e) {
            throw new IOException("the serial library cannot load; it unpacks into the temporary or home folder", e);
        }
        opened.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        opened.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
                TIMEOUT_MILLIS,
                TIMEOUT_MILLIS);
        if (!opened.openPort()) {
            int error = opened.getLastErrorCode();
            throw new IOException(
                    error == PERMISSION_DENIED
                            ? "permission denied; add this user to the group dialout"
                            : "it is in use, or is not a serial port (error " + error + ")");
        }
        port = opened;
    }

    @Override
    public int read(byte[] buffer) {
        SerialPort open = port;
        if (open == null) {
            return -1;
        }
        int length = open.readBytes(buffer, buffer.length);
        // A port that was unplugged may read as empty for ever; asking what it holds fails.
        return length == 0 && open.bytesAvailable() < 0 ? -1 : length;
    }

    @Override
    public void send(byte[] bytes, int length) {
        SerialPort open = port;
        if (open != null) {
            open.writeBytes(bytes, length);
        }
    }

    @Override
    public synchronized void close() {
        SerialPort open = port;
        port = null;
        if (open != null) {
            open.closePort();
        }
    }
}
