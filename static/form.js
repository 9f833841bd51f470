// Keeps a study's form in step with its values. After each change htmx asks the server for the
// form again, and only the fields that have to change are replaced, so nothing typed is lost.
'use strict';

(() => {
  const fields = document.getElementById('fields');
  const editedSinceAsking = new Set();
  let lastChanged = '';
  const fieldsIn = root => new Map([...root.querySelectorAll('.field')].map(field => [field.dataset.name, field]));
  const defaultOf = field => field.querySelector('.default')?.value;

  function markEdited(field) {
    field.querySelector('.default')?.remove();
    editedSinceAsking.add(field.dataset.name);
  }

  function countTicks() {
    for (const count of fields.querySelectorAll('.filter output')) {
      count.value = `${count.closest('.field').querySelectorAll(':checked').length} chosen`;
    }
  }

  function isCurrent(old, fresh) {
    return editedSinceAsking.has(old.dataset.name)
      || (old.dataset.version === fresh.dataset.version && defaultOf(old) === defaultOf(fresh));
  }

  /** For when the study asks for other fields than before. */
  function replaceAll(freshFields, current) {
    const unfolded = [...fields.querySelectorAll('details[open] summary')].map(summary => summary.textContent);
    fieldsIn(freshFields).forEach((fresh, name) => {
      if (current.has(name) && isCurrent(current.get(name), fresh)) fresh.replaceWith(current.get(name));
    });
    fields.replaceChildren(...freshFields.children);
    for (const summary of fields.querySelectorAll('summary')) {
      summary.parentElement.open ||= unfolded.includes(summary.textContent);
    }
  }

  function update(page) {
    const focused = document.activeElement;
    const freshFields = page.getElementById('fields');
    const [current, fresh] = [fieldsIn(fields), fieldsIn(freshFields)];
    if ([...current.keys()].join() === [...fresh.keys()].join()) {
      fresh.forEach((field, name) => { if (!isCurrent(current.get(name), field)) current.get(name).replaceWith(field); });
    } else {
      replaceAll(freshFields, current);
    }
    fields.querySelectorAll('details:has(.error)').forEach(details => { details.open = true; });
    document.getElementById('problems').replaceChildren(...page.getElementById('problems').children);
    if (focused !== document.activeElement) refocus(focused);
    countTicks();
    fields.dispatchEvent(new Event('redrawn', { bubbles: true }));
    if (!['claims', 'citation'].includes(lastChanged)) fields.dispatchEvent(new Event('resettled', { bubbles: true }));
  }

  function refocus(old) {
    const namesakes = [...fields.querySelectorAll('input:not([type=hidden]), select, textarea')].filter(input => input.name === old.name);
    const input = old.isConnected ? old : namesakes.find(namesake => namesake.value === old.value) ?? namesakes[0];
    input?.focus({ preventScroll: true });
    if (input?.type === 'text' && old.selectionEnd > old.selectionStart) input.select();
  }

  function filter(field, words) {
    for (const label of field.querySelectorAll('.boxes label')) {
      label.hidden = !`${label.textContent} ${label.firstElementChild.value}`.toLowerCase().includes(words.toLowerCase());
    }
  }

  function editRows(field, button) {
    const rows = field.querySelector('.rows');
    const blank = rows.lastElementChild.cloneNode(true);
    blank.querySelectorAll('input, select').forEach(input => { input.value = ''; });
    if (button.dataset.row === 'remove') button.closest('.row').remove();
    if (button.dataset.row === 'add' || rows.children.length === 0) rows.append(blank);
    rows.lastElementChild.querySelector('input, select').focus();
  }

  fields.addEventListener('input', ({ target }) => {
    if (target.type === 'search') filter(target.closest('.field'), target.value);
    else markEdited(target.closest('.field'));
  });
  fields.addEventListener('keydown', event => {
    if (event.key === 'Enter' && event.target.type === 'search') event.preventDefault();
  });
  fields.addEventListener('click', ({ target }) => {
    if (!target.matches('[data-tick], [data-row]')) return;
    const field = target.closest('.field');
    if (target.dataset.row) editRows(field, target);
    if (target.dataset.row === 'add') return;
    const tick = target.dataset.tick === 'true';
    field.querySelectorAll(tick ? 'label:not([hidden]) [type=checkbox]' : '[type=checkbox]').forEach(box => { box.checked = tick; });
    markEdited(field);
    field.dispatchEvent(new Event('change', { bubbles: true }));
  });
  fields.addEventListener('htmx:configRequest', ({ detail }) => {
    detail.parameters._changed = lastChanged = detail.triggeringEvent.target.closest('.field')?.dataset.name ?? 'claims';
    editedSinceAsking.clear();
  });
  // Before htmx sends the next request in its queue, which must carry the updated fields.
  fields.addEventListener('htmx:beforeOnLoad', event => {
    const page = new DOMParser().parseFromString(event.detail.xhr.responseText, 'text/html');
    if (page.getElementById('fields')) update(page);
  });
  fields.querySelector('[aria-invalid]')?.focus();
  countTicks();
})();
