// Pushdown automata, which are written a move to a line.
import { button, checkbox, h, select, spelt, textbox } from './controls.js';
import { bare, fitNames, graphView, machineOf, stateOf, tidy } from './graph.js';
import { stepper } from './stepper.js';

/** @param {Move} move */
const label = (move) => `${spelt(move.read)}, ${spelt(move.pop)} → ${spelt(move.push)}`;

/** @param {string} text */
const symbolsIn = (text) => text.split(/[\s,]+/).filter((symbol) => symbol && !/^(?:ε|λ|eps|epsilon)$/.test(symbol));

/**
 * @param {Pushdown} question
 * @param {string} fieldName
 * @returns {Design<Graph>}
 */
export function pushdownDesign({ letters, byEmptyStack }, fieldName) {
  const words = stepper(letters);
  /**
   * In the text, other signs part a move, and some words are ε.
   * @param {string} symbol
   */
  const isStackable = (symbol) =>
    letters.includes(symbol) ||
    (/^[\p{L}\p{N}_'$#⊥]+$/u.test(symbol) && !/^(?:[eεϵλΛЄє]|eps|epsilon|lambda|empty|null)$/.test(symbol));
  /** @param {string[]} symbols */
  const objection = (symbols) => {
    const odd = symbols.find((symbol) => !isStackable(symbol));
    return odd
      ? `“${odd}” would not be read as a stack symbol. Take a capital letter, or leave the box empty for ε.`
      : '';
  };
  const next = { read: letters[0] ?? '', pop: '', push: '' };

  /** @type {GraphKind} */
  const kind = {
    prefix: 'q',
    title: (state) => state.name,
    labels: (moves) => moves.map(label),
    misnamed: (name) => (/^[\p{L}\p{N}_]+$/u.test(name) ? '' : 'A name is letters and digits.'),
    details: (desk, state) => [
      checkbox('Start', state.start, (start) => {
        if (!start) return desk.say('Make another state the start.');
        desk.edit((graph) => {
          for (const each of graph.states) each.start = each.name === state.name;
        });
      }),
      !byEmptyStack &&
        checkbox('Accepting', state.accepting, (accepting) =>
          desk.edit((graph) => Object.assign(stateOf(graph, state.name), { accepting })),
        ),
    ],
    joining(desk, from, to) {
      /** @param {keyof typeof next} part */
      const setting = (part) => (/** @type {string} */ text) => {
        next[part] = text;
        desk.redraw();
      };
      const add = () => {
        const move = {
          from,
          to,
          read: next.read ? [next.read] : [],
          pop: symbolsIn(next.pop),
          push: symbolsIn(next.push),
        };
        const refusal = objection([...move.pop, ...move.push]);
        if (refusal) return desk.say(refusal);
        if (desk.model.moves.some((old) => bare(line(old)) === bare(line(move))))
          return desk.say('That transition is there already.');
        Object.assign(next, { pop: '', push: '' });
        desk.edit((graph) => graph.moves.push(move), 'label');
      };
      /** @type {[string, string][]} */
      const readable = letters.map((letter) => [letter, letter]);
      return [
        select('Read', [...readable, ['', 'ε']], next.read, setting('read'), 'label'),
        textbox('Pop', next.pop, { change: setting('pop'), enter: add, hint: 'ε' }),
        textbox('Push, top first', next.push, { change: setting('push'), enter: add, hint: 'ε' }),
        button('Add transition', add),
      ];
    },
    below: (desk) => [
      h(
        'div',
        { class: 'inline' },
        textbox('The stack starts with', desk.model.bottom, {
          settle(bottom) {
            const refusal = bottom && objection([bottom]);
            if (refusal) desk.say(refusal);
            else desk.edit((graph) => Object.assign(graph, { bottom }));
          },
          hint: /** @type {Pushdown | undefined} */ (desk.reading?.figure)?.bottom || 'Z',
        }),
      ),
      words.view(desk),
    ],
    reached: words.reached,
  };

  return {
    model: (reading, before) => machineOf(reading, kind, before),
    write: (graph, comments) => ({ [fieldName]: [...comments, ...lines(graph)].join('\n') }),
    gist: (graph) => lines({ ...graph, bottom: '' }),
    fit(graph) {
      const used = () => new Set([graph.bottom, ...graph.moves.flatMap((move) => [...move.pop, ...move.push])]);
      const odd = [...used()].filter((symbol) => symbol && !isStackable(symbol));
      const renamings = odd.map((symbol) => {
        const taken = used();
        const free = [...'ABCDFGHIJKLMNOPQRSTUVWXY'].find((each) => !taken.has(each)) ?? symbol;
        const renamed = (/** @type {string} */ each) => (each === symbol ? free : each);
        graph.moves = graph.moves.map((move) => ({
          ...move,
          pop: move.pop.map(renamed),
          push: move.push.map(renamed),
        }));
        graph.bottom = renamed(graph.bottom);
        return `Stack symbol ${symbol} is now ${free}.`;
      });
      return [...fitNames(graph, kind), ...renamings];
    },
    view: graphView(kind),
    tidy: (graph, places) => tidy(graph.states, places, kind),
    refusal: ({ moves }) => (moves.length ? '' : 'It holds no pushdown automaton.'),
  };
}

/** @param {Move} move */
function line({ from, read, pop, to, push }) {
  return `${from}, ${spelt(read)}, ${spelt(pop)} -> ${to}, ${spelt(push)}`;
}

/**
 * The text knows a state only by its moves.
 * @param {Graph} graph
 */
function lines({ states, moves, bottom }) {
  const finals = states
    .filter(({ name, accepting }) => accepting && moves.some((move) => move.from === name || move.to === name))
    .map(({ name }) => name);
  return moves.length
    ? [
        ...states.filter((state) => state.start).map(({ name }) => `start ${name}`),
        ...(finals.length ? [`final ${finals.sort().join(' ')}`] : []),
        ...(bottom ? [`stack ${bottom}`] : []),
        ...moves.map(line),
      ]
    : [];
}
