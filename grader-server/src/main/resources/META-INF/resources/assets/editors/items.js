// The states of an LR automaton: boxes of items, joined by transitions.
import { button, h, select } from './controls.js';
import { graphView, placed, stateOf, tidy } from './graph.js';

const BEFORE_LOOKAHEAD = ' , ';

/**
 * @param {string} fieldName
 * @returns {Design<Graph>}
 */
export function itemsDesign(fieldName) {
  /** @type {Omit<ItemSets, 'states'>} */
  let question = { items: [], symbols: [], lookaheads: [] };
  let chosen = '';
  /** @type {string[]} */
  let lookaheads = [];

  /**
   * A state has an item once for each lookahead, and shows it once with all.
   * @param {Vertex} state
   */
  function gathered(state) {
    /** @type {Map<string, string[]>} */
    const byItem = new Map();
    for (const member of state.items) {
      const lookahead = question.lookaheads.find((each) => member.endsWith(BEFORE_LOOKAHEAD + each));
      const item =
        lookahead && !question.items.includes(member)
          ? member.slice(0, -(BEFORE_LOOKAHEAD + lookahead).length)
          : member;
      byItem.set(item, [...(byItem.get(item) ?? []), member]);
    }
    return [...byItem].map(([item, members]) => {
      const ahead = members.map((member) => member.slice((item + BEFORE_LOOKAHEAD).length)).filter(Boolean);
      return { members, text: ahead.length ? item + BEFORE_LOOKAHEAD + ahead.join(' ') : item };
    });
  }

  /**
   * @param {Desk<Graph>} desk
   * @param {Vertex} state
   */
  function itemControls(desk, state) {
    const item = question.items.includes(chosen) ? chosen : question.items[0];
    /** @param {(items: string[]) => string[]} change */
    const edit = (change) =>
      desk.edit(
        (graph) => Object.assign(stateOf(graph, state.name), { items: [...new Set(change(state.items))] }),
        'item',
      );
    const add = () => {
      if (question.lookaheads.length && !lookaheads.length) return desk.say('Pick the item’s lookaheads first.');
      edit((items) => [
        ...items,
        ...(lookaheads.length ? lookaheads.map((each) => item + BEFORE_LOOKAHEAD + each) : [item]),
      ]);
    };
    /** @param {string} picked */
    const choose = (picked) => {
      chosen = picked;
      desk.redraw();
    };
    /** @param {string} symbol */
    const lookahead = (symbol) => {
      const on = lookaheads.includes(symbol);
      const toggle = () => {
        lookaheads = on ? lookaheads.filter((each) => each !== symbol) : [...lookaheads, symbol];
        desk.redraw();
      };
      return button(symbol, toggle, { 'aria-pressed': String(on) });
    };
    /** @param {{ text: string, members: string[] }} line */
    const chip = ({ text, members }) => {
      const erase = () => edit((items) => items.filter((each) => !members.includes(each)));
      return h('li', {}, text, button('×', erase, { 'aria-label': `Remove the item ${text}` }));
    };
    return h(
      'div',
      { class: 'inline items' },
      select(
        'Item',
        question.items.map((each) => [each, each]),
        item,
        choose,
        'item',
      ),
      question.lookaheads.length > 0 &&
        h(
          'div',
          { class: 'letters', role: 'group', 'aria-label': 'Lookaheads' },
          'before',
          question.lookaheads.map(lookahead),
        ),
      button('Add item', add),
      state.items.length > 0 && h('ul', { class: 'chips', 'aria-label': 'Its items' }, gathered(state).map(chip)),
    );
  }

  /** @type {GraphKind} */
  const kind = {
    prefix: '',
    title: (state) => `I${state.name}`,
    lines: (state) => gathered(state).map((line) => line.text),
    labels: (moves) => [moves.map((move) => move.read[0]).join(', ')],
    misnamed: (name) => (/^(?:0|[1-9]\d{0,3})$/.test(name) ? '' : 'A state has a number.'),
    details: itemControls,
    joining: (desk, from, to) =>
      h(
        'div',
        { class: 'letters', role: 'group', 'aria-label': 'On the symbols' },
        'on',
        question.symbols.map((symbol, at) => {
          const old = desk.model.moves.findIndex((move) => move.from === from && move.read[0] === symbol);
          const on = desk.model.moves[old]?.to === to;
          // A state has one transition on a symbol.
          const toggle = () =>
            desk.edit(({ moves }) => {
              if (old >= 0) moves.splice(old, 1);
              if (!on) moves.push({ from, to, read: [symbol], pop: [], push: [] });
            });
          return button(symbol, toggle, { 'aria-pressed': String(on), 'data-key': at ? undefined : 'label' });
        }),
      ),
  };

  /**
   * @param {Graph} graph
   * @param {Vertex} state
   */
  const movesOf = ({ moves }, { name }) =>
    moves.filter((move) => move.from === name).map((move) => `on ${move.read[0]} go to I${move.to}`);
  const view = graphView(kind);

  return {
    model({ figure, places }, before) {
      const sets = /** @type {ItemSets} */ (figure);
      question = sets;
      const moves = sets.states.flatMap(({ name, moves: targets }) =>
        Object.entries(targets).map(([symbol, to]) => ({ from: name, to, read: [symbol], pop: [], push: [] })),
      );
      const names = new Set([...sets.states.map((state) => state.name), ...moves.map((move) => move.to)]);
      const states = [...names].map((name) => {
        const items = sets.states.find((state) => state.name === name)?.items ?? [];
        return { name, items, start: false, accepting: false, token: '' };
      });
      return { states: placed(states, places, kind, before), moves, bottom: '' };
    },
    write(graph, comments) {
      const boxes = graph.states.flatMap((state) => [
        `I${state.name}:`,
        ...[...gathered(state).map((line) => line.text), ...movesOf(graph, state)].map((line) => `  ${line}`),
      ]);
      return { [fieldName]: [...comments, ...boxes].join('\n') };
    },
    gist: (graph) =>
      graph.states.flatMap((state) =>
        [...state.items, ...movesOf(graph, state)].map((fact) => `I${state.name}: ${fact}`),
      ),
    view(desk) {
      question = /** @type {ItemSets | undefined} */ (desk.reading?.figure) ?? question;
      return view(desk);
    },
    tidy: (graph, places) => tidy(graph.states, places, kind),
  };
}
