// Moving and growing in a grid of inputs.
import { findAll } from '../dom.js';
import { growTo } from './fields.js';

/** @param {HTMLFormElement} form */
export function helpInGrids(form) {
  // Enter would otherwise send the form, and might cost an attempt.
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const cell = event.target.closest('td');
    const below = cell?.parentElement?.nextElementSibling;
    if (!cell || !(below instanceof HTMLTableRowElement)) return;
    const wraps = cell.closest('[data-trace]') && !cell.nextElementSibling;
    below.cells[wraps ? 1 : cell.cellIndex]?.querySelector('input')?.focus();
  });
  for (const table of findAll(form, 'table.rows', HTMLTableElement)) {
    if ('trace' in table.dataset) startRowsFromAbove(table);
    table.addEventListener('input', (event) => growTo(table, (rowOf(event.target)?.rowIndex ?? 0) + 1));
  }
}

/** @param {EventTarget | null} target */
function rowOf(target) {
  return target instanceof HTMLInputElement ? target.closest('tr') : null;
}

/** @param {Element | null | undefined} row */
function inputsOf(row) {
  return row ? findAll(row, 'input', HTMLInputElement) : [];
}

/**
 * A step changes little, so an empty row is offered the stack and the input above it. Until something
 * is typed there its inputs have no names, and it is no part of the answer.
 * @param {HTMLTableElement} table
 */
function startRowsFromAbove(table) {
  /** @param {HTMLTableRowElement} row */
  const name = (row) => {
    row.classList.remove('offered');
    for (const input of inputsOf(row)) input.name = input.dataset.name ?? '';
  };
  table.addEventListener('focusin', (event) => {
    const row = rowOf(event.target);
    const above = inputsOf(row?.previousElementSibling).slice(0, -1);
    if (!row || inputsOf(row).some((input) => input.value) || !above.some((input) => input.value)) return;
    row.classList.add('offered');
    inputsOf(row).forEach((input, column) => {
      input.dataset.name = input.name;
      input.removeAttribute('name');
      input.value = above[column]?.value ?? '';
    });
    // As Tab does in any other cell, so that typing replaces what is offered.
    /** @type {HTMLInputElement} */ (event.target).select();
  });
  table.addEventListener('input', (event) => {
    const row = rowOf(event.target);
    if (row?.matches('.offered')) name(row);
  });
  table.addEventListener('focusout', (event) => {
    const row = rowOf(event.target);
    if (!row?.matches('.offered') || rowOf(event.relatedTarget) === row) return;
    name(row);
    for (const input of inputsOf(row)) input.value = '';
  });
}
