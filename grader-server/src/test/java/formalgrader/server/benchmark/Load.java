package formalgrader.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Clients that each send their next request on getting a reply, to loopback only and for a bounded
 * number and time. They speak just enough HTTP, since they share the cores with the server.
 */
final class Load {
  /** A POST, and the token that it is sent with. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Request(String path, String token, byte[] body) {}

  /** What came of some requests. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(long[] sortedNanos, int errors, double seconds) {
    double rate() {
      return (sortedNanos.length - errors) / seconds;
    }

    Result plus(Result other) {
      return new Result(
          LongStream.concat(Arrays.stream(sortedNanos), Arrays.stream(other.sortedNanos))
              .sorted()
              .toArray(),
          errors + other.errors,
          seconds + other.seconds);
    }

    double millis(double share) {
      return sortedNanos[(int) Math.ceil(share * sortedNanos.length) - 1] / 1e6;
    }

    @Override
    public String toString() {
      return "%.1f a second, median %.1f ms, p99 %.0f ms, %d errors in %d"
          .formatted(rate(), millis(0.5), millis(0.99), errors, sortedNanos.length);
    }
  }

  private static final Duration LONGEST = Duration.ofMinutes(10);
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: (\\d+)");

  private final int port;
  private final IntFunction<Request> requests;
  private final AtomicInteger sent = new AtomicInteger();

  /** Requests are numbered on from one run to the next. */
  Load(String site, IntFunction<Request> requests) {
    this.port = URI.create(site).getPort();
    this.requests = requests;
  }

  Result run(int clients, int count) {
    return run(clients, count, Duration.ZERO, () -> false);
  }

  /** Each client sends once in {@code pace} at most. The run may end early. */
  Result run(int clients, int count, Duration pace, BooleanSupplier enough) {
    long[] nanos = new long[count];
    AtomicInteger taken = new AtomicInteger();
    AtomicInteger errors = new AtomicInteger();
    long start = System.nanoTime();
    Runnable client =
        () -> {
          try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout((int) LONGEST.toMillis());
            InputStream replies = new BufferedInputStream(socket.getInputStream());
            while (!enough.getAsBoolean() && System.nanoTime() - start < LONGEST.toNanos()) {
              int place = taken.getAndIncrement();
              if (place >= count) {
                return;
              }
              byte[] request = bytes(requests.apply(sent.getAndIncrement()));
              long before = System.nanoTime();
              socket.getOutputStream().write(request);
              errors.addAndGet(isSuccess(replies) ? 0 : 1);
              nanos[place] = System.nanoTime() - before;
              LockSupport.parkNanos(pace.toNanos() - nanos[place]);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    IntStream.range(0, clients)
        .mapToObj(
            number ->
                CompletableFuture.runAsync(
                    () -> {
                      // Paced clients are spread over the interval, or they would all send at once.
                      LockSupport.parkNanos(pace.toNanos() * number / clients);
                      client.run();
                    },
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Result(
        Arrays.stream(nanos).limit(taken.get()).sorted().toArray(), errors.get(), seconds);
  }

  private static byte[] bytes(Request request) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        ("POST "
                + request.path
                + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer "
                + request.token
                + "\r\nContent-Type: application/octet-stream\r\nContent-Length: "
                + request.body.length
                + "\r\n\r\n")
            .getBytes(UTF_8));
    bytes.write(request.body);
    return bytes.toByteArray();
  }

  private static boolean isSuccess(InputStream replies) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
      int next = replies.read();
      if (next < 0) {
        throw new EOFException("the server hung up");
      }
      head.append((char) next);
    }
    Matcher length = LENGTH.matcher(head);
    assertThat(length.find()).as("a reply with a length: %s", head).isTrue();
    replies.skipNBytes(Long.parseLong(length.group(1)));
    return head.indexOf("HTTP/1.1 200") == 0;
  }
}
