package formalgrader.language;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.grammar.Grammar;
import formalgrader.testing.Grammars;
import formalgrader.testing.Textbook;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Compares the search by fingerprints with listing words. It asserts nothing about time. */
class SearchBenchmark {
  private static final int RUNS = 5;

  @Test
  void fingerprintsAgainstEnumeration() {
    Grammar one = Grammars.parse(Grammars.LEFT_RECURSIVE);
    Grammar other = Grammars.parse(Grammars.EXPRESSIONS);
    for (int length : List.of(9, 13, 60)) {
      long search =
          bestMicros(
              () -> {
                DifferenceSearch fingerprints =
                    new DifferenceSearch(one, other, word -> Optional.empty());
                assertThat(fingerprints.upTo(length)).isEmpty();
                assertThat(fingerprints.covered()).isEqualTo(length);
              });
      String listing =
          length > 13
              ? "not tried"
              : bestMicros(
                      () ->
                          assertThat(
                                  Textbook.words(one, length).equals(Textbook.words(other, length)))
                              .isTrue())
                  + " us";
      System.out.printf("up to %2d: fingerprints %d us, enumeration %s%n", length, search, listing);
    }
  }

  private static long bestMicros(Runnable work) {
    return LongStream.range(0, RUNS)
        .map(
            run -> {
              long start = System.nanoTime();
              work.run();
              return (System.nanoTime() - start) / 1_000;
            })
        .min()
        .orElseThrow();
  }
}
