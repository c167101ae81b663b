package formalgrader.server.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import formalgrader.server.access.Student;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlowLaneTest {
  private final SlowLane lane = new SlowLane(1);
  private final CompletableFuture<String> gate = new CompletableFuture<>();
  private final AtomicInteger started = new AtomicInteger();

  private CompletableFuture<String> send(long student) {
    int before = lane.size();
    CompletableFuture<String> marked =
        CompletableFuture.supplyAsync(
            () ->
                lane.run(
                    new Student(student, ""),
                    () -> {
                      started.incrementAndGet();
                      return gate.join();
                    }),
            work -> new Thread(work).start());
    while (lane.size() == before && !marked.isDone()) {
      Thread.onSpinWait();
    }
    return marked;
  }

  @Test
  void oneSheetRunsWhileABoundedNumberWait() {
    List<CompletableFuture<String>> waiting = new ArrayList<>(List.of(send(0), send(0)));
    CompletableFuture<String> third = send(0);
    IntStream.range(2, SlowLane.PLACES).forEach(student -> waiting.add(send(student)));
    CompletableFuture<String> oneTooMany = send(1);
    int running = started.get();
    gate.complete("marked");

    assertThat(running).isOne();
    assertThatThrownBy(third::join).hasMessageContaining("still being marked");
    assertThatThrownBy(oneTooMany::join).hasMessageContaining("many such are waiting");
    assertThat(waiting)
        .map(CompletableFuture::join)
        .hasSize(SlowLane.PLACES)
        .containsOnly("marked");
    assertThat(lane.size()).isZero();
  }

  @Test
  void practiceGivesWayToASheet() {
    CompletableFuture<String> sheet = send(0);
    assertThat(lane.runIfFree(() -> "checked")).isEmpty();
    gate.complete("marked");
    sheet.join();

    assertThat(lane.runIfFree(() -> lane.runIfFree(() -> "checked").orElse("alone")))
        .contains("alone");
    assertThat(send(1).join()).isEqualTo("marked");
  }

  @Test
  void theLaneIsNoWiderThanTheHeapCanHold() {
    assertThat(SlowLane.width(32, 512L << 20)).isEqualTo(2);
    assertThat(SlowLane.width(8, 8L << 30)).isEqualTo(4);
    assertThat(SlowLane.width(1, 96L << 20)).isOne();
  }
}
