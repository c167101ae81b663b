// The browser's own storage, which may be full or forbidden. Nothing depends on it.

/** @typedef {'localStorage' | 'sessionStorage'} Place */

/**
 * A key for one person's answer to one task.
 * @param {string} purpose
 * @param {HTMLElement} task
 */
export function keyOf(purpose, task) {
  const form = task.closest('form');
  const owner = form?.querySelector('[name=shown-to]')?.getAttribute('value');
  return [purpose, owner, form?.getAttribute('action'), task.dataset.task].join(' ');
}

/**
 * @param {Place} place
 * @param {string} key
 * @returns {unknown}
 */
export function recall(place, key) {
  try {
    return JSON.parse(window[place].getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/**
 * @param {Place} place
 * @param {string} key
 * @param {unknown} value null to forget it
 */
export function store(place, key, value) {
  try {
    if (value === null) window[place].removeItem(key);
    else window[place].setItem(key, JSON.stringify(value));
  } catch {
    // The page still holds it.
  }
}
