// The answer form's helpers. Everything else works without scripts.
const form = document.getElementById('answer');
if (form) {
  const draft = document.getElementById('draft');
  let field = null;

  form.addEventListener('focusin', (event) => {
    if (event.target.matches('.formal')) field = event.target;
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
      cell.parentElement.nextElementSibling?.cells[cell.cellIndex]?.querySelector('input')?.focus();
    }
  });

  form.addEventListener('input', (event) => {
    draft.textContent = 'Saving…';
    const row = event.target.closest('.rows tr');
    if (row && !row.nextElementSibling) row.after(emptyRowAfter(row));
  });

  for (const failure of ['htmx:responseError', 'htmx:sendError']) {
    draft.addEventListener(failure, () => {
      draft.textContent = 'Not saved. Check that you are online and signed in.';
    });
  }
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
