// The article editor: embeds a part where the cursor is, and guards text that is not saved.
'use strict';

(() => {
  const form = document.getElementById('article');
  const text = document.getElementById('markdown');
  let unsaved = form.querySelector('.problem') !== null;

  form.addEventListener('click', ({ target }) => {
    if (!target.dataset.embed) return;
    const at = text.selectionEnd;
    const before = text.value.slice(0, at);
    const gap = before === '' || before.endsWith('\n\n') ? '' : '\n\n';
    text.setRangeText(`${gap}![](${target.dataset.embed})\n\n`, at, at, 'end');
    text.focus();
    text.dispatchEvent(new Event('input', { bubbles: true }));
  });
  form.addEventListener('input', () => { unsaved = true; });
  document.addEventListener('submit', () => { unsaved = false; });
  addEventListener('beforeunload', event => { if (unsaved) event.preventDefault(); });
  text.setSelectionRange(text.value.length, text.value.length);
})();
