// The choice of a rule, once a nonterminal is picked.
import { button, h, spelt } from './controls.js';

/**
 * @param {Production[]} rules
 * @param {string} head
 * @param {(body: string[]) => void} apply
 * @param {View} [more]
 */
export function ruleChoice(rules, head, apply, more) {
  return h(
    'div',
    { class: 'buttons rules', role: 'group', 'aria-label': `Rules of ${head}` },
    rules
      .filter((rule) => rule.head === head)
      .map(({ body }, at) =>
        button(`${head} → ${spelt(body)}`, () => apply(body), { 'data-key': at ? undefined : 'rule' }),
      ),
    more,
  );
}

/**
 * @param {Production[]} rules
 * @param {string} symbol
 */
export function isNonterminal(rules, symbol) {
  return rules.some((rule) => rule.head === symbol);
}
