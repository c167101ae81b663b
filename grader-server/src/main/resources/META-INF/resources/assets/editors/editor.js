// What all editors share. The task's fields stay the answer: a drawing writes them, and follows
// what the server reads in them.
import { fill, same, valuesOf } from '../answer/fields.js';
import { keyOf, recall, store } from '../answer/storage.js';
import { element } from '../dom.js';
import { button, h, render } from './controls.js';
import { fileOpener } from './files.js';
import { bare } from './graph.js';

const MOST_UNDONE = 200;

/**
 * A drawing and the text that goes with it.
 * @template M
 * @typedef {object} Step
 * @property {M} model
 * @property {Values} values
 * @property {string[]} comments what the text had beside the answer, kept when it is written again
 * @property {'drawn' | 'typed' | 'unreadable'} source
 */

/** @template M */
export class Editor {
  root = element('div', { className: 'editor' });
  /** @type {Step<M>[]} */
  #past = [];
  /** @type {Step<M>[]} */
  #future = [];
  /** @type {Step<M>} */
  #now;
  /** @type {Reading | undefined} */
  #reading;
  #message = '';
  #tidyWhenRead = false;
  #task;
  #reader;
  #design;

  /**
   * @param {HTMLElement} task
   * @param {import('../answer/reader.js').Reader} reader
   * @param {Design<M>} design
   * @param {Reading} reading
   */
  constructor(task, reader, design, reading) {
    this.#task = task;
    this.#reader = reader;
    this.#design = design;
    const left = /** @type {Step<M> | null} */ (recall('sessionStorage', keyOf('drawing', task)));
    // Only a graph has more than its text holds: places, and states without moves.
    this.#now = left && design.tidy && same(left.values, valuesOf(task)) ? left : this.#typed(reading, left?.model);
    // What is typed into the editor's own controls is no change to the answer.
    this.root.addEventListener('input', (event) => event.stopPropagation());
    this.root.addEventListener('keydown', (event) => this.#undoByKey(event));
    task.addEventListener('input', () => {
      this.#reading = undefined;
      this.#redraw();
    });
    reader.listen((next) => this.#follow(next));
    this.#redraw();
  }

  /**
   * @param {Reading} reading
   * @param {M} [before]
   * @returns {Step<M>}
   */
  #typed(reading, before) {
    const unreadable = reading.diagnostics.some((found) => found.severity === 'error');
    const model = this.#design.model(reading, before);
    const written = Object.values(this.#design.write(model, [])).flatMap((text) => text.split('\n'));
    const remarks = reading.remarks.filter((line) => !written.includes(line));
    return {
      model,
      values: valuesOf(this.#task),
      comments: remarks.map(asComment).filter((comment) => comment !== '<!--  -->'),
      source: unreadable ? 'unreadable' : 'typed',
    };
  }

  /** @param {Reading} reading */
  #follow(reading) {
    // The same text is read otherwise once the student's own grammar, in another task, has changed.
    const readOtherwise = this.#reading && JSON.stringify(this.#reading.figure) !== JSON.stringify(reading.figure);
    this.#reading = reading;
    if (reading.figure && (this.#isBehind() || readOtherwise)) {
      if (this.#isBehind()) this.#future = [];
      if (this.#now.source === 'drawn') this.#past.push(this.#now);
      this.#now = this.#typed(reading, this.#now.model);
      this.#message = '';
    }
    if (this.#tidyWhenRead) this.#tidy();
    this.#redraw();
  }

  #isBehind() {
    return !same(this.#now.values, valuesOf(this.#task));
  }

  /** Why nothing may be drawn just now, since that would write over what is typed. */
  #obstacle() {
    if (this.#isBehind()) return this.#reading ? 'The text below cannot be drawn.' : 'Reading your text…';
    return this.#now.source === 'unreadable'
      ? 'Mend or delete what is marked in the text below, to go on drawing.'
      : '';
  }

  /** A drawing that is not what would be marked must not look finished. */
  #misreading() {
    if (this.#now.source !== 'drawn' || !this.#reading?.figure || this.#isBehind()) return '';
    const drawn = this.#design.gist(this.#now.model);
    const read = this.#design.gist(this.#design.model(this.#reading, this.#now.model));
    const odd = notIn(read, drawn) ?? notIn(drawn, read);
    return odd ? `The text below is what counts, and it is not read as you drew it, at: ${odd.trim()}` : '';
  }

  /**
   * @param {(model: M) => void} change
   * @param {string} [focus]
   */
  #edit(change, focus) {
    if (this.#obstacle()) return;
    const before = this.#now;
    const model = structuredClone(before.model);
    change(model);
    const values = this.#design.write(model, before.comments);
    // Moving a state about leaves the text as it was typed.
    const rewritten = !same(values, this.#design.write(before.model, before.comments));
    this.#past = [...this.#past.slice(-MOST_UNDONE), before];
    this.#future = [];
    this.#message = '';
    this.#show(rewritten ? { ...before, model, values, source: 'drawn' } : { ...before, model }, focus);
  }

  /**
   * @param {Step<M>} step
   * @param {string} [focus]
   */
  #show(step, focus) {
    this.#now = step;
    if (this.#isBehind()) fill(this.#task, step.values);
    store('sessionStorage', keyOf('drawing', this.#task), step);
    this.#redraw(focus);
  }

  /**
   * @param {Step<M>[]} from
   * @param {Step<M>[]} to
   */
  #travel(from, to) {
    const step = this.#isBehind() ? undefined : from.pop();
    if (!step) return;
    to.push(this.#now);
    this.#message = '';
    this.#show(step);
  }

  /** @param {KeyboardEvent} event */
  #undoByKey(event) {
    const key = event.key.toLowerCase();
    const typing = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (!(event.ctrlKey || event.metaKey) || typing || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) this.#travel(this.#future, this.#past);
    else this.#travel(this.#past, this.#future);
  }

  /** The server lays a graph out as it reads it. */
  #tidy() {
    const places = this.#reading?.places;
    this.#tidyWhenRead = !places;
    if (places) this.#edit((model) => this.#design.tidy?.(model, places));
  }

  /** @param {string} text */
  async #open(text) {
    const reading = await this.#reader.ofFile(text);
    const fault = reading?.diagnostics.find((found) => found.severity === 'error')?.message;
    if (!reading?.figure) return this.#say('The file was not opened. It is too long, or the server did not answer.');
    const model = this.#design.model(reading);
    const refusal = fault ?? this.#design.refusal?.(model);
    const warnings = reading.diagnostics.filter((found) => found.severity === 'warning').map((found) => found.message);
    if (refusal) return this.#say(['The file was not opened.', refusal, ...warnings].join(' '));
    const changes = this.#design.fit?.(model) ?? [];
    this.#edit((drawn) => Object.assign(/** @type {object} */ (drawn), model));
    this.#say(['The file is opened.', ...warnings, ...changes].join(' '));
  }

  /** @param {string} message */
  #say(message) {
    this.#message = message.replaceAll('`', '');
    this.#redraw();
  }

  /** @param {string} [focus] */
  #redraw(focus) {
    const obstacle = this.#obstacle();
    const hadFocus = this.root.contains(document.activeElement);
    /** @type {Desk<M>} */
    const desk = {
      model: this.#now.model,
      reading: this.#reading,
      edit: (change, key) => this.#edit(change, key),
      redraw: (key) => this.#redraw(key),
      say: (message) => this.#say(message),
    };
    const misread = this.#misreading();
    const stuck = (/** @type {Step<M>[]} */ steps) => ({ 'aria-disabled': String(!steps.length || this.#isBehind()) });
    render(
      [
        h(
          'div',
          { class: 'buttons tools' },
          button('Undo', () => this.#travel(this.#past, this.#future), { ...stuck(this.#past), 'data-key': 'undo' }),
          button('Redo', () => this.#travel(this.#future, this.#past), stuck(this.#future)),
          this.#design.tidy && button('Tidy', () => this.#tidy(), { disabled: !!obstacle }),
          this.#design.refusal && fileOpener((text) => this.#open(text), !!obstacle),
        ),
        h('div', { class: 'board', inert: !!obstacle }, this.#design.view(desk)),
        h('p', { class: misread ? 'told unsure' : 'told', role: 'status' }, obstacle || misread || this.#message),
      ],
      this.root,
    );
    const lost = hadFocus && !this.root.contains(document.activeElement);
    const next = focus || lost ? this.root.querySelector(`[data-key="${CSS.escape(focus ?? 'undo')}"]`) : null;
    if (next instanceof HTMLElement || next instanceof SVGElement) next.focus({ preventScroll: !focus });
  }
}

/** @param {string} line */
function asComment(line) {
  return `<!-- ${line.replaceAll(/<!--|-->/g, '').trim()} -->`;
}

/**
 * The first of some facts that the known ones lack.
 * @param {string[]} known
 * @param {string[]} facts
 */
function notIn(known, facts) {
  const spellings = new Set(known.map(bare));
  return facts.find((fact) => !spellings.has(bare(fact)));
}
