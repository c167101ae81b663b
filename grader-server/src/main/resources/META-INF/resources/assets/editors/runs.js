// Runs a word through the student's own machine. A finite automaton is one that leaves its stack alone.

/** @typedef {{ state: string, stack: string[] }} Situation */

const MOST_SITUATIONS = 2000;
const HIGHEST_STACK = 200;

/**
 * The letters of a word, with or without spaces; nothing if it has others.
 * @param {string} text
 * @param {string[]} letters
 */
export function lettersOf(text, letters) {
  if (text.trim() === 'ε') return [];
  const longestFirst = [...letters].sort((one, other) => other.length - one.length);
  const word = [];
  for (let rest = text; rest; ) {
    const letter = longestFirst.find((each) => rest.startsWith(each));
    if (letter) word.push(letter);
    else if (rest.trimStart() === rest) return undefined;
    rest = rest.slice(letter?.length ?? 1);
  }
  return word;
}

/**
 * Where the machine can be after each number of letters. `whole` is false if some runs were given up.
 * @param {Finite & Partial<Pushdown>} machine
 * @param {string[]} word
 */
export function run({ states, moves, bottom, byEmptyStack }, word) {
  /** @type {Map<string, Situation>[]} */
  const after = Array.from({ length: word.length + 1 }, () => new Map());
  let whole = true;
  /**
   * @param {number} read
   * @param {Situation} situation
   */
  const reach = (read, situation) => {
    const key = JSON.stringify(situation);
    if (after[read].has(key)) return;
    if (after[read].size < MOST_SITUATIONS && situation.stack.length <= HIGHEST_STACK) after[read].set(key, situation);
    else whole = false;
  };
  for (const { name } of states.filter((state) => state.start))
    reach(0, { state: name, stack: bottom ? [bottom] : [] });
  after.forEach((situations, read) => {
    // A map's iteration takes in what is added meanwhile, which follows the moves on ε.
    for (const { state, stack } of situations.values()) {
      // As in marking, an automaton that accepts by an empty stack halts on one.
      if (byEmptyStack && !stack.length) continue;
      for (const move of moves) {
        const applies =
          move.from === state &&
          move.read.every((letter, at) => word[read + at] === letter) &&
          move.pop.every((symbol, at) => stack[at] === symbol);
        if (applies)
          reach(read + move.read.length, { state: move.to, stack: [...move.push, ...stack.slice(move.pop.length)] });
      }
    }
  });
  return { after: after.map((situations) => [...situations.values()]), whole };
}
