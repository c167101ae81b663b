// Picks a file and gives its text.
import { button, h } from './controls.js';

/**
 * @param {(text: string) => void} open
 * @param {boolean} disabled
 */
export function fileOpener(open, disabled) {
  /** @type {{ current: HTMLInputElement | null }} */
  const picker = { current: null };
  /** @param {Event} event */
  const onChange = async (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    const bytes = await input.files?.[0]?.arrayBuffer();
    input.value = '';
    if (bytes) open(decoded(new Uint8Array(bytes)));
  };
  return [
    button('Open a JFLAP file', () => picker.current?.click(), { disabled }),
    h('input', { type: 'file', hidden: true, onChange, ref: picker }),
  ];
}

/** @param {Uint8Array} bytes */
function decoded(bytes) {
  const marked = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
