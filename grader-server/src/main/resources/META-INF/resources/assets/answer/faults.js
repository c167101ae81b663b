// Marks the lines that cannot be read, where they were typed.
import { element, findAll } from '../dom.js';

/**
 * @param {HTMLElement} task
 * @param {import('./reader.js').Reader} reader
 */
export function markFaults(task, reader) {
  const text = task.querySelector('textarea');
  const mark = text ? inText(text) : inGrid(task);
  const told = element('span', { className: 'unseen', role: 'status' });
  task.append(told);
  reader.listen(({ diagnostics }) => {
    const lines = new Set(diagnostics.filter((found) => found.severity === 'error').map((found) => found.line));
    mark(lines);
    const news = lines.size ? `${lines.size === 1 ? 'One line' : `${lines.size} lines`} cannot be read.` : '';
    if (told.textContent !== news) told.textContent = news;
  });
}

/**
 * A text area cannot colour a line, so an unseen copy of its text lies behind it, and wraps alike.
 * @param {HTMLTextAreaElement} text
 * @returns {(lines: Set<number>) => void}
 */
function inText(text) {
  const bands = element('div', { className: 'bands formal', ariaHidden: 'true' });
  const holder = element('div', { className: 'banded' });
  const focused = document.activeElement === text;
  text.before(holder);
  holder.append(bands, text);
  if (focused) text.focus();
  const follow = () => {
    bands.scrollTop = text.scrollTop;
  };
  text.addEventListener('scroll', follow);
  return (lines) => {
    const copy = lines.size ? text.value.split('\n') : [];
    bands.replaceChildren(
      ...copy.map((line, at) => element('div', { className: lines.has(at + 1) ? 'unread' : '' }, line || ' ')),
    );
    text.ariaInvalid = String(lines.size > 0);
    follow();
  };
}

/**
 * In the sheet, a table starts with two lines of titles, and an open one loses its empty rows.
 * @param {HTMLElement} task
 * @returns {(lines: Set<number>) => void}
 */
function inGrid(task) {
  const shape = task.dataset.shape;
  return (lines) => {
    let line = shape === 'rows' || shape === 'table' ? 2 : 0;
    for (const row of findAll(task, '.inputs tr:has(input)', HTMLTableRowElement)) {
      const inputs = findAll(row, 'input', HTMLInputElement);
      const written = shape !== 'rows' || inputs.some((input) => input.name && input.value.trim());
      const unread = written && lines.has(++line);
      row.classList.toggle('unread', unread);
      for (const input of inputs) input.ariaInvalid = unread && input.value ? 'true' : null;
    }
  };
}
