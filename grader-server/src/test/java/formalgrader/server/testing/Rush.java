package formalgrader.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.WorkApi;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Students who keep handing in new sheets, and send each again until they have its receipt. */
public final class Rush implements AutoCloseable {
  public static final int STUDENTS = 40;
  private static final int CLIENTS = 8;
  private static final int MOST_SHEETS_OF_A_CLIENT = 5_000;
  private static final int MOST_TRIES = 1_200;

  /** A sheet, and what its student was told. */
  public record Acknowledged(String sheet, WorkApi.Receipt receipt) {}

  private final List<String> sites;
  private final Queue<Acknowledged> acknowledged = new ConcurrentLinkedQueue<>();
  private final AtomicInteger retries = new AtomicInteger();
  private final ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
  private final List<CompletableFuture<Void>> clients;
  private volatile boolean stopping;

  public Rush(List<String> sites) {
    this.sites = sites;
    clients =
        IntStream.range(0, CLIENTS)
            .mapToObj(client -> CompletableFuture.runAsync(() -> work(client), threads))
            .toList();
  }

  private void work(int client) {
    for (int sheet = 0; sheet < MOST_SHEETS_OF_A_CLIENT && !stopping; sheet++) {
      int number = sheet * CLIENTS + client;
      handIn(number % STUDENTS, number);
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  private void handIn(int student, int number) {
    String sheet = Site.HALF + "> " + number;
    for (int tried = 0; tried < MOST_TRIES && !threads.isShutdown(); tried++) {
      Client sender = Cohort.student(sites.get((number / CLIENTS + tried) % sites.size()), student);
      try {
        Client.Reply reply =
            sender.api(
                "POST",
                "courses/c/assignments/a/exercises/x/submissions",
                sheet.getBytes(UTF_8),
                "Idempotency-Key",
                "key " + number);
        if (reply.status() != 503) {
          acknowledged.add(new Acknowledged(sheet, reply.as(WorkApi.Receipt.class)));
          return;
        }
        assertThat(reply.code()).isEqualTo("try-again");
      } catch (CompletionException e) {
        assertThat(e).hasCauseInstanceOf(IOException.class);
      }
      retries.incrementAndGet();
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    throw new AssertionError("sheet " + number + " never got a receipt");
  }

  /** Returns once so many more sheets have been acknowledged. */
  public void flow(int sheets) {
    int wanted = acknowledged.size() + sheets;
    Await.until(
        "submissions flow",
        () -> {
          clients.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
          return acknowledged.size() >= wanted;
        });
  }

  /** Lets the sheets that are under way get their receipts. */
  public List<Acknowledged> finish() {
    stopping = true;
    clients.forEach(CompletableFuture::join);
    return List.copyOf(acknowledged);
  }

  public int retries() {
    return retries.get();
  }

  @Override
  public void close() {
    stopping = true;
    threads.shutdown();
  }
}
