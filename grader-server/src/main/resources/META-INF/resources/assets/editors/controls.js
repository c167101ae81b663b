// The controls that editors are made of. None has a name, so none is sent with the form.
import { h } from '/webjars/preact/10.27.2/dist/preact.module.js';

export { h, render } from '/webjars/preact/10.27.2/dist/preact.module.js';

/**
 * @param {string} text
 * @param {() => void} onClick
 * @param {Record<string, string | boolean | undefined>} [more]
 */
export function button(text, onClick, more = {}) {
  return h('button', { type: 'button', onClick, ...more }, text);
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function checkbox(label, checked, change) {
  const box = h('input', { type: 'checkbox', checked, onChange: () => change(!checked) });
  return h('label', { class: 'check' }, box, label);
}

/**
 * @param {string} label
 * @param {[value: string, text: string][]} options
 * @param {string} value
 * @param {(value: string) => void} change
 * @param {string} [key]
 */
export function select(label, options, value, change, key) {
  /** @param {Event} event */
  const onChange = (event) => change(/** @type {HTMLSelectElement} */ (event.target).value);
  const choices = options.map(([each, text]) => h('option', { value: each }, text));
  return h('label', {}, label, h('select', { 'aria-label': label, value, onChange, 'data-key': key }, choices));
}

/**
 * A line of text. `change` hears each key, `settle` Enter and leaving after a change.
 * @param {string} label
 * @param {string} value
 * @param {{ change?(text: string): void, enter?(): void, settle?(text: string): void, hint?: string, key?: string }} on
 */
export function textbox(label, value, { change, enter, settle, hint, key }) {
  /** @param {Event} event */
  const inputOf = (event) => /** @type {HTMLInputElement} */ (event.target);
  /** @param {Event} event */
  const onChange = (event) => {
    const input = inputOf(event);
    const text = input.value.trim();
    if (!settle || text === value) return;
    // A text that is refused gives way to the one that holds.
    input.value = value;
    settle(text);
  };
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    if (event.key !== 'Enter') return;
    onChange(event);
    enter?.();
  };
  return h(
    'label',
    {},
    label,
    h('input', {
      class: 'formal',
      placeholder: hint,
      spellcheck: false,
      autocapitalize: 'none',
      'data-key': key,
      onInput: (/** @type {Event} */ event) => change?.(inputOf(event).value),
      onChange,
      onKeyDown,
      // What is being typed must outlast a redraw.
      ref: (/** @type {HTMLInputElement | null} */ input) => {
        if (input && (input !== document.activeElement || input.dataset.shown !== value)) input.value = value;
        if (input) input.dataset.shown = value;
      },
    }),
  );
}

/** @param {string[]} symbols */
export function spelt(symbols) {
  return symbols.join(' ') || 'ε';
}
