// Buttons for the signs that keyboards lack, and for the task's own symbols.
import { element, findAll } from '../dom.js';

const MOST_SYMBOLS = 40;

/** @type {Record<string, string>} */
const HINTS = {
  ε: 'The empty word; eps does too',
  '→': '-> does too',
  '•': 'A full stop does too',
  '⇒': '=> does too',
};

/**
 * @param {HTMLElement} task
 * @param {import('./reader.js').Reader} reader
 */
export function offerSymbols(task, reader) {
  const bar = element('div', { className: 'symbols', role: 'toolbar', ariaLabel: 'Insert a symbol' });
  task.querySelector('.typed')?.append(bar);
  let field = /** @type {HTMLInputElement | HTMLTextAreaElement} */ (task.querySelector('.typed :is(input, textarea)'));
  task.addEventListener('focusin', ({ target }) => {
    const typable = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (typable && target.closest('.typed')) field = target;
  });
  // The field keeps the focus, and a phone its keyboard.
  bar.addEventListener('mousedown', (event) => event.preventDefault());
  bar.addEventListener('keydown', (event) => rove(bar, event));

  let shown = '';
  reader.listen((reading) => {
    const symbols = [...new Set([...signsFor(task, reading), ...reading.symbols.slice(0, MOST_SYMBOLS)])];
    if (symbols.join(' ') === shown) return;
    shown = symbols.join(' ');
    bar.replaceChildren(
      ...symbols.map((symbol, at) =>
        element(
          'button',
          {
            type: 'button',
            tabIndex: at ? -1 : 0,
            title: HINTS[symbol] ?? '',
            onclick: () => insert(field, spelling(symbol, task, reading)),
          },
          symbol,
        ),
      ),
    );
  });
}

/**
 * @param {HTMLElement} task
 * @param {Reading} reading
 */
function signsFor(task, { kind }) {
  if (task.dataset.shape === 'sets') return ['ε', '∅'];
  if (kind === 'ItemSets') return ['→', '•', 'ε'];
  if (kind === 'Derivation' || kind === 'Trees') return ['ε', '⇒'];
  return kind ? ['ε', '→'] : ['ε', '→', '•', '∅'];
}

/**
 * A terminal is quoted where it would be taken for punctuation.
 * @param {string} symbol
 * @param {HTMLElement} task
 * @param {Reading} reading
 */
function spelling(symbol, task, { kind }) {
  const isGrammar = task.dataset.shape === 'text' && (!kind || kind === 'Rules');
  const punctuation =
    task.dataset.shape === 'sets' ? [',', '{', '}'] : kind === 'Trees' ? ['[', ']'] : isGrammar ? ['|', '->'] : [];
  return punctuation.includes(symbol) ? `"${symbol}"` : symbol;
}

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string} symbol
 */
function insert(field, symbol) {
  field.focus();
  const start = field.selectionStart ?? field.value.length;
  const before = /[^\s[]$/.test(field.value.slice(0, start)) ? ' ' : '';
  const text = before + symbol + ('→•⇒'.includes(symbol) ? ' ' : '');
  // Only this way keeps the browser's own undo.
  if (document.execCommand('insertText', false, text)) return;
  field.setRangeText(text, start, field.selectionEnd ?? start, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/**
 * The bar is one stop for Tab, and arrows move within it.
 * @param {HTMLElement} bar
 * @param {KeyboardEvent} event
 */
function rove(bar, event) {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = findAll(bar, 'button', HTMLButtonElement);
  const next = buttons.at((buttons.findIndex((button) => button.tabIndex === 0) + step) % buttons.length);
  for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
  next?.focus();
}
