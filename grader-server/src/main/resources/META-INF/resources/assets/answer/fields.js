// The fields of one task. They are the answer: whatever else shows it is made from them.
import { findAll } from '../dom.js';

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

/** As many as the server takes. */
export const MOST_ROWS = 200;

/** @param {HTMLElement} task */
export function fieldsOf(task) {
  return /** @type {Field[]} */ ([...task.querySelectorAll('.typed [name]')]);
}

/**
 * @param {Field} field
 * @returns {field is HTMLInputElement}
 */
function isBox(field) {
  return field.type === 'checkbox' || field.type === 'radio';
}

/** @param {HTMLElement} task */
export function valuesOf(task) {
  /** @type {Values} */
  const values = {};
  for (const field of fieldsOf(task)) {
    if (field.value.trim() && (!isBox(field) || field.checked)) values[field.name] = field.value;
  }
  return values;
}

/**
 * The answer that the page came with. A quick student has changed it before any script runs.
 * @param {HTMLElement} task
 */
export function servedValuesOf(task) {
  /** @type {Values} */
  const values = {};
  for (const field of fieldsOf(task)) {
    const value =
      field instanceof HTMLSelectElement
        ? ([...field.options].find((option) => option.defaultSelected)?.value ?? '')
        : field.defaultValue;
    if (value.trim() && (!isBox(field) || field.hasAttribute('checked'))) values[field.name] = value;
  }
  return values;
}

/**
 * @param {Values} one
 * @param {Values} other
 */
export function same(one, other) {
  return Object.keys({ ...one, ...other }).every((name) => (one[name] ?? '').trim() === (other[name] ?? '').trim());
}

/**
 * Replaces the whole answer, as if it had been typed.
 * @param {HTMLElement} task
 * @param {Values} values
 */
export function fill(task, values) {
  const table = task.querySelector('table.rows');
  if (table instanceof HTMLTableElement) {
    const rows = Object.keys(values).map((name) => Number(name.match(/ {2}(\d+) {2}\d+$/)?.[1] ?? 0));
    growTo(table, Math.max(0, ...rows) + 1);
  }
  for (const field of fieldsOf(task)) {
    const value = values[field.name] ?? '';
    if (field.type === 'checkbox' || field.type === 'radio') Object.assign(field, { checked: value === field.value });
    else if (field.value !== value) field.value = value;
  }
  task.dispatchEvent(new Event('input', { bubbles: true }));
}

/**
 * @param {HTMLTableElement} table one whose first row holds the titles
 * @param {number} rows
 */
export function growTo(table, rows) {
  for (let number = table.rows.length; number <= Math.min(rows, MOST_ROWS); number++) {
    const last = table.rows[number - 1];
    const next = /** @type {HTMLTableRowElement} */ (last.cloneNode(true));
    next.className = '';
    next.cells[0].textContent = String(number);
    for (const input of findAll(next, 'input', HTMLInputElement)) {
      input.value = '';
      input.name = (input.name || (input.dataset.name ?? '')).replace(/ {2}\d+( {2}\d+)$/, `  ${number}$1`);
      input.ariaLabel = (input.ariaLabel ?? '').replace(/\d+$/, String(number));
      input.removeAttribute('aria-invalid');
    }
    last.after(next);
  }
}

/** @param {HTMLFormElement} form */
export function bodyOf(form) {
  return new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}
