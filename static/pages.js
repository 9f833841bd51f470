// Small conveniences on every page. Each page works without them.
'use strict';

(() => {
  async function copyLink(button) {
    const address = new URL(button.dataset.copy, location.href).href;
    try {
      await navigator.clipboard.writeText(address);
    } catch {
      // Browsers give the clipboard only to HTTPS and loopback.
      prompt('Copy this link:', address);
      return;
    }
    button.textContent = 'Copied';
    setTimeout(() => { button.textContent = 'Copy link'; }, 2000);
  }

  document.addEventListener('click', ({ target }) => {
    for (const menu of document.querySelectorAll('.menu[open]')) {
      if (!menu.firstElementChild.contains(target)) menu.open = false;
    }
    if (target.matches('[data-copy]')) copyLink(target);
    if (target.closest('[data-print]')) print();
  });

  document.addEventListener('keydown', ({ key }) => {
    const menu = document.querySelector('.menu[open]');
    if (key !== 'Escape' || !menu) return;
    menu.open = false;
    menu.firstElementChild.focus();
  });

  document.addEventListener('htmx:responseError', ({ target, detail }) => {
    if (target.matches('[data-reload-if-gone]') && detail.xhr.status < 500) location.reload();
  });

  for (const link of document.querySelectorAll('.masthead nav a')) {
    if (location.pathname.replace(/^\/r\//, '/reports/').replace(/^\/a\//, '/articles/').startsWith(link.pathname)) link.setAttribute('aria-current', 'true');
  }
})();
