package org.uctp.cli.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.uctp.cli.terminal.Refusal;

/**
 * The value of {@code --spark}.
 *
 * @param url as Spark writes it
 * @param addresses those of a standalone master and of its standbys, not yet resolved; none for the other kinds
 */
public record Master(String url, List<InetSocketAddress> addresses) {
    private static final String STANDALONE = "spark://";
    private static final int MILLIS_FOR_ALL_ADDRESSES = 10_000;

    /** Reads a master, without touching the network. */
    public static Master parse(String url) {
        if (url.matches("local(\\[(\\*|[1-9]\\d{0,3})])?|yarn|k8s://.+")) {
            return new Master(url, List.of());
        }
        if (!url.startsWith(STANDALONE)) {
            throw malformed(url);
        }
        return new Master(
                url,
                Arrays.stream(url.substring(STANDALONE.length()).split(",", -1))
                        .map(part -> address(part).orElseThrow(() -> malformed(url)))
                        .toList());
    }

    private static Optional<InetSocketAddress> address(String hostAndPort) {
        try {
            URI uri = URI.create(STANDALONE + hostAndPort);
            return uri.getPort() > 0 && hostAndPort.equals(uri.getHost() + ":" + uri.getPort())
                    ? Optional.of(InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort()))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static IllegalArgumentException malformed(String url) {
        return new IllegalArgumentException("'" + url + "' is not a Spark master; write it like spark://HOST:7077,"
                + " or local[4] for four cores of this machine");
    }

    public boolean standalone() {
        return !addresses.isEmpty();
    }

    /** Whether the executors are threads of this process. */
    public boolean local() {
        return url.startsWith("local");
    }

    /** Whether no other machine can take part. */
    public boolean loopback() {
        return local()
                || (standalone()
                        && addresses.stream()
                                .map(address -> resolve(address).getAddress())
                                .allMatch(host -> host != null && host.isLoopbackAddress()));
    }

    /** Spark itself would keep trying for a minute. */
    void requireRunning() {
        if (standalone() && addresses.stream().noneMatch(this::answers)) {
            throw new Refusal("no Spark master answers at " + url
                    + "; check the host and the port, and that the master is running");
        }
    }

    private boolean answers(InetSocketAddress address) {
        try (Socket socket = new Socket()) {
            socket.connect(resolve(address), MILLIS_FOR_ALL_ADDRESSES / addresses.size());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static InetSocketAddress resolve(InetSocketAddress address) {
        return new InetSocketAddress(address.getHostString(), address.getPort());
    }
}
