// The keys of the marking page, and its running score. The server works out the one that counts.
import { find, findAll } from './dom.js';

const mark = find(document, '#mark', HTMLFormElement);
const items = findAll(mark, '[name=item]', HTMLInputElement);
const none = findAll(mark, '[name=none]', HTMLInputElement).at(0);
const number = find(mark, '[name=number]', HTMLInputElement);
const points = Number(mark.dataset.points);
const fields = () => JSON.stringify([...new FormData(mark)].filter(([name]) => name !== 'anonymous'));
const opened = fields();

function showScore() {
  /** @param {number} score */
  const within = (score) => Math.min(points, Math.max(0, score));
  const ticked = items.filter((item) => item.checked);
  const sum = ticked.reduce((score, item) => score + Number(item.dataset.points), Number(mark.dataset.base));
  const score = within(sum + Number(number.value.replace(',', '.').replace('−', '-')));
  const given = ticked.length || none?.checked || number.value.trim();
  find(document, '#total', HTMLElement).textContent =
    given && !Number.isNaN(score) ? String(Number(score.toFixed(2))) : '–';
}

mark.addEventListener('input', (event) => {
  if (event.target === none && none?.checked) for (const item of items) item.checked = false;
  if (none && items.some((item) => item === event.target)) none.checked = false;
  showScore();
});

for (const way of ['previous', 'following']) {
  document.getElementById(way)?.addEventListener('click', (event) => {
    if (fields() === opened) return;
    event.preventDefault();
    mark.requestSubmit(findAll(mark, `button[value=${way}]`, HTMLButtonElement).at(0));
  });
}

// Only the names and the links are replaced, so what is ticked or typed stays.
const naming = find(document, '#naming', HTMLAnchorElement);
naming.addEventListener('click', async (event) => {
  event.preventDefault();
  const address = naming.href;
  const reply = await fetch(address).catch(() => null);
  const other = new DOMParser().parseFromString(reply?.ok ? await reply.text() : '', 'text/html');
  if (!other.getElementById('who')) return;
  for (const id of ['who', 'naming']) {
    document.getElementById(id)?.replaceChildren(...(other.getElementById(id)?.childNodes ?? []));
  }
  for (const id of ['naming', 'previous', 'following']) {
    const link = other.getElementById(id)?.getAttribute('href');
    if (link) document.getElementById(id)?.setAttribute('href', link);
  }
  find(mark, '[name=anonymous]', HTMLInputElement).value = find(
    other,
    '#mark [name=anonymous]',
    HTMLInputElement,
  ).value;
  history.replaceState(null, '', address);
});

/** @type {Record<string, string>} */
const LINKS = { arrowleft: 'previous', arrowright: 'following', n: 'naming' };
document.addEventListener('keydown', (event) => {
  if (event.altKey || event.metaKey || event.ctrlKey || event.isComposing) return;
  if (!(event.target instanceof HTMLElement)) return;
  const typing = event.target.matches('textarea, [name=number]');
  // On a Czech or French keyboard, the keys of the digits give other signs.
  const key = /^Digit\d$/.test(event.code) ? event.code.slice(-1) : event.key.toLowerCase();
  if (key === 'escape') return event.target.blur();
  if (key === 'enter') {
    if (event.shiftKey || event.target.matches('a, button, summary')) return;
    event.preventDefault();
    if (!event.repeat) mark.requestSubmit(document.getElementById('save'));
    return;
  }
  if (typing || event.repeat) return;
  if (!items.length && /^\d$/.test(key)) {
    number.value = '';
    return number.focus();
  }
  const target = document.getElementById(LINKS[key]) ?? mark.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (!(target instanceof HTMLElement)) return;
  event.preventDefault();
  if (target.matches('a, [type=checkbox]')) target.click();
  else target.focus();
});
showScore();
