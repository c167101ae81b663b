// The answer form's helpers. The form works without them.
import { find, findAll } from '../dom.js';
import { markFaults } from './faults.js';
import { helpInGrids } from './grid.js';
import { Reader } from './reader.js';
import { saveDrafts } from './saving.js';
import { offerSymbols } from './symbols.js';
import { keepUnsaved } from './unsaved.js';

const form = find(document, '#answer', HTMLFormElement);
const tasks = findAll(form, '.task', HTMLElement);
const readers = new Map(
  tasks.filter((task) => task.querySelector('.reading')).map((task) => [task, new Reader(form, task)]),
);

helpInGrids(form);
if (form.dataset.draft) saveDrafts(form, tasks, form.dataset.draft);
keepUnsaved(form, tasks);
for (const [task, reader] of readers) {
  markFaults(task, reader);
  offerSymbols(task, reader);
}

// Saving does not wait for the editors, nor fail with them.
const { offerEditor } = await import('../editors/offer.js');
for (const [task, reader] of readers) offerEditor(task, reader);
