// For the pages that stand in a learning platform's frame.
import { find } from './dom.js';

document.forms.namedItem('return')?.submit();

document.getElementById('close')?.addEventListener('click', () => {
  (window.opener ?? window.parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');
});

// A platform answers each launch once, so a second click could only fail.
document.getElementById('open')?.addEventListener('click', () => {
  find(document, '#unopened', HTMLElement).remove();
  find(document, '#opened', HTMLElement).hidden = false;
});
