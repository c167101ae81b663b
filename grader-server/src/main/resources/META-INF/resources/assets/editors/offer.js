// Offers the editor for the shape of a task's answer, beside typing.

import { recall, store } from '../answer/storage.js';
import { element } from '../dom.js';
import { derivationDesign } from './derivation.js';
import { Editor } from './editor.js';
import { finiteDesign } from './finite.js';
import { itemsDesign } from './items.js';
import { pushdownDesign } from './pushdown.js';
import { treesDesign } from './trees.js';

/**
 * @param {HTMLElement} task
 * @param {import('../answer/reader.js').Reader} reader
 */
export function offerEditor(task, reader) {
  let offered = false;
  reader.listen((reading) => {
    const editor = offered ? undefined : editorFor(task, reader, reading);
    if (!editor) return;
    offered = true;
    task.dataset.kind = reading.kind;
    const preference = `drawing ${reading.kind}`;
    /** @param {boolean} drawing */
    const show = (drawing) => {
      task.classList.toggle('drawing', drawing);
      editor.root.hidden = !drawing;
      type.ariaPressed = String(!drawing);
      draw.ariaPressed = String(drawing);
    };
    const [type, draw] = [false, true].map((drawing) => {
      const onclick = () => {
        show(drawing);
        store('localStorage', preference, drawing);
      };
      return element('button', { type: 'button', onclick }, drawing ? 'Draw' : 'Type');
    });
    const modes = element('div', { className: 'modes', role: 'group', ariaLabel: 'How to answer' }, type, draw);
    task.querySelector('.working')?.before(modes, editor.root);
    show(recall('localStorage', preference) === true);
  });
}

/**
 * @param {HTMLElement} task
 * @param {import('../answer/reader.js').Reader} reader
 * @param {Reading} reading
 * @returns {{ root: HTMLElement } | undefined}
 */
function editorFor(task, reader, reading) {
  /**
   * @template M
   * @param {Design<M>} design
   */
  const editor = (design) => new Editor(task, reader, design, reading);
  /** @param {string} row */
  const fieldName = (row) => `${task.dataset.task}  ${row}`;
  switch (reading.kind) {
    case 'Finite': {
      const titles = [...task.querySelectorAll('.rows th[scope=col]')].map((title) => title.textContent ?? '');
      return editor(finiteDesign(titles, (row, column) => fieldName(`${row}  ${column}`)));
    }
    case 'Pushdown':
      return editor(pushdownDesign(/** @type {Pushdown} */ (reading.figure), fieldName('text')));
    case 'ItemSets':
      return editor(itemsDesign(fieldName('text')));
    case 'Derivation':
      return editor(derivationDesign(fieldName('text')));
    case 'Trees': {
      const { rules, rows } = /** @type {Trees} */ (reading.figure);
      const fits = rules.length && rows.every((row) => document.getElementsByName(fieldName(row)).length);
      return fits ? editor(treesDesign(task, fieldName)) : undefined;
    }
    default:
      return undefined;
  }
}
