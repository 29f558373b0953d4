package dev.pbars.spring.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The network between the nodes and a database server, which a test can break. */
final class Relay implements AutoCloseable {
    private enum State {
        OPEN,
        CUT,
        SWALLOWING
    }

    private final ServerSocket listener = new ServerSocket(0, 100, InetAddress.getByName("127.0.0.1"));
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile State state = State.OPEN;

    Relay(String host, int port) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                if (state == State.CUT) {
                    client.close();
                } else {
                    Socket server = new Socket(host, port);
                    threads.submit(() -> copy(client, server));
                    threads.submit(() -> copy(server, client));
                }
            }
        });
    }

    private Void copy(Socket from, Socket to) throws IOException {
        sockets.add(from);
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[8192];
            for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
                if (state == State.OPEN) {
                    to.getOutputStream().write(bytes, 0, count);
                }
            }
        } finally {
            sockets.remove(from);
        }
        return null;
    }

    int port() {
        return listener.getLocalPort();
    }

    void cut() {
        state = State.CUT;
        for (Socket socket : sockets) {
            try {
                socket.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void swallow() {
        state = State.SWALLOWING;
    }

    void resume() {
        state = State.OPEN;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
        threads.shutdown();
    }
}
