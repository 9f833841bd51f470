// A figure as a 16:9 slide, in PNG or SVG: its title, its legend and its source, and no number.
'use strict';

const SLIDE = { width: 960, height: 540, margin: 32, pixels: 2, zoom: 1.15 };
const PICTURE_WIDTH = Math.round((SLIDE.width - 2 * SLIDE.margin) / SLIDE.zoom);

/** Paints each word of an element where the page has laid it out. */
function paintText(context, element) {
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const node = texts.currentNode;
    const style = getComputedStyle(node.parentElement);
    context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    for (const word of node.data.matchAll(/[^\s-]+-?|-/g)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      const box = range.getClientRects()[0];
      if (box) write(context, word[0], box.left, box.top + box.height / 2, 'left', INK.text);
    }
  }
}

function paintSwatch(context, svg, box) {
  const mark = svg.firstElementChild;
  const scale = box.width / svg.viewBox.baseVal.width;
  const [x, y, r] = ['cx', 'cy', 'r'].map(name => Number(mark.getAttribute(name)));
  const path = shape(mark.getAttribute('d') ?? `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`);
  context.save();
  context.translate(box.left, box.top);
  context.scale(scale, scale);
  context.globalAlpha = Number(svg.getAttribute('opacity') ?? 1);
  context.fillStyle = context.strokeStyle = svg.getAttribute('color');
  context.lineWidth = 2;
  if (mark.hasAttribute('stroke')) context.stroke(path);
  else context.fill(path);
  context.restore();
}

function paintTree(canvas, tree) {
  const { left, top, height } = tree.getBoundingClientRect();
  const context = pen(canvas, tree.scrollWidth + 4, height + 4);
  context.translate(2 - left, 2 - top);
  tree.querySelectorAll('svg').forEach(svg => paintSwatch(context, svg, svg.getBoundingClientRect()));
  context.strokeStyle = INK.rule;
  for (const node of tree.querySelectorAll('.node')) {
    const box = node.getBoundingClientRect();
    context.strokeRect(box.left, box.top, box.width, box.height);
    const above = node.parentElement.parentElement.previousElementSibling;
    if (!above?.matches('.node')) continue;
    const from = above.getBoundingClientRect();
    const spread = getComputedStyle(node.parentElement.parentElement).display === 'flex';
    context.stroke(shape(spread
      ? `M${from.left + from.width / 2} ${from.bottom}V${box.top - 14}H${box.left + box.width / 2}V${box.top}`
      : `M${from.left + 12} ${from.bottom}V${box.top + 16}H${box.left}`));
  }
  paintText(context, tree);
}

/** Away from its page, a picture must still say what it is of. */
function sourceOf(figure) {
  const heading = figure.closest('.report section:not(#finding)')?.querySelector('h2');
  const page = document.querySelector(figure.closest('.report') ? '.page-head .lede' : '.page-head h1');
  const source = figure.closest('[data-source]')?.dataset.source ?? page?.textContent;
  return [heading?.textContent, source].filter(Boolean).join(' · ');
}

/** At most two lines. */
function slideLines(text, most) {
  const [first, ...rest] = wrapped(text, most);
  return [first, rest.join(' ')].filter(Boolean).map(line => shortened(line, most));
}

/** Writes the legend in rows that end at `bottom`, and gives its top. */
function paintLegend(context, keys, bottom) {
  context.font = `13px ${SANS}`;
  let [left, row] = [SLIDE.margin, 0];
  const places = keys.map(key => {
    const width = 36 + context.measureText(key.textContent).width;
    if (left + width > SLIDE.width - SLIDE.margin) [left, row] = [SLIDE.margin, row + 1];
    left += width;
    return { key, left: left - width, row };
  });
  const top = bottom - (keys.length > 0 ? 18 * (row + 1) : 0);
  for (const place of places) {
    const y = top + 18 * place.row + 9;
    paintSwatch(context, place.key.firstElementChild, { left: place.left, top: y - 5, width: 18 });
    write(context, place.key.textContent, place.left + 22, y, 'left', INK.text);
  }
  return top;
}

/** Without the series that are switched off. */
function shownPlot(figure) {
  const plot = plotOf(figure);
  const off = [...figure.querySelectorAll('.legend [aria-pressed=false]')].map(key => key.textContent);
  return { ...plot, layers: plot.layers?.filter(layer => !off.includes(layer.name)) };
}

/** Draws the figure afresh at the slide's size. */
function paintPicture(context, figure, top, height) {
  const width = SLIDE.width - 2 * SLIDE.margin;
  const canvas = recordedCanvas();
  const holder = Object.assign(figure.appendChild(document.createElement('div')), { hidden: true });
  holder.append(canvas);
  if (figure.dataset.kind === 'tree') {
    paintTree(canvas, figure.querySelector('.tree'));
  } else {
    DRAW[figure.dataset.kind](canvas, shownPlot(figure), PICTURE_WIDTH, Math.round(height / SLIDE.zoom));
  }
  const scale = Math.min(width / canvas.width, height / canvas.height);
  context.drawImage(canvas, (SLIDE.width - scale * canvas.width) / 2, top, scale * canvas.width, scale * canvas.height);
  Chart.getChart(canvas)?.destroy();
  holder.remove();
}

function slideOf(figure, title) {
  const slide = Object.assign(recordedCanvas(), { width: SLIDE.width * SLIDE.pixels, height: SLIDE.height * SLIDE.pixels });
  const context = slide.getContext('2d');
  context.scale(SLIDE.pixels, SLIDE.pixels);
  Object.assign(context, { fillStyle: '#ffffff', textBaseline: 'middle', font: `600 22px ${SANS}` });
  context.fillRect(0, 0, SLIDE.width, SLIDE.height);
  const heading = slideLines(title, 84);
  heading.forEach((line, i) => write(context, line, SLIDE.margin, 36 + 26 * i, 'left', INK.text));
  const source = slideLines(sourceOf(figure), 175);
  const foot = SLIDE.height - 14 - 14 * source.length;
  context.font = `11px ${SANS}`;
  source.forEach((line, i) => write(context, line, SLIDE.margin, foot + 7 + 14 * i));
  const top = 32 + 26 * heading.length;
  const named = figure.dataset.kind === 'chart' ? linesToLabel(shownPlot(figure), PICTURE_WIDTH).map(line => line.layer.name) : [];
  const keys = [...figure.querySelectorAll('.legend [aria-pressed=true]')].filter(key => !named.includes(key.textContent));
  const bottom = paintLegend(context, keys, foot - 6);
  paintPicture(context, figure, top, bottom - 4 - top);
  return slide;
}

function saveSlide(figure, format) {
  const numbered = figure.querySelector('.title');
  const title = numbered.textContent.slice(numbered.querySelector('b')?.textContent.length ?? 0).trim();
  const slide = slideOf(figure, title);
  const { width, height } = slide;
  const svg = () => svgTag('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
    svgTag('title', {}, svgText(title)) + slide.svg());
  const href = format === 'png' ? slide.toDataURL('image/png') : URL.createObjectURL(new Blob([svg()], { type: 'image/svg+xml' }));
  const name = (numbered.textContent.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['figure']).join('-').slice(0, 80);
  Object.assign(document.createElement('a'), { href, download: `${name}.${format}` }).click();
}
