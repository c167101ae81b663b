// A graph on which states are picked, dragged and joined, by pointer or by keys.
import { h } from './controls.js';
import { arrow, head, holds, LINE, outline } from './geometry.js';

/**
 * @typedef {object} Scene
 * @property {Graph} graph
 * @property {GraphKind} kind
 * @property {string | undefined} selected
 * @property {string[]} reached
 * @property {(name: string | undefined, focus?: string) => void} select
 * @property {(name: string, to: Point) => void} move
 * @property {(from: string, to: string) => void} join
 * @property {(at: Point) => void} add
 * @property {(name: string) => void} remove
 * @property {() => void} redraw
 */

/** @typedef {import('./geometry.js').Outline} Outline */

const MARGIN = 40;
const NUDGE = 20;
const JITTER = 5;

export class Canvas {
  /** @type {{ name: string, joining: boolean, from: Point, at: Point, moved: boolean } | undefined} */
  #drag;
  /** The top left corner, which stays put during a drag. */
  #origin = { x: 0, y: 0 };

  /** @param {Scene} scene */
  view(scene) {
    const shapes = new Map(
      scene.graph.states.map((state) => [
        state.name,
        outline(this.#placeOf(state), scene.kind.title(state), scene.kind.lines?.(state)),
      ]),
    );
    const arrows = arrowsOf(scene, shapes);
    const boxes = [...shapes.values(), ...arrows.map((each) => each.label)];
    /** @param {1 | -1} side */
    const edges = (side) => ({
      x: boxes.map((box) => box.x + side * (box.width / 2 + MARGIN)),
      y: boxes.map((box) => box.y + side * (box.height / 2 + MARGIN / 2)),
    });
    if (!this.#drag) this.#origin = { x: Math.min(0, ...edges(-1).x), y: Math.min(0, ...edges(-1).y) };
    const chosen = shapes.get(scene.selected ?? '');
    const drag = this.#drag;
    return h(
      'div',
      { class: 'scroll paper' },
      h(
        'svg',
        {
          width: Math.max(0, ...edges(1).x) - this.#origin.x,
          height: Math.max(260, ...edges(1).y) - this.#origin.y,
          role: 'group',
          'aria-label': 'The drawing',
          onDblClick: (/** @type {MouseEvent} */ event) =>
            event.target === event.currentTarget && scene.add(this.#pointOf(event)),
          onClick: (/** @type {MouseEvent} */ event) => event.target === event.currentTarget && scene.select(undefined),
          onPointerMove: (/** @type {PointerEvent} */ event) => this.#dragTo(event, scene),
          // Browsers ignore touch-action inside an SVG, and would scroll in place of the drag.
          ontouchmove: (/** @type {TouchEvent} */ event) => this.#drag && event.preventDefault(),
          onPointerUp: () => this.#drop(scene, shapes),
          onPointerCancel: () => {
            this.#drag = undefined;
            scene.redraw();
          },
        },
        h(
          'g',
          { transform: `translate(${-this.#origin.x} ${-this.#origin.y})` },
          arrows.map((each) => arrowView(each, scene)),
          scene.graph.states.map((state) =>
            this.#stateView(state, /** @type {Outline} */ (shapes.get(state.name)), scene),
          ),
          chosen &&
            drag?.joining &&
            h('path', { class: 'rubber', d: `M${chosen.x} ${chosen.y}L${drag.at.x} ${drag.at.y}` }),
          chosen && this.#handleView(chosen, scene.selected ?? ''),
        ),
      ),
    );
  }

  /** @param {Vertex} state */
  #placeOf(state) {
    const drag = this.#drag;
    return drag?.moved && !drag.joining && drag.name === state.name
      ? { x: Math.round(state.x + drag.at.x - drag.from.x), y: Math.round(state.y + drag.at.y - drag.from.y) }
      : { x: state.x, y: state.y };
  }

  /** @param {MouseEvent} event */
  #pointOf(event) {
    const frame = /** @type {Element} */ (event.target).closest('svg')?.getBoundingClientRect() ?? { x: 0, y: 0 };
    return { x: event.clientX - frame.x + this.#origin.x, y: event.clientY - frame.y + this.#origin.y };
  }

  /**
   * @param {PointerEvent} event
   * @param {string} name
   * @param {boolean} joining
   */
  #grab(event, name, joining) {
    if (event.button) return;
    /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    const from = this.#pointOf(event);
    this.#drag = { name, joining, from, at: from, moved: false };
  }

  /**
   * @param {PointerEvent} event
   * @param {Scene} scene
   */
  #dragTo(event, scene) {
    const drag = this.#drag;
    if (!drag) return;
    drag.at = this.#pointOf(event);
    drag.moved ||= Math.hypot(drag.at.x - drag.from.x, drag.at.y - drag.from.y) > JITTER;
    scene.redraw();
  }

  /**
   * @param {Scene} scene
   * @param {Map<string, Outline>} shapes
   */
  #drop(scene, shapes) {
    const drag = this.#drag;
    const state = scene.graph.states.find((each) => each.name === drag?.name);
    if (!drag || !state) return;
    const place = this.#placeOf(state);
    const target = [...shapes].find(([, shape]) => holds(shape, drag.at, 6))?.[0];
    this.#drag = undefined;
    if (drag.joining && (target || !drag.moved)) scene.join(drag.name, drag.moved && target ? target : drag.name);
    else if (drag.moved && !drag.joining) scene.move(drag.name, place);
    else scene.select(drag.name);
  }

  /**
   * @param {Vertex} state
   * @param {Outline} shape
   * @param {Scene} scene
   */
  #stateView(state, shape, scene) {
    const title = scene.kind.title(state);
    const lines = scene.kind.lines?.(state);
    const left = shape.x - shape.width / 2;
    const top = shape.y - shape.height / 2;
    /** @param {number} inset */
    const border = (inset) =>
      h('rect', {
        x: left + inset,
        y: top + inset,
        width: shape.width - 2 * inset,
        height: shape.height - 2 * inset,
        rx: shape.round ? shape.height / 2 - inset : 6,
      });
    const tip = { x: left, y: shape.y };
    const traits = [state.start && 'start', state.accepting && 'accepting'].filter(Boolean);
    return h(
      'g',
      {
        key: state.name,
        class: scene.reached.includes(state.name) ? 'state reached' : 'state',
        role: 'button',
        tabindex: 0,
        'aria-label': [`State ${title}`, ...traits].join(', '),
        'aria-pressed': scene.selected === state.name,
        'data-key': `state ${state.name}`,
        onPointerDown: (/** @type {PointerEvent} */ event) => this.#grab(event, state.name, false),
        // A screen reader clicks without a pointer.
        onClick: (/** @type {MouseEvent} */ event) => event.detail || scene.select(state.name),
        onKeyDown: (/** @type {KeyboardEvent} */ event) => obey(event, state, scene),
      },
      state.start && h('path', { d: `M${left - 28} ${shape.y}H${left}${head(tip, { x: left - 28, y: shape.y })}` }),
      border(0),
      state.accepting && border(4),
      lines
        ? [title, ...lines].map((line, at) =>
            h('text', { class: at ? 'line' : 'line title', x: left + 10, y: top + (at + 1) * LINE }, line),
          )
        : h('text', { x: shape.x, y: shape.y + 5 }, title),
    );
  }

  /**
   * @param {Outline} shape
   * @param {string} name
   */
  #handleView(shape, name) {
    const x = shape.x + shape.width / 2 + 6;
    const y = shape.y + shape.height / 2 + 2;
    return h(
      'g',
      {
        class: 'handle',
        'aria-hidden': true,
        onPointerDown: (/** @type {PointerEvent} */ event) => this.#grab(event, name, true),
      },
      h('circle', { cx: x, cy: y, r: 13 }),
      h('path', { d: `M${x - 6} ${y}h12m-5 -5l5 5l-5 5` }),
    );
  }
}

/**
 * @param {KeyboardEvent} event
 * @param {Vertex} state
 * @param {Scene} scene
 */
function obey(event, state, scene) {
  const [x, y] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [0, 0];
  if (x || y) scene.move(state.name, { x: state.x + x * NUDGE, y: state.y + y * NUDGE });
  else if (event.key === 'Enter' || event.key === ' ') scene.select(state.name, 'name');
  else if (event.key === 'Delete' || event.key === 'Backspace') scene.remove(state.name);
  else return;
  event.preventDefault();
}

/**
 * One arrow for all the moves from one state to another.
 * @param {Scene} scene
 * @param {Map<string, Outline>} shapes
 */
function arrowsOf({ graph, kind }, shapes) {
  /** @type {Map<string, Move[]>} */
  const bundles = new Map();
  for (const move of graph.moves) {
    const ends = JSON.stringify([move.from, move.to]);
    bundles.set(ends, [...(bundles.get(ends) ?? []), move]);
  }
  const all = [...shapes.values()];
  return [...bundles.values()].flatMap((moves) => {
    const [{ from, to }] = moves;
    const [start, end] = [shapes.get(from), shapes.get(to)];
    const labels = kind.labels(moves);
    const paired = bundles.has(JSON.stringify([to, from]));
    return start && end ? [{ from, to, labels, ...arrow(start, end, all, paired, labels) }] : [];
  });
}

/**
 * @param {ReturnType<typeof arrowsOf>[number]} drawn
 * @param {Scene} scene
 */
function arrowView({ from, to, labels, path, head: tip, label }, scene) {
  return h(
    'g',
    {
      class: from === scene.selected ? 'arrow own' : 'arrow',
      'aria-hidden': true,
      onClick: () => scene.join(from, to),
    },
    h('path', { class: 'reach', d: path }),
    h('path', { d: path }),
    h('path', { class: 'tip', d: tip }),
    labels.map((text, at) => h('text', { x: label.x, y: label.y - label.height / 2 + at * LINE + 13 }, text)),
  );
}
