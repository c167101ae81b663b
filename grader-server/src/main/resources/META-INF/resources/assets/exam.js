// An exam's countdown. The server keeps the time; this shows it, and saves at once near the end.
import { FROM_A_SCRIPT, find } from './dom.js';

const LAST_SECONDS = 15;
const countdown = find(document, '#countdown', HTMLElement);
const examPage = countdown.dataset.exam ?? '';
const answer = document.getElementById('answer');
let end = Date.now() + 1000 * Number(countdown.dataset.seconds);
let asked = Date.now();
let over = false;

// Extra time may have been granted, and the computer may have slept or had its clock set.
async function ask() {
  const sent = Date.now();
  asked = sent;
  const reply = await fetch(`${examPage}/clock`, { headers: FROM_A_SCRIPT }).catch(() => null);
  if (!reply?.ok) return;
  /** @type {{ phase: string, secondsLeft?: number, ends?: string }} */
  const exam = await reply.json();
  const wasOver = over;
  over = exam.phase !== 'running';
  if (over) {
    end = sent;
    // What came too late stays on the screen, where staff can see it and more time can save it.
    if (!answer?.querySelector('#draft.unsaved')) location.assign(examPage);
  } else {
    end = exam.secondsLeft === undefined ? Infinity : sent + 1000 * exam.secondsLeft;
    countdown.hidden = end === Infinity;
    if (exam.ends && exam.ends.slice(11, 19) !== countdown.textContent.slice(-8)) {
      find(countdown, 'span', HTMLElement).textContent = `now ends at ${exam.ends.slice(11, 19)}`;
    }
    if (wasOver) answer?.dispatchEvent(new Event('input'));
  }
}

function tick() {
  const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
  /** @param {number} number */
  const two = (number) => String(Math.floor(number)).padStart(2, '0');
  const hours = left < 3600 ? '' : `${Math.floor(left / 3600)}:`;
  find(countdown, 'b', HTMLElement).textContent = left
    ? `${hours}${two((left / 60) % 60)}:${two(left % 60)} left`
    : 'Time is up';
  countdown.classList.toggle('soon', left <= 300);
  if (Math.abs(Date.now() - asked) > (left ? 30000 : over ? 10000 : 2000)) ask();
  return left;
}

function flush() {
  if (tick() <= LAST_SECONDS) answer?.dispatchEvent(new Event('flush'));
}

answer?.addEventListener('input', () => setTimeout(flush));
document.addEventListener('visibilitychange', () => {
  if (!document.hidden) ask();
});
// A save that the server refuses may mean that the time is up.
answer?.addEventListener('refused', ask);
setInterval(flush, 500);
tick();
