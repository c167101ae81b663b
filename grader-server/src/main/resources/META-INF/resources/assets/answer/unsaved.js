// Keeps what the server has not taken yet in the browser, and puts it back when the page is next opened.
import { element } from '../dom.js';
import { fill, same, servedValuesOf, valuesOf } from './fields.js';
import { keyOf, recall, store } from './storage.js';

/**
 * `over` is the answer that the server had when this was typed.
 * @typedef {{ values: Values, over: Values, edition: string }} Unsaved
 */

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
  const left = /** @type {Unsaved | null} */ (recall('sessionStorage', key) ?? recall(place, key));
  let over = servedValuesOf(task);
  let changed = false;

  /** @param {import('./storage.js').Place} where */
  function update(where) {
    const values = valuesOf(task);
    store('sessionStorage', key, null);
    store(place, key, null);
    if (!same(values, over)) store(where, key, { values, over, edition });
  }

  task.addEventListener('input', () => {
    changed = true;
    update(place);
  });
  task.addEventListener('saved', (event) => {
    over = /** @type {CustomEvent<Values>} */ (event).detail;
    update(place);
  });
  form.addEventListener('submit', () => {
    if (changed && navigator.onLine) update('sessionStorage');
  });

  const begun = !same(valuesOf(task), over);
  if (begun) fill(task, valuesOf(task));
  if (!left) return;
  if (same(left.values, over)) update(place);
  else if (!begun && same(left.over, over) && left.edition === edition) fill(task, left.values);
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
