// The answer form's helpers. Everything else works without scripts.
const form = document.getElementById('answer');
if (form) {
  const draft = document.getElementById('draft');
  let field = null;

  form.addEventListener('focusin', (event) => {
    if (event.target.matches('.formal, textarea')) field = event.target;
  });

  form.addEventListener('click', (event) => {
    const symbol = event.target.dataset.insert;
    if (symbol && field) {
      field.setRangeText(symbol, field.selectionStart, field.selectionEnd, 'end');
      field.focus();
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });

  // Enter would otherwise submit, and cost an attempt. It moves down a column instead.
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.target.matches('input')) {
      event.preventDefault();
      const cell = event.target.closest('td');
      cell?.parentElement.nextElementSibling?.cells[cell.cellIndex]?.querySelector('input')?.focus();
    }
  });

  form.addEventListener('input', (event) => {
    const row = event.target.closest('.rows tr');
    if (row && !row.nextElementSibling) row.after(emptyRowAfter(row));
  });

  autosave(form, draft);
  trackChanges(form, draft);
}

// The server saves only the tasks that this tab has changed, so a stale tab erases no others.
function trackChanges(form, draft) {
  const stamps = [...form.querySelectorAll('[name$="   stamp"]')];
  const tabs = new BroadcastChannel(form.action);
  let sending = new Set();
  form.addEventListener('input', (event) => {
    const stamp = stamps.find((each) => each.parentElement.contains(event.target));
    if (stamp) stamp.value = 'changed';
    sending.delete(stamp);
  });
  draft.addEventListener('htmx:beforeRequest', () => {
    sending = new Set(stamps.filter((stamp) => stamp.value === 'changed'));
  });
  draft.addEventListener('htmx:afterRequest', (event) => {
    if (!event.detail.successful) return;
    for (const stamp of sending) {
      stamp.value = 'saved';
      stamp.parentElement.querySelector('.elsewhere')?.remove();
      tabs.postMessage(stamp.name);
    }
  });
  tabs.addEventListener('message', (event) => {
    const stamp = stamps.find((each) => each.name === event.data);
    if (!stamp || stamp.parentElement.querySelector('.elsewhere')) return;
    stamp.after(Object.assign(document.createElement('p'), {
      className: 'notice bad elsewhere',
      textContent: 'You changed this answer in another tab. Reload to see it; a change here would replace it.',
    }));
  });
}

// Saves at a pause in typing, and also for those who never pause, lose the network, or leave.
// Nothing is sent twice: at the end of an exam, a refused repeat would read as lost work.
function autosave(form, draft) {
  let typed = 0;
  let sent = 0;
  let saved = 0;
  let pause;
  const flush = () => { if (sent < typed) htmx.trigger(draft, 'save'); };
  form.addEventListener('input', () => {
    typed++;
    clearTimeout(pause);
    pause = setTimeout(flush, 700);
    draft.textContent = 'Saving…';
  });
  draft.addEventListener('htmx:beforeRequest', () => { sent = typed; });
  draft.addEventListener('htmx:afterRequest', (event) => {
    const status = event.detail.xhr.status;
    if (event.detail.successful || status === 409 || status === 413) saved = sent;
    else sent = saved;
    if (status === 409) draft.textContent = 'Not saved: your time is up, or you have no attempts left.';
    else if (status === 413) draft.textContent = 'Not saved: this is larger than a sheet may be.';
    else if (status === 401) draft.textContent = 'Not saved. Leave this tab open, and sign in as before in another.';
    else if (status === 403) draft.textContent = 'Not saved: you cannot open this course just now. Leave this tab open, and tell your instructor.';
    else if (!event.detail.successful) draft.textContent = 'Not saved. Check that you are online.';
    else if (saved < typed) draft.textContent = 'Saving…';
    draft.classList.toggle('unsaved', !event.detail.successful);
  });
  form.addEventListener('flush', flush);
  setInterval(flush, 5000);
  form.addEventListener('submit', () => { saved = sent = typed; });
  addEventListener('pagehide', () => {
    if (saved < typed) navigator.sendBeacon(draft.getAttribute('hx-post'), new URLSearchParams(new FormData(form)));
  });
}

function emptyRowAfter(row) {
  const next = row.cloneNode(true);
  const number = Number(row.cells[0].textContent) + 1;
  next.cells[0].textContent = number;
  for (const input of next.querySelectorAll('input')) {
    input.value = '';
    input.name = input.name.replace(/ {2}\d+( {2}\d+)$/, `  ${number}$1`);
    input.setAttribute('aria-label', input.getAttribute('aria-label').replace(/\d+$/, number));
  }
  return next;
}
