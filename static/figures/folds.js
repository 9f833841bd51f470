// Folded sections open for a link into them, for printing, and all at once.
'use strict';

const TALLEST_PAGE = 5400;

function unfoldForPrint() {
  const folded = document.querySelectorAll('.fold:not([open])');
  folded.forEach(fold => { fold.open = true; });
  addEventListener('afterprint', () => folded.forEach(fold => { fold.open = false; }), { once: true });
}

function unfoldTo(hash) {
  const target = document.getElementById(hash.slice(1));
  const fold = target?.closest('.fold') ?? target?.querySelector(':scope > .fold');
  if (!fold) return;
  fold.open = true;
  target.scrollIntoView();
}

// The server folds for a desktop. In a narrow window the same sections run longer.
for (const fold of [...document.querySelectorAll('.report .fold[open]')].reverse()) {
  if (document.documentElement.scrollHeight > TALLEST_PAGE) fold.open = false;
}
unfoldTo(location.hash);
addEventListener('hashchange', () => unfoldTo(location.hash));
document.addEventListener('click', ({ target }) => {
  if (target.matches('[data-unfold]')) document.querySelectorAll('.fold').forEach(fold => { fold.open = true; });
  if (target.matches('a[href^="#"]')) unfoldTo(target.hash);
});
