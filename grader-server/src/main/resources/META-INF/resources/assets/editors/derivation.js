// Derivations: pick a nonterminal of the last form, then a rule.
import { button, h, spelt } from './controls.js';
import { isNonterminal, ruleChoice } from './rules.js';

/**
 * @param {string} fieldName
 * @returns {Design<Derivation>}
 */
export function derivationDesign(fieldName) {
  let picked = -1;

  /** @param {Desk<Derivation>} desk */
  function view(desk) {
    const { rules, forms } = desk.model;
    const last = forms[forms.length - 1];
    /** @param {string[][]} next */
    const become = (next) => {
      const first = next[next.length - 1].findIndex((symbol) => isNonterminal(rules, symbol));
      picked = -1;
      desk.edit((model) => Object.assign(model, { forms: next }), first < 0 ? 'back' : `symbol ${first}`);
    };
    const symbols = last.map((symbol, at) => {
      const pick = () => {
        picked = at;
        desk.redraw('rule');
      };
      const more = { class: 'open', 'aria-pressed': String(picked === at), 'data-key': `symbol ${at}` };
      return isNonterminal(rules, symbol) ? button(symbol, pick, more) : h('span', {}, symbol);
    });
    return [
      h('p', { class: 'muted small' }, 'Pick a nonterminal, then a rule.'),
      h(
        'ol',
        { class: 'forms paper' },
        forms.map((form, at) =>
          h('li', {}, h('span', {}, at ? '⇒' : ''), form === last && form.length ? symbols : spelt(form)),
        ),
      ),
      isNonterminal(rules, last[picked]) &&
        ruleChoice(rules, last[picked], (body) =>
          become([...forms, [...last.slice(0, picked), ...body, ...last.slice(picked + 1)]]),
        ),
      forms.length > 1 &&
        h(
          'div',
          {},
          button('Remove the last step', () => become(forms.slice(0, -1)), { 'data-key': 'back' }),
        ),
    ];
  }

  return {
    model({ figure }) {
      const { start, rules, forms } = /** @type {Derivation} */ (figure);
      return { start, rules, forms: forms.length ? forms : [[start]] };
    },
    write({ forms }, comments) {
      const steps = forms.length > 1 ? forms.map((form, at) => (at ? '=> ' : '') + spelt(form)) : [];
      return { [fieldName]: [...comments, ...steps].join('\n') };
    },
    gist: ({ forms }) => forms.map((form, step) => `step ${step}: ${spelt(form)}`),
    view,
  };
}
