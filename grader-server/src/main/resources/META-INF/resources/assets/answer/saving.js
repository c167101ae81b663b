// Saves the draft at a pause in typing, and also for those who never pause, lose the network, or leave.
import { element, FROM_A_SCRIPT, find } from '../dom.js';
import { bodyOf, valuesOf } from './fields.js';

const PAUSE = 700;
const RETRY = 5000;
const PATIENCE = 30000;

/** @type {Record<number, string>} */
const REFUSALS = {
  401: 'Not saved. Leave this tab open, and sign in as before in another.',
  403: 'Not saved: you cannot open this course just now. Leave this tab open, and tell your instructor.',
  409: 'Not saved: your time is up, or you have no attempts left.',
  413: 'Not saved: this is larger than a sheet may be.',
};

/**
 * A task gets `sending` and `saved` events with the values concerned, and the form a `refused`
 * event for each refusal. A `flush` event on the form saves at once.
 * @param {HTMLFormElement} form
 * @param {HTMLElement[]} tasks
 * @param {string} address
 */
export function saveDrafts(form, tasks, address) {
  const status = find(form, '#draft', HTMLElement);
  const stamps = new Stamps(form, tasks);
  let typed = 0;
  let saved = 0;
  let sending = false;
  let again = false;
  let pause = 0;

  async function flush() {
    again = sending;
    if (sending || saved >= typed) return;
    sending = true;
    const sent = typed;
    const changed = stamps.sending().map((task) => ({ task, values: valuesOf(task) }));
    for (const { task, values } of changed) task.dispatchEvent(new CustomEvent('sending', { detail: values }));
    const reply = await post(address, form);
    sending = false;
    // Nothing is sent twice: at the end of an exam, a refused repeat would read as lost work.
    if (reply.ok || reply.status === 409 || reply.status === 413) saved = Math.max(saved, sent);
    status.classList.toggle('unsaved', !reply.ok);
    if (reply.ok) {
      status.textContent = saved < typed ? 'Saving…' : reply.text;
      stamps.saved();
      for (const { task, values } of changed) task.dispatchEvent(new CustomEvent('saved', { detail: values }));
    } else {
      status.textContent = REFUSALS[reply.status] ?? 'Not saved. Check that you are online.';
      if (reply.status) form.dispatchEvent(new Event('refused'));
    }
    if (again) flush();
  }

  form.addEventListener('input', () => {
    typed++;
    clearTimeout(pause);
    pause = setTimeout(flush, PAUSE);
    if (!status.matches('.unsaved')) status.textContent = 'Saving…';
  });
  form.addEventListener('flush', flush);
  addEventListener('online', flush);
  setInterval(flush, RETRY);
  form.addEventListener('submit', (event) => {
    // The browser would put its error page in the form's place.
    if (!navigator.onLine && status.matches('.unsaved')) {
      event.preventDefault();
      status.textContent = 'Nothing was sent: you are offline. Your answers are kept here.';
    } else saved = typed;
  });
  addEventListener('pagehide', () => {
    if (saved < typed) navigator.sendBeacon(address, bodyOf(form));
  });
}

/**
 * @param {string} address
 * @param {HTMLFormElement} form
 */
async function post(address, form) {
  try {
    const signal = AbortSignal.timeout(PATIENCE);
    const reply = await fetch(address, { method: 'POST', headers: FROM_A_SCRIPT, body: bodyOf(form), signal });
    // A network's own sign-in page may answer in the server's place.
    return { ok: reply.ok && !reply.redirected, status: reply.status, text: await reply.text() };
  } catch {
    return { ok: false, status: 0, text: '' };
  }
}

/** The server saves only the tasks that this tab has changed, so a stale tab erases no others. */
class Stamps {
  /** @type {Set<HTMLElement>} */
  #sending = new Set();
  #tasks;
  #tabs;

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLElement[]} tasks
   */
  constructor(form, tasks) {
    this.#tasks = tasks;
    this.#tabs = new BroadcastChannel(form.action);
    for (const task of tasks) {
      task.addEventListener('input', () => {
        stampOf(task).value = 'changed';
        this.#sending.delete(task);
      });
    }
    this.#tabs.addEventListener('message', (event) => {
      const task = tasks.find((each) => stampOf(each).name === event.data);
      if (!task || task.querySelector('.elsewhere')) return;
      const warning = 'You changed this answer in another tab. Reload to see it; a change here would replace it.';
      stampOf(task).after(element('p', { className: 'notice bad elsewhere' }, warning));
    });
  }

  sending() {
    this.#sending = new Set(this.#tasks.filter((task) => stampOf(task).value === 'changed'));
    return [...this.#sending];
  }

  saved() {
    for (const task of this.#sending) {
      stampOf(task).value = 'saved';
      task.querySelector('.elsewhere')?.remove();
      this.#tabs.postMessage(stampOf(task).name);
    }
  }
}

/** @param {HTMLElement} task */
function stampOf(task) {
  return find(task, '[name$="   stamp"]', HTMLInputElement);
}
