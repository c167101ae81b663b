// Finite automata, which are written as the rows of a transition table.
import { button, checkbox, h, spelt, textbox } from './controls.js';
import { bare, graphView, machineOf, stateOf, tidy } from './graph.js';
import { stepper } from './stepper.js';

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
    labels: (moves) => [moves.map((move) => spelt(move.read)).join(', ')],
    misnamed: (name) =>
      /^(?:[\p{L}\p{N}_'∅]+|[{[][\p{L}\p{N}_', ]*[}\]])$/u.test(name)
        ? ''
        : 'A name is letters and digits, or a set such as {A, B}.',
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
    joining: (desk, from, to) =>
      h(
        'div',
        { class: 'letters', role: 'group', 'aria-label': 'On the letters' },
        'on',
        letters.map((letter, column) => {
          const at = desk.model.moves.findIndex(
            (move) => move.from === from && move.to === to && spelt(move.read) === letter,
          );
          const move = { from, to, read: letter === 'ε' ? [] : [letter], pop: [], push: [] };
          const toggle = () => desk.edit(({ moves }) => (at < 0 ? moves.push(move) : moves.splice(at, 1)));
          return button(letter, toggle, { 'aria-pressed': String(at >= 0), 'data-key': column ? undefined : 'label' });
        }),
      ),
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
    gist: (graph) => bare(JSON.stringify(write(graph))),
    view: graphView(kind),
    tidy: (graph, places) => tidy(graph.states, places, kind),
    refusal({ states, moves }) {
      const foreign = moves.map((move) => spelt(move.read)).find((letter) => !letters.includes(letter));
      if (foreign) return `It has a transition on ${foreign}, and this task has only ${letters.join(' ')}.`;
      return states.length ? '' : 'It holds no finite automaton.';
    },
  };
}
