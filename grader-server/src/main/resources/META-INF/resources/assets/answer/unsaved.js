// Keeps what the server has not taken yet in the browser, and puts it back when the page is next opened.
import { element } from '../dom.js';
import { fill, same, servedValuesOf, valuesOf } from './fields.js';
import { keyOf, recall, store } from './storage.js';

/**
 * @typedef {object} Unsaved
 * @property {Values} values
 * @property {Values[]} earlier what the server may have in their place, all of it from this page
 * @property {string} edition
 * @property {number} [savedAt] when the server took them after all
 */

const MOST_EARLIER = 6;

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement[]} tasks
 */
export function keepUnsaved(form, tasks) {
  for (const task of tasks) keep(form, task);
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} task
 */
function keep(form, task) {
  const key = keyOf('unsaved', task);
  const edition = form.querySelector('[name=edition]')?.getAttribute('value') ?? '';
  // Only a draft is worth keeping beyond its tab, where the next user of the computer could find it.
  const place = form.dataset.draft ? 'localStorage' : 'sessionStorage';
  const left = /** @type {Unsaved | null} */ (recall(place, key) ?? recall('sessionStorage', key));
  const served = servedValuesOf(task);
  let saved = served;
  let earlier = [served];
  let changed = false;

  /** @param {import('./storage.js').Place} where */
  function update(where) {
    const values = valuesOf(task);
    store('sessionStorage', key, null);
    store(place, key, null);
    if (!same(values, saved)) store(where, key, { values, earlier, edition });
    // A reload that is under way may have been served before this save.
    else if (changed) store('sessionStorage', key, { values, earlier, edition, savedAt: Date.now() });
  }

  /** @param {Event} event */
  const valuesIn = (event) => /** @type {CustomEvent<Values>} */ (event).detail;
  task.addEventListener('input', () => {
    changed = true;
    update(place);
  });
  task.addEventListener('sending', (event) => {
    earlier = [saved, ...earlier.slice(-MOST_EARLIER), valuesIn(event)];
    update(place);
  });
  task.addEventListener('saved', (event) => {
    saved = valuesIn(event);
    update(place);
  });
  form.addEventListener('submit', () => {
    if (changed && navigator.onLine) update('sessionStorage');
  });

  const begun = !same(valuesOf(task), served);
  if (begun) fill(task, valuesOf(task));
  if (!left) return;
  const onlyOlder = left.edition === edition && left.earlier.some((values) => same(values, served));
  if (same(left.values, served) || (left.savedAt ?? Infinity) < performance.timeOrigin) update(place);
  else if (onlyOlder && !begun) fill(task, left.values);
  else offer(task, left.values, () => update(place));
}

/**
 * The answer has changed elsewhere since, so the student chooses.
 * @param {HTMLElement} task
 * @param {Values} values
 * @param {() => void} forget
 */
function offer(task, values, forget) {
  /**
   * @param {string} label
   * @param {() => void} action
   */
  const choice = (label, action) =>
    element(
      'button',
      {
        type: 'button',
        onclick: () => {
          notice.remove();
          action();
        },
      },
      label,
    );
  const notice = element(
    'div',
    { className: 'notice stack' },
    element('p', {}, 'This browser has another answer to this task, which was never saved:'),
    element('pre', { tabIndex: 0 }, Object.values(values).join('\n')),
    element(
      'div',
      { className: 'buttons' },
      choice('Use it instead', () => fill(task, values)),
      choice('Discard it', forget),
    ),
  );
  task.querySelector('.working')?.before(notice);
}
