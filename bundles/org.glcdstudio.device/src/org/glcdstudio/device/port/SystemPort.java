package org.glcdstudio.device.port;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.glcdstudio.panels.link.LinkException;

/**
 * An open serial port. One thread reads it, because jSerialComm's time-outs come in tenths of a second. Another writes
 * it, because a write to a port that takes no more bytes blocks without end.
 */
final class SystemPort implements Port {
    static final int READ_MILLIS = 100;
    private static final int LOST = -1;
    private static final int BACKLOG = 1 << 16;
    private static final long WRITE_MICROS = 700_000;
    private final String name;
    private final SerialPort port;
    private final BlockingQueue<Integer> received = new LinkedBlockingQueue<>(BACKLOG);
    private final ExecutorService writer;
    private final Thread reader;
    private volatile boolean lost;

    SystemPort(String name, SerialPort port) {
        this.name = name;
        this.port = port;
        writer = Executors.newSingleThreadExecutor(task -> daemon(task, "Writing "));
        reader = daemon(this::readUntilLost, "Reading ");
        reader.start();
    }

    private Thread daemon(Runnable task, String job) {
        Thread thread = new Thread(task, job + name);
        thread.setDaemon(true);
        return thread;
    }

    private void readUntilLost() {
        byte[] buffer = new byte[1024];
        int instantReads = 0;
        while (!lost) {
            long start = now();
            int count = port.readBytes(buffer, buffer.length);
            // A device that has gone gives an error, or end-of-file at once and for ever.
            instantReads = count == 0 && now() - start < READ_MILLIS * 100 ? instantReads + 1 : 0;
            lost |= count < 0 || instantReads > 100;
            for (int i = 0; i < count; i++) {
                received.offer(buffer[i] & 0xff);
            }
        }
        received.offer(LOST);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        if (lost) {
            throw connectionLost();
        }
        // jSerialComm writes until all is gone, and stops short only on an error.
        Future<Boolean> written;
        try {
            written = writer.submit(() -> port.writeBytes(bytes, bytes.length) == bytes.length);
        } catch (RejectedExecutionException closed) {
            throw connectionLost();
        }
        try {
            if (!written.get(WRITE_MICROS + 2 * wireMicros(bytes.length), TimeUnit.MICROSECONDS)) {
                throw connectionLost();
            }
        } catch (ExecutionException e) {
            throw connectionLost();
        } catch (TimeoutException e) {
            throw new LinkException(
                    "The port " + name + " takes no more bytes. Unplug the adapter and plug it in again.");
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    @Override
    public int read(long timeout) throws LinkException {
        try {
            int value = Optional.ofNullable(received.poll(lost ? 0 : timeout, TimeUnit.MICROSECONDS)).orElse(LOST);
            if (value == LOST && lost) {
                throw connectionLost();
            }
            return value;
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    @Override
    public void pause(long micros) throws LinkException {
        long end = now() + micros;
        while (now() < end && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos((end - now()) * 1000);
        }
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
        if (lost) {
            throw connectionLost();
        }
    }

    @Override
    public long now() {
        return System.nanoTime() / 1000;
    }

    @Override
    public int baud() {
        return port.getBaudRate();
    }

    @Override
    public void baud(int rate) throws LinkException {
        if (rate != baud() && !port.setBaudRate(rate)) {
            throw lost ? connectionLost()
                    : new LinkException("The port " + name + " cannot be set to " + rate + " baud.");
        }
    }

    private LinkException connectionLost() {
        lost = true;
        return new LinkException("The connection to " + name + " was lost. Check the cable.");
    }

    private static LinkException interrupted() {
        Thread.currentThread().interrupt();
        return new LinkException.Cancelled("Cancelled.");
    }

    @Override
    public void close() {
        // Closing throws away what the system has not sent yet, and a panel that never answers may still be owed some.
        for (long end = now() + WRITE_MICROS; !lost && port.bytesAwaitingWrite() > 0 && now() < end;) {
            LockSupport.parkNanos(1_000_000);
        }
        lost = true;
        writer.shutdownNow();
        try {
            // A read that outlived the port would take the first bytes of whoever opens it next.
            reader.join(3 * READ_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        port.closePort();
    }
}
