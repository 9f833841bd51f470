// On a report: links into the explorer, which a stored body cannot hold. In the explorer: keeps the
// view in the address.
'use strict';

(() => {
  const explorer = document.getElementById('explore')?.href;
  const link = (className, textContent, href) => Object.assign(document.createElement('a'), { className, textContent, href });

  for (const table of explorer ? document.querySelectorAll('figure.table') : []) {
    const open = link('tool', 'Open', `${explorer}?${new URLSearchParams({ table: table.id.slice('table-'.length), page: 1 })}`);
    open.ariaLabel = `Open all of ${table.querySelector('.title').textContent}, to sort and filter`;
    table.querySelector('header').append(open);
  }
  if (explorer) {
    const line = Object.assign(document.createElement('p'), { className: 'explore-link unprinted' });
    line.append(link('', 'Explore the numbers: pick what a chart shows', explorer));
    document.querySelector('#finding > .figures')?.after(line);
  }

  document.addEventListener('htmx:afterSwap', () => {
    const view = document.getElementById('explorer');
    if (view) history.replaceState(null, '', view.dataset.address);
  });
})();
