// The answer form's helpers. The form works without them.
import { find, findAll } from '../dom.js';
import { offerEditor } from '../editors/offer.js';
import { markFaults } from './faults.js';
import { helpInGrids } from './grid.js';
import { Reader } from './reader.js';
import { saveDrafts } from './saving.js';
import { offerSymbols } from './symbols.js';
import { keepUnsaved } from './unsaved.js';

const form = find(document, '#answer', HTMLFormElement);
const tasks = findAll(form, '.task', HTMLElement);

helpInGrids(form);
if (form.dataset.draft) saveDrafts(form, tasks, form.dataset.draft);
for (const task of tasks.filter((each) => each.querySelector('.reading'))) {
  const reader = new Reader(form, task);
  markFaults(task, reader);
  offerSymbols(task, reader);
  offerEditor(task, reader);
}
keepUnsaved(form, tasks);
