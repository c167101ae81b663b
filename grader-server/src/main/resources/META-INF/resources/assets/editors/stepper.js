// Steps a word through the machine as the server has read it.
import { button, h, spelt, textbox } from './controls.js';
import { lettersOf, run } from './runs.js';

const LONGEST_WORD = 100;
const MOST_SHOWN = 8;

/** @typedef {Finite & Partial<Pushdown>} Machine */

/** @param {string[]} letters */
export function stepper(letters) {
  let text = '';
  /** How many letters are read; none until the word is started. @type {number | undefined} */
  let read;
  /** @type {{ machine: Machine, text: string, runs: ReturnType<typeof run> } | undefined} */
  let known;

  /** @param {Desk<Graph>} desk */
  function progress(desk) {
    const machine = /** @type {Machine | undefined} */ (desk.reading?.figure);
    const word = lettersOf(text, letters);
    if (read === undefined || !machine || !word || word.length > LONGEST_WORD) return undefined;
    if (known?.machine !== machine || known.text !== text) known = { machine, text, runs: run(machine, word) };
    return { machine, word, read, here: known.runs.after[read], whole: known.runs.whole };
  }

  /**
   * @param {Desk<Graph>} desk
   * @param {number} to
   */
  function go(desk, to) {
    const word = lettersOf(text, letters);
    if (!word) return desk.say(`A word is made of ${letters.join(' ')}.`);
    if (word.length > LONGEST_WORD) return desk.say(`A word to try has at most ${LONGEST_WORD} letters.`);
    read = Math.max(0, Math.min(word.length, to));
    desk.say('');
  }

  return {
    /** @param {Desk<Graph>} desk */
    reached: (desk) => progress(desk)?.here.map((situation) => situation.state) ?? [],

    /** @param {Desk<Graph>} desk */
    view(desk) {
      const now = progress(desk);
      /** @param {string} typed */
      const change = (typed) => {
        text = typed;
        read = undefined;
        desk.redraw();
      };
      return h(
        'div',
        { class: 'stepper' },
        h(
          'div',
          { class: 'inline' },
          textbox('Try a word', text, { change, enter: () => go(desk, Infinity), hint: 'ε' }),
          button('Back', () => go(desk, (read ?? 0) - 1)),
          button('Step', () => go(desk, (read ?? -1) + 1)),
          button('Run', () => go(desk, Infinity)),
        ),
        h('p', { class: 'progress', role: 'status' }, now && told(now)),
      );
    },
  };
}

/** @param {{ machine: Machine, word: string[], read: number, here: import('./runs.js').Situation[], whole: boolean }} now */
function told({ machine, word, read, here, whole }) {
  const accepting = here.filter(({ state, stack }) =>
    machine.byEmptyStack ? !stack.length : machine.states.some(({ name, accepting }) => accepting && name === state),
  );
  const shown = [...new Set([...accepting, ...here])]
    .slice(0, MOST_SHOWN)
    .map(({ state, stack }) => (machine.bottom ? `${state} with stack ${spelt(stack)}` : state));
  const more = here.length > MOST_SHOWN ? `, and ${here.length - MOST_SHOWN} more` : '';
  const rejected = whole
    ? 'Your machine rejects the word.'
    : 'No run accepts so far, but there are too many to try all.';
  const tokens = machine.states.filter(({ name, token }) => token && accepting.some(({ state }) => state === name));
  const as = tokens.length ? ` as ${tokens.map(({ token }) => token).join(' and ')}` : '';
  const verdict = accepting.length ? `Your machine accepts the word${as}.` : rejected;
  return [
    h('code', {}, [...word.slice(0, read), '•', ...word.slice(read)].join(' ')),
    shown.length ? ` In ${shown.join('; ')}${more}. ` : ' No run stops here. ',
    read === word.length && h('b', {}, verdict),
  ];
}
