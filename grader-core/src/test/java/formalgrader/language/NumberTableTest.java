package formalgrader.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberTableTest {
  @Test
  void agreesWithAHashMap() {
    Random random = new Random(1);
    NumberTable table = new NumberTable();
    Map<Long, Integer> plain = new HashMap<>();
    for (int number = 1; number < 50_000; number++) {
      long key = ((long) random.nextInt(-100, 100) << 32) + random.nextInt(200);
      assertThat(table.get(key)).isEqualTo(plain.getOrDefault(key, NumberTable.ABSENT));
      if (plain.putIfAbsent(key, number) == null) {
        table.put(key, number);
      }
    }
  }
}
