// For the pages that stand in a learning platform's frame.
document.getElementById('return')?.submit();

document.getElementById('close')?.addEventListener('click', () => {
  (window.opener ?? window.parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');
});

// A platform answers each launch once, so a second click could only fail.
document.getElementById('open')?.addEventListener('click', () => {
  document.getElementById('unopened').remove();
  document.getElementById('opened').hidden = false;
});
