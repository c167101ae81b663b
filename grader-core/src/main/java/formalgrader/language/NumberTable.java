package formalgrader.language;

/**
 * A map from keys to positive numbers, in two flat arrays. A hard grammar makes a million entries,
 * and copying that many boxed ones would make the garbage collector pause a whole server.
 */
final class NumberTable {
  static final int ABSENT = 0;

  private long[] keys = new long[64];
  private int[] numbers = new int[64];
  private int size;

  int get(long key) {
    return numbers[slot(key)];
  }

  /** Adds a key that is absent. */
  void put(long key, int number) {
    if (++size > keys.length / 4 * 3) {
      grow();
    }
    store(key, number);
  }

  private void store(long key, int number) {
    int slot = slot(key);
    keys[slot] = key;
    numbers[slot] = number;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (numbers[slot] != ABSENT && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[2 * oldKeys.length];
    numbers = new int[keys.length];
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldNumbers[slot] != ABSENT) {
        store(oldKeys[slot], oldNumbers[slot]);
      }
    }
  }
}
