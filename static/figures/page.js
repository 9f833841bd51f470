// Draws a page's figures: those in view first, the rest in short bursts, and all before printing.
'use strict';

(() => {
  const BURST_MS = 30;
  const waiting = new Set();
  const drawnWidths = new WeakMap();
  let scheduled = false;

  function draw(figure) {
    waiting.delete(figure);
    const plot = figure.querySelector('.plot');
    if (figure.closest('details:not([open])') || plot.clientWidth === 0) return;
    figure.classList.remove('drawn');
    drawnWidths.set(plot, plot.clientWidth);
    const data = plotOf(figure);
    const height = parseFloat(getComputedStyle(plot).getPropertyValue('--height'));
    DRAW[figure.dataset.kind](plot.querySelector('canvas'), data, plot.clientWidth, height);
    if (figure.querySelector('.legend [aria-pressed=false]')) applyLegend(figure);
    figure.classList.toggle('plate', !data.layers && !data.boxes || /darker/.test(figure.textContent));
    figure.classList.add('drawn');
  }

  function burst() {
    const end = performance.now() + BURST_MS;
    const distance = new Map([...waiting].map(figure => [figure, Math.abs(figure.getBoundingClientRect().top - innerHeight / 3)]));
    try {
      for (const figure of [...waiting].sort((a, b) => distance.get(a) - distance.get(b))) {
        if (performance.now() < end) draw(figure);
      }
    } finally {
      scheduled = false;
      schedule();
    }
  }

  function schedule() {
    if (scheduled || waiting.size === 0) return;
    scheduled = true;
    setTimeout(burst);
  }

  // Print scales the pictures that the screen has, so a change of width there redraws nothing.
  const widths = new ResizeObserver(entries => {
    if (matchMedia('print').matches) return;
    for (const { target } of entries) {
      if (target.clientWidth !== drawnWidths.get(target)) waiting.add(target.closest('figure'));
    }
    schedule();
  });

  function watch() {
    for (const png of document.querySelectorAll('.figure .save:last-child')) {
      const svg = Object.assign(document.createElement('button'), { type: 'button', className: 'tool', textContent: 'SVG' });
      svg.ariaLabel = png.ariaLabel.replace(/an image$/, 'SVG');
      png.after(svg);
    }
    for (const plot of document.querySelectorAll('.plot')) {
      if (!drawnWidths.has(plot)) waiting.add(plot.closest('figure'));
      widths.observe(plot);
    }
    schedule();
  }

  function followReading() {
    const links = [...document.querySelectorAll('.contents > ol > li > a')];
    const mark = () => {
      const current = links.findLast(link =>
        document.getElementById(link.getAttribute('href').slice(1)).getBoundingClientRect().top < innerHeight / 3) ?? links[0];
      links.forEach(link => link.setAttribute('aria-current', link === current));
    };
    addEventListener('scroll', mark, { passive: true });
    mark();
  }

  document.addEventListener('click', ({ target }) => {
    const button = target.closest('figure.figure button');
    if (!button) return;
    const figure = button.closest('figure');
    if (waiting.has(figure)) draw(figure);
    if (button.matches('.save, .tool')) return saveSlide(figure, button.matches('.save') ? 'png' : 'svg');
    button.setAttribute('aria-pressed', button.getAttribute('aria-pressed') === 'false');
    applyLegend(figure);
  });
  document.addEventListener('toggle', watch, true);
  addEventListener('beforeprint', () => {
    unfoldForPrint();
    watch();
    [...waiting].forEach(draw);
    document.querySelectorAll('.plot canvas').forEach(clearTooltip);
  });
  document.addEventListener('htmx:beforeCleanupElement', ({ target }) => {
    if (target instanceof HTMLCanvasElement) Chart.getChart(target)?.destroy();
  });
  document.addEventListener('htmx:afterSettle', watch);
  followReading();
  document.fonts.load(`12px ${SANS}`, 'aκ').then(watch, watch);
})();
