// Runs of letters, such as a-z, which a lexer's transitions are full of.

/**
 * @param {string[]} letters
 * @returns {string}
 */
export function withRanges(letters) {
  /** @type {string[][]} */
  const runs = [];
  for (const letter of [...letters].sort()) {
    const last = runs.at(-1)?.at(-1);
    const follows = last && /^[a-zA-Z\d]{2}$/.test(last + letter) && last.charCodeAt(0) + 1 === letter.charCodeAt(0);
    if (follows) runs.at(-1)?.push(letter);
    else runs.push([letter]);
  }
  return runs.flatMap((run) => (run.length > 3 ? [`${run[0]}-${run.at(-1)}`] : run)).join(', ');
}

/**
 * The letters in a text such as `a-z, _`; nothing if it has one that is not offered.
 * @param {string} text
 * @param {string[]} offered
 */
export function lettersIn(text, offered) {
  const parts = text
    .split(/\s+/)
    .filter(Boolean)
    .flatMap((part) => (offered.includes(part) ? [part] : part.split(/(?<=.),/).filter(Boolean)));
  const letters = parts.map((part) => {
    const [, first, last] = (!offered.includes(part) && part.match(/^(.)-(.)$/)) || ['', part, part];
    return offered.filter((letter) => letter.length === first.length && first <= letter && letter <= last);
  });
  return letters.every((some) => some.length) ? [...new Set(letters.flat())] : undefined;
}
