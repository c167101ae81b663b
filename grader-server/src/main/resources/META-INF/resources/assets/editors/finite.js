// Finite automata, which are written as the rows of a transition table.
import { button, checkbox, h, spelt, textbox } from './controls.js';
import { bare, fitNames, graphView, machineOf, stateOf, tidy } from './graph.js';
import { lettersIn, withRanges } from './ranges.js';
import { stepper } from './stepper.js';

/** With more letters than this, they can also be typed as ranges. */
const FEW_LETTERS = 6;
const NAME = /^[\p{L}\p{N}_'∅]+$/u;
const SET = /^[{[][\p{L}\p{N}_', ]*[}\]]$/u;

/**
 * @param {string[]} titles those of the table: the state, the letters, and perhaps the token
 * @param {(row: number, column: number) => string} fieldName
 * @returns {Design<Graph>}
 */
export function finiteDesign(titles, fieldName) {
  const hasTokens = titles.at(-1) === 'token';
  const letters = titles.slice(1, hasTokens ? -1 : undefined);
  const nondeterministic = letters.includes('ε');
  const words = stepper(letters.filter((letter) => letter !== 'ε'));

  /** @type {GraphKind} */
  const kind = {
    prefix: 'q',
    title: (state) => state.name,
    labels: (moves) => [withRanges(moves.map((move) => spelt(move.read)))],
    misnamed(name) {
      // A cell with several targets could not tell sets apart.
      if (nondeterministic) return NAME.test(name) ? '' : 'A name is letters and digits.';
      return NAME.test(name) || SET.test(name) ? '' : 'A name is letters and digits, or a set such as {A, B}.';
    },
    details(desk, state) {
      /** @param {(state: Vertex, graph: Graph) => void} change */
      const edit = (change) => desk.edit((graph) => change(stateOf(graph, state.name), graph));
      /** @param {boolean} start */
      const setStart = (start) => {
        if (!start && desk.model.states.filter((each) => each.start).length < 2)
          return desk.say('Make another state the start.');
        edit((own, graph) => {
          if (start && !nondeterministic) for (const each of graph.states) each.start = false;
          own.start = start;
        });
      };
      return [
        checkbox('Start', state.start, setStart),
        checkbox('Accepting', state.accepting, (accepting) =>
          edit((own) => Object.assign(own, { accepting, token: '' })),
        ),
        hasTokens &&
          textbox('Token', state.token, {
            settle: (token) => edit((own) => Object.assign(own, { token, accepting: own.accepting || !!token })),
          }),
      ];
    },
    joining(desk, from, to) {
      /** @param {Move} move */
      const joins = (move) => move.from === from && move.to === to;
      const on = desk.model.moves.filter(joins).map((move) => spelt(move.read));
      /** @param {string[]} read */
      const set = (read) =>
        desk.edit((graph) => {
          const moves = read.map((letter) => ({ from, to, read: letter === 'ε' ? [] : [letter], pop: [], push: [] }));
          graph.moves = [...graph.moves.filter((move) => !joins(move)), ...moves];
        });
      /** @param {string} text */
      const settle = (text) => {
        const read = lettersIn(text, letters);
        if (read) set(read);
        else desk.say(`The letters are ${withRanges(letters)}.`);
      };
      const toggles = letters.map((letter, column) =>
        button(letter, () => set(on.includes(letter) ? on.filter((each) => each !== letter) : [...on, letter]), {
          'aria-pressed': String(on.includes(letter)),
          'data-key': column ? undefined : 'label',
        }),
      );
      return [
        letters.length > FEW_LETTERS && textbox('Letters or ranges', withRanges(on), { settle, hint: 'a-z, _' }),
        h('div', { class: 'letters', role: 'group', 'aria-label': 'On the letters' }, 'on', toggles),
      ];
    },
    below: words.view,
    reached(desk) {
      const reached = words.reached(desk).map(bare);
      return desk.model.states.map((state) => state.name).filter((name) => reached.includes(bare(name)));
    },
  };

  /** @param {Graph} graph */
  function write({ states, moves }) {
    /** @type {Values} */
    const values = {};
    states.forEach((state, row) => {
      const own = moves.filter((move) => move.from === state.name);
      /** @param {string} letter */
      const targets = (letter) =>
        states
          .map(({ name }) => name)
          .filter((name) => own.some((move) => move.to === name && spelt(move.read) === letter));
      const cells = [
        (state.start ? '-> ' : '') + (state.accepting ? '* ' : '') + state.name,
        ...letters.map((letter) => targets(letter).join(', ')),
        hasTokens ? state.token : '',
      ];
      cells.forEach((cell, column) => {
        if (cell) values[fieldName(row + 1, column)] = cell;
      });
    });
    return values;
  }

  return {
    model: (reading, before) => machineOf(reading, kind, before),
    write,
    gist: ({ states, moves }) => [
      ...states.map(
        ({ name, start, accepting, token }) => `${start ? '-> ' : ''}${accepting ? '* ' : ''}${name} ${token}`,
      ),
      ...moves.map(({ from, read, to }) => `${from} on ${JSON.stringify(spelt(read))} to ${to}`),
    ],
    fit: (graph) => fitNames(graph, kind),
    view: graphView(kind),
    tidy: (graph, places) => tidy(graph.states, places, kind),
    refusal({ states, moves }) {
      const foreign = moves.map((move) => spelt(move.read)).find((letter) => !letters.includes(letter));
      if (foreign) return `It has a transition on “${foreign}”, and this task has only ${withRanges(letters)}.`;
      return states.length ? '' : 'It holds no finite automaton.';
    },
  };
}
