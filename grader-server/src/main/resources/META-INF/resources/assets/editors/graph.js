// The editor of any automaton: a canvas, and the controls of the state that is picked on it.
import { MOST_ROWS } from '../answer/fields.js';
import { Canvas } from './canvas.js';
import { button, h, select, textbox } from './controls.js';
import { holds, outline } from './geometry.js';

const CORNER = { x: 70, y: 90 };

/**
 * States keep the places that they had. If none had any, the server's layout gives them.
 * @param {Omit<Vertex, 'x' | 'y'>[]} states
 * @param {Record<string, Point>} places
 * @param {GraphKind} kind
 * @param {Graph} [before]
 */
export function placed(states, places, kind, before) {
  const known = states.map((state) => before?.states.find((old) => bare(old.name) === bare(state.name)));
  const all = states.map((state, at) => ({ ...state, x: known[at]?.x ?? 0, y: known[at]?.y ?? 0 }));
  if (!known.every(Boolean)) tidy(all, places, kind);
  return all;
}

/**
 * @param {Reading} reading that of a finite or a pushdown automaton
 * @param {GraphKind} kind
 * @param {Graph} [before]
 * @returns {Graph}
 */
export function machineOf({ figure, places }, kind, before) {
  const { states, moves, bottom = '' } = /** @type {Finite & Partial<Pushdown>} */ (figure);
  const unplaced = states.map((state) => ({ ...state, items: [] }));
  return { states: placed(unplaced, places, kind, before), moves, bottom };
}

/**
 * A name as the text is read, where `q_1`, `q₁` and `q 1` are all `q1`.
 * @param {string} name
 */
export function bare(name) {
  return name.normalize('NFKC').replaceAll(/[\s_]/g, '');
}

/**
 * @param {Graph} graph
 * @param {string} old
 * @param {string} name
 */
function renameIn(graph, old, name) {
  /** @param {string} each */
  const renamed = (each) => (each === old ? name : each);
  stateOf(graph, old).name = name;
  graph.moves = graph.moves.map((move) => ({ ...move, from: renamed(move.from), to: renamed(move.to) }));
}

/**
 * @param {Vertex[]} states
 * @param {GraphKind} kind
 */
function freeName(states, kind) {
  let number = 0;
  while (states.some((state) => bare(state.name) === kind.prefix + number)) number++;
  return kind.prefix + number;
}

/**
 * Renames the states of a file that the text could not tell apart, or not name. Says which.
 * @param {Graph} graph
 * @param {GraphKind} kind
 */
export function fitNames(graph, kind) {
  return graph.states.flatMap(({ name }, at) => {
    const taken = (/** @type {string} */ own) =>
      graph.states.some((other, place) => place !== at && bare(other.name) === bare(own));
    const spellings = [name, bare(name), ...(name.includes(',') ? [`{${name}}`] : [])];
    const fitting = spellings.find((own) => !kind.misnamed(own) && !taken(own)) ?? freeName(graph.states, kind);
    renameIn(graph, name, fitting);
    return fitting === name ? [] : [`State ${name} is now ${fitting}.`];
  });
}

/**
 * @param {Vertex[]} states
 * @param {Record<string, Point>} places
 * @param {GraphKind} kind
 */
export function tidy(states, places, kind) {
  const byName = new Map(Object.entries(places).map(([name, place]) => [bare(name), place]));
  /** @param {Vertex} state */
  const placeOf = (state) => byName.get(bare(state.name)) ?? byName.get(kind.title(state));
  const done = states.filter(placeOf);
  for (const state of done) {
    const { x, y } = placeOf(state) ?? CORNER;
    // Arrows that are bent need more room than those that the server routes.
    Object.assign(state, {
      x: Math.round(30 + x * (kind.lines ? 1.05 : 1.3)),
      y: Math.round(30 + y * (kind.lines ? 1.1 : 1.3)),
    });
  }
  for (const state of states.filter((each) => !placeOf(each))) {
    done.push(Object.assign(state, freePlace(done, kind)));
  }
}

/**
 * @param {Vertex[]} states
 * @param {GraphKind} kind
 */
function freePlace(states, kind) {
  const [across, down] = kind.lines ? [240, 170] : [140, 120];
  const columns = Math.max(2, Math.floor(Math.min(innerWidth - 60, 840) / across));
  const shapes = states.map((state) => outline(state, kind.title(state), kind.lines?.(state)));
  for (let at = 0; ; at++) {
    const place = {
      x: CORNER.x + (kind.lines ? 50 : 0) + (at % columns) * across,
      y: CORNER.y + Math.floor(at / columns) * down,
    };
    if (!shapes.some((shape) => holds(shape, place, 60))) return place;
  }
}

/**
 * @param {Graph} graph
 * @param {string} name
 */
export function stateOf(graph, name) {
  return /** @type {Vertex} */ (graph.states.find((state) => state.name === name));
}

/**
 * @param {GraphKind} kind
 * @returns {(desk: Desk<Graph>) => View}
 */
export function graphView(kind) {
  const canvas = new Canvas();
  /** @type {string | undefined} */
  let selected;
  /** @type {string | undefined} */
  let target;

  /**
   * @param {Desk<Graph>} desk
   * @param {Point} [at]
   */
  function add(desk, at) {
    const { states } = desk.model;
    if (states.length >= MOST_ROWS) return desk.say(`An answer has at most ${MOST_ROWS} states.`);
    const name = freeName(states, kind);
    const { x, y } = at ?? freePlace(states, kind);
    selected = target = name;
    const start = !kind.lines && !states.length;
    desk.edit((graph) => graph.states.push({ name, x, y, start, accepting: false, token: '', items: [] }));
  }

  /**
   * @param {Desk<Graph>} desk
   * @param {string} name
   */
  function remove(desk, name) {
    desk.edit((graph) => {
      graph.states = graph.states.filter((state) => state.name !== name);
      graph.moves = graph.moves.filter((move) => move.from !== name && move.to !== name);
      // The text would be read so anyway.
      if (!kind.lines && graph.states.length && !graph.states.some((state) => state.start))
        graph.states[0].start = true;
    }, 'add');
  }

  /**
   * @param {Desk<Graph>} desk
   * @param {string} old
   * @param {string} name
   */
  function rename(desk, old, name) {
    const taken = desk.model.states.some((state) => state.name !== old && bare(state.name) === bare(name));
    const refusal = taken ? `There is a state ${name} already.` : kind.misnamed(name);
    if (refusal) return desk.say(refusal);
    selected = name;
    if (target === old) target = name;
    desk.edit((graph) => renameIn(graph, old, name));
  }

  /**
   * @param {Desk<Graph>} desk
   * @param {Vertex} state
   */
  function inspector(desk, state) {
    const { states, moves } = desk.model;
    const to = states.find((each) => each.name === target)?.name ?? state.name;
    /** @param {string} name */
    const aim = (name) => {
      target = name;
      desk.redraw();
    };
    const own = moves.filter((move) => move.from === state.name);
    /** @param {Move[]} some */
    const chip = (some) => {
      const text = `${kind.labels(some)} to ${kind.title(stateOf(desk.model, some[0].to))}`;
      const erase = () =>
        desk.edit((graph) => Object.assign(graph, { moves: moves.filter((move) => !some.includes(move)) }), 'target');
      return h('li', {}, text, button('×', erase, { 'aria-label': `Remove the transition on ${text}` }));
    };
    // One for each line of an arrow's label.
    const chips = states.flatMap(({ name }) => {
      const some = own.filter((move) => move.to === name);
      return some.length && kind.labels(some).length === 1 ? [chip(some)] : some.map((move) => chip([move]));
    });
    return h(
      'div',
      { class: 'inspector', role: 'group', 'aria-label': `Selected: ${kind.title(state)}` },
      h(
        'div',
        { class: 'inline' },
        textbox(kind.prefix ? 'Name' : 'Number', state.name, {
          settle: (name) => rename(desk, state.name, name),
          key: 'name',
        }),
        kind.details(desk, state),
        button('Remove state', () => remove(desk, state.name)),
      ),
      h(
        'div',
        { class: 'inline' },
        select(
          'Transition to',
          states.map((each) => [each.name, kind.title(each)]),
          to,
          aim,
          'target',
        ),
        kind.joining(desk, state.name, to),
      ),
      own.length > 0 && h('ul', { class: 'chips', 'aria-label': 'Its transitions' }, chips),
    );
  }

  return (desk) => {
    const state = desk.model.states.find((each) => each.name === selected);
    /**
     * @param {string | undefined} name
     * @param {string} [focus]
     */
    const pick = (name, focus) => {
      selected = name;
      desk.redraw(focus);
    };
    return [
      h(
        'div',
        { class: 'buttons' },
        button('Add state', () => add(desk), { 'data-key': 'add' }),
        h('span', { class: 'muted small' }, 'Pick a state, then drag its arrow to another or use the controls below.'),
      ),
      canvas.view({
        graph: desk.model,
        kind,
        selected: state?.name,
        reached: kind.reached?.(desk) ?? [],
        select: pick,
        move: (name, to) => {
          selected = name;
          desk.edit((graph) => Object.assign(stateOf(graph, name), to));
        },
        join: (from, to) => {
          target = to;
          pick(from, 'label');
        },
        add: (at) => add(desk, at),
        remove: (name) => remove(desk, name),
        redraw: desk.redraw,
      }),
      state && inspector(desk, state),
      kind.below?.(desk),
    ];
  };
}
