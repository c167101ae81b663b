// Parse trees: pick a nonterminal, then a rule.
import { valuesOf } from '../answer/fields.js';
import { button, h } from './controls.js';
import { isNonterminal, ruleChoice } from './rules.js';

/** @typedef {{ rules: Production[], start: string, rows: string[], trees: Tree[] }} Forest */

/**
 * A node is known by its path: the number of its tree, then of a child at each level.
 * @param {HTMLElement} task
 * @param {(row: string) => string} fieldName
 * @returns {Design<Forest>}
 */
export function treesDesign(task, fieldName) {
  let picked = '';

  /**
   * @param {Desk<Forest>} desk
   * @param {Tree} tree
   * @param {number[]} path
   * @returns {View}
   */
  function branch(desk, tree, path) {
    const key = path.join('.');
    const pick = () => {
      picked = key;
      desk.redraw('rule');
    };
    const open = !tree.children.length;
    const node = isNonterminal(desk.model.rules, tree.label)
      ? button(tree.label, pick, {
          class: open ? 'open' : undefined,
          'aria-label': open ? `${tree.label}, not expanded` : undefined,
          'aria-pressed': String(picked === key),
          'data-key': key,
        })
      : h('span', {}, tree.label);
    return h(
      'li',
      {},
      node,
      !open &&
        h(
          'ul',
          {},
          tree.children.map((child, at) => branch(desk, child, [...path, at])),
        ),
    );
  }

  /**
   * @param {Desk<Forest>} desk
   * @param {number} number
   */
  function choice(desk, number) {
    const { rules, trees } = desk.model;
    const path = picked.split('.').map(Number);
    const node = picked && path[0] === number ? nodeAt(trees, path) : undefined;
    if (!node || !isNonterminal(rules, node.label)) return undefined;
    /** @param {string[]} labels */
    const grow = (labels) => {
      const grown = structuredClone(trees);
      Object.assign(nodeAt(grown, path) ?? {}, { children: labels.map(leaf) });
      const next = leaves(grown[number], [number]).find((each) => isNonterminal(rules, each.label))?.path ?? path;
      picked = '';
      desk.edit((forest) => Object.assign(forest, { trees: grown }), next.join('.'));
    };
    const cut = node.children.length > 0 && button('Remove its children', () => grow([]));
    return ruleChoice(rules, node.label, (body) => grow(body.length ? body : ['ε']), cut);
  }

  return {
    model({ figure }) {
      const { rules, start, rows, trees } = /** @type {Trees} */ (figure);
      return { rules, start, rows, trees: rows.map((row) => trees[row] ?? leaf(start)) };
    },
    write({ rows, trees }, comments) {
      // A field that holds no tree, such as the word of an ambiguity, stays as it is.
      const values = valuesOf(task);
      rows.forEach((row, at) => {
        const text = trees[at].children.length ? [bracketed(trees[at])] : [];
        values[fieldName(row)] = [...(rows.length > 1 ? [] : comments), ...text].join('\n');
      });
      return values;
    },
    gist: ({ trees }) => trees.map(bracketed),
    view: (desk) => [
      h('p', { class: 'muted small' }, 'Pick a nonterminal, then a rule.'),
      h(
        'div',
        { class: 'pair' },
        desk.model.trees.map((tree, at) => {
          const name = desk.model.rows.length > 1 ? `Tree ${desk.model.rows[at]}` : 'The tree';
          const yielded = leaves(tree, []).filter((each) => each.label !== 'ε');
          return h(
            'div',
            { role: 'group', 'aria-label': name },
            h('div', { class: 'scroll paper', tabindex: 0 }, h('ul', { class: 'branches' }, branch(desk, tree, [at]))),
            choice(desk, at),
            h(
              'p',
              { class: 'small' },
              `${name} yields `,
              h('code', {}, yielded.map((each) => each.label).join(' ') || 'ε'),
            ),
          );
        }),
      ),
    ],
  };
}

/**
 * @param {string} label
 * @returns {Tree}
 */
function leaf(label) {
  return { label, children: [] };
}

/**
 * @param {Tree[]} trees
 * @param {number[]} path
 * @returns {Tree | undefined}
 */
function nodeAt(trees, [first, ...rest]) {
  return rest.length && trees[first] ? nodeAt(trees[first].children, rest) : trees[first];
}

/**
 * @param {Tree} tree
 * @param {number[]} path
 * @returns {{ label: string, path: number[] }[]}
 */
function leaves({ label, children }, path) {
  return children.length ? children.flatMap((child, at) => leaves(child, [...path, at])) : [{ label, path }];
}

/**
 * @param {Tree} tree
 * @returns {string}
 */
function bracketed({ label, children }) {
  const name = /[[\]]/.test(label) ? `"${label}"` : label;
  return children.length ? `[${name} ${children.map(bracketed).join(' ')}]` : name;
}
