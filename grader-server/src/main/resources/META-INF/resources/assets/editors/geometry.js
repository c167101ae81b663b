// Where the outlines and arrows of a graph run.

/** @typedef {Point & { width: number, height: number, round: boolean }} Outline */

export const LETTER = 8.5;
export const LINE = 18;
const ROUND = 44;
const BENDS = [0, 34, -34, 70, -70, 110, -110, 160, -160, 220];

/**
 * @param {Point} centre
 * @param {string} title
 * @param {string[]} [lines] those of a box
 * @returns {Outline}
 */
export function outline({ x, y }, title, lines) {
  const letters = Math.max(...[title, ...(lines ?? [])].map((text) => text.length));
  return lines
    ? {
        x,
        y,
        width: Math.max(64, letters * LETTER + 20),
        height: Math.max(ROUND, (lines.length + 1) * LINE + 12),
        round: false,
      }
    : { x, y, width: Math.max(ROUND, letters * LETTER + 22), height: ROUND, round: true };
}

/**
 * @param {Outline} shape
 * @param {Point} point
 * @param {number} [margin]
 */
export function holds(shape, point, margin = 0) {
  const across = Math.abs(point.x - shape.x);
  const down = Math.abs(point.y - shape.y);
  return shape.round
    ? Math.hypot(Math.max(0, across - (shape.width - ROUND) / 2), down) <= ROUND / 2 + margin
    : across <= shape.width / 2 + margin && down <= shape.height / 2 + margin;
}

/**
 * Where the line from a shape's centre to a point leaves the shape.
 * @param {Outline} shape
 * @param {Point} towards
 */
function border(shape, towards) {
  const angle = Math.atan2(towards.y - shape.y, towards.x - shape.x);
  for (let reach = ROUND / 2; ; reach++) {
    const point = { x: shape.x + reach * Math.cos(angle), y: shape.y + reach * Math.sin(angle) };
    if (!holds(shape, point)) return point;
  }
}

/**
 * @param {Point} from
 * @param {Point} over
 * @param {Point} to
 * @param {number} share
 */
function along(from, over, to, share) {
  /** @param {'x' | 'y'} axis */
  const at = (axis) => (1 - share) ** 2 * from[axis] + 2 * share * (1 - share) * over[axis] + share ** 2 * to[axis];
  return { x: at('x'), y: at('y') };
}

/**
 * @param {Point} tip
 * @param {Point} from
 */
export function head(tip, from) {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  /** @param {number} turn */
  const barb = (turn) => `${tip.x - 10 * Math.cos(angle + turn)} ${tip.y - 10 * Math.sin(angle + turn)}`;
  return `M${barb(0.4)}L${tip.x} ${tip.y}L${barb(-0.4)}z`;
}

/**
 * An arrow, bent as little as clears the other states and any arrow back, and the centre of its label.
 * @param {Outline} from
 * @param {Outline} to
 * @param {Outline[]} all
 * @param {boolean} paired
 * @param {string[]} labels
 */
export function arrow(from, to, all, paired, labels) {
  const height = labels.length * LINE;
  const width = Math.max(0, ...labels.map((label) => label.length)) * LETTER;
  if (from === to) {
    const start = border(from, { x: from.x - 9, y: from.y - from.height / 2 });
    const end = border(from, { x: from.x + 9, y: from.y - from.height / 2 });
    const over = { x: end.x + 18, y: end.y - 42 };
    const path = `M${start.x} ${start.y}C${start.x - 18} ${over.y} ${over.x} ${over.y} ${end.x} ${end.y}`;
    return { path, head: head(end, over), label: { x: from.x, y: end.y - 34 - height / 2, width, height } };
  }
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const side = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  /** @param {number} bend */
  const control = (bend) => ({ x: (from.x + to.x) / 2 + side.x * bend, y: (from.y + to.y) / 2 + side.y * bend });
  /** @param {number} margin */
  const clearing = (margin) => (/** @type {number} */ bend) =>
    Array.from({ length: 19 }, (_, step) => along(from, control(bend), to, (step + 1) / 20)).every((point) =>
      all.every((shape) => shape === from || shape === to || !holds(shape, point, margin)),
    );
  const bends = BENDS.filter((each) => !paired || each > 0);
  const bend = bends.find(clearing(from.round ? 36 : 8)) ?? bends.find(clearing(8)) ?? bends[0];
  const over = control(bend);
  const start = border(from, over);
  const end = border(to, over);
  const middle = bend ? along(start, over, end, 0.5) : along(start, start, end, Math.SQRT1_2);
  const away = (bend < 0 ? -1 : 1) * (2 + (Math.abs(side.x) * (width + 6) + Math.abs(side.y) * height) / 2);
  return {
    path: `M${start.x} ${start.y}${bend ? `Q${over.x} ${over.y} ` : 'L'}${end.x} ${end.y}`,
    head: head(end, bend ? over : start),
    label: { x: middle.x + side.x * away, y: middle.y + side.y * away, width, height },
  };
}
