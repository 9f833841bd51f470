// Lets a claim pick its cell from lists, which a quick run of the form supplies. The lists write
// to the claim's inputs, which are what the form sends and can still be typed in.
'use strict';

(() => {
  const form = document.getElementById('study');
  const claims = () => form.querySelector('[data-name=claims]');
  const inputsOf = row => ['table', 'row', 'column'].map(key => row.querySelector(`[name="claims.${key}"]`));
  let tables = [];
  let listedFor = null;

  function list(name, options, chosen, data) {
    const select = Object.assign(document.createElement('select'), { ariaLabel: name });
    select.append(new Option(`${name}…`, ''), ...options.map(option => new Option(option.name, option.id, false, option.id === chosen)));
    Object.assign(select.dataset, data);
    return select;
  }

  function offer(row) {
    const focused = row.querySelector('.picker [data-part=table]:focus');
    row.querySelector('.picker')?.remove();
    if (tables.length === 0) return;
    const [table, keys, column] = inputsOf(row);
    const chosen = tables.find(one => one.id === table.value);
    const given = new Map(keys.value.split(/,\s*(?=[^,=]+=)/).map(pair => pair.split(/=(.*)/, 2)));
    const picker = Object.assign(row.insertBefore(document.createElement('div'), row.firstChild), { className: 'picker' });
    picker.append(list('Pick the cell from', tables, table.value, { part: 'table' }));
    if (focused) picker.firstChild.focus();
    if (!chosen) return;
    picker.append(
      ...chosen.labels.map(label => list(label.name, label.values, given.get(label.id), { label: label.id })),
      list('Value', chosen.columns, column.value, { part: 'column' }));
  }

  const offerAll = () => claims().querySelectorAll('.row').forEach(offer);

  async function refresh() {
    if (!claims()?.closest('details').open) return;
    const body = new URLSearchParams([...new FormData(form)].filter(([name]) => !/claims|citation|_title/.test(name)));
    if (listedFor === `${body}`) {
      if (!claims().querySelector('.picker')) offerAll();
      return;
    }
    listedFor = `${body}`;
    const cells = await fetch(`${form.getAttribute('action')}/cells`, { method: 'POST', body })
      .then(answer => answer.json()).catch(() => ({ tables: [] }));
    if (listedFor !== `${body}`) return;
    tables = cells.tables.filter(table => table.columns.length > 0);
    document.getElementById('no-lists')?.remove();
    if (tables.length === 0) {
      listedFor = null;
      claims().append(Object.assign(document.createElement('small'),
        { id: 'no-lists', textContent: 'A quick run gave no lists to pick from, so type the table, row and column.' }));
    }
    offerAll();
  }

  // Before the form is sent to be drawn again.
  form.addEventListener('change', ({ target }) => {
    const row = target.closest('[data-name=claims] .row');
    if (!row) return;
    const [table, keys, column] = inputsOf(row);
    if (target.dataset.part === 'table') [table.value, keys.value, column.value] = [target.value, '', ''];
    if (target.dataset.part === 'column') column.value = target.value;
    if (target.dataset.label) {
      keys.value = [...row.querySelectorAll('[data-label]')].filter(select => select.value)
        .map(select => `${select.dataset.label}=${select.value}`).join(', ');
    }
    // Once the event has passed, since its target is replaced.
    if (target.dataset.part === 'table' || [table, keys, column].includes(target)) setTimeout(offer, 0, row);
  }, true);
  form.addEventListener('click', ({ target }) => { if (target.dataset.row) offerAll(); });
  form.addEventListener('toggle', refresh, true);
  form.addEventListener('redrawn', refresh);
})();
