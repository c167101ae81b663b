// Asks the server how one task's answer is read, whenever it changes.
import { FROM_A_SCRIPT, find } from '../dom.js';
import { bodyOf, same, valuesOf } from './fields.js';

const PAUSE = 200;
const RETRY = 3000;

export class Reader {
  /** @type {((reading: Reading) => void)[]} */
  #listeners = [];
  /** @type {Reading | undefined} */
  #latest;
  #timer = 0;
  #asking = false;
  #form;
  #task;
  #shown;

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLElement} task
   */
  constructor(form, task) {
    this.#form = form;
    this.#task = task;
    this.#shown = find(task, '.reading', HTMLElement);
    this.#latest = readingIn(this.#shown);
    if (this.#latest.outcome === 'busy') this.#outdated();
    task.addEventListener('input', () => this.#outdated());
    // An answer may be about the grammar in another, which has changed meanwhile.
    let othersChanged = false;
    form.addEventListener('input', (event) => {
      othersChanged = !task.contains(/** @type {Node} */ (event.target));
    });
    task.addEventListener('focusin', () => {
      if (othersChanged && task.dataset.shape === 'text') this.#askIn(0);
      othersChanged = false;
    });
  }

  /**
   * The listener hears only readings of the answer as it stands.
   * @param {(reading: Reading) => void} listener
   */
  listen(listener) {
    this.#listeners.push(listener);
    if (this.#latest) listener(this.#latest);
  }

  /**
   * How a file would be read as the answer; nothing if the server does not say.
   * @param {string} text
   */
  async ofFile(text) {
    const page = await this.#post({ file: text });
    return page && readingIn(page);
  }

  #outdated() {
    this.#latest = undefined;
    this.#askIn(PAUSE);
  }

  /** @param {number} milliseconds */
  #askIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#ask(), milliseconds);
  }

  async #ask() {
    if (this.#asking) return this.#askIn(PAUSE);
    this.#asking = true;
    const values = valuesOf(this.#task);
    const page = await this.#post({});
    this.#asking = false;
    if (!same(values, valuesOf(this.#task))) return;
    const reading = page && readingIn(page);
    const told = page && reading && reading.outcome !== 'busy';
    this.#shown.hidden = !told;
    if (!told) return this.#askIn(RETRY);
    this.#latest = reading;
    this.#shown.replaceChildren(page);
    for (const listener of this.#listeners) listener(reading);
  }

  /** @param {Record<string, string>} more */
  async #post(more) {
    const body = bodyOf(this.#form);
    for (const [name, value] of Object.entries({ task: this.#task.dataset.task ?? '', ...more })) body.set(name, value);
    const request = { method: 'POST', headers: FROM_A_SCRIPT, body, signal: AbortSignal.timeout(10000) };
    const template = document.createElement('template');
    template.innerHTML = await fetch(this.#form.dataset.reader ?? '', request)
      .then((reply) => (reply.ok ? reply.text() : ''))
      .catch(() => '');
    return template.content.querySelector('[data-reading]') ? template.content : undefined;
  }
}

/**
 * @param {ParentNode} page
 * @returns {Reading}
 */
function readingIn(page) {
  return JSON.parse(page.querySelector('[data-reading]')?.getAttribute('data-reading') ?? '');
}
