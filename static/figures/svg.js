// Records what is drawn on a canvas, so that the same code gives a PNG and an SVG.
'use strict';

let svgClips = 0;

function svgTag(name, attributes, content = '') {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== '');
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${svgText(value)}"`).join('')}>${content}</${name}>`;
}

function svgText(text) {
  return String(text).replace(/[\p{Cc}\p{Cs}]/gu, ' ').replace(/[&<>"]/g, mark => `&#${mark.charCodeAt(0)};`);
}

/** Slide programs do not read rgba(), so opacity is an attribute of its own. */
function svgPaint(context, role) {
  const colour = context[`${role}Style`];
  const [, channels, alpha = 1] = colour.match(/^rgba\((.*), (.*)\)$/) ?? [];
  const opacity = alpha * context.globalAlpha;
  return { [role]: channels ? `rgb(${channels})` : colour, [`${role}-opacity`]: opacity < 1 ? opacity : '' };
}

/** A new canvas, whose `svg()` gives its marks in its own pixels. */
function recordedCanvas() {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  const saved = [];
  let [marks, clips, path] = [[], [], ''];
  const round = value => Number(value.toFixed(2));
  const point = (x, y) => {
    const at = context.getTransform().transformPoint({ x, y });
    return `${round(at.x)} ${round(at.y)}`;
  };
  const zoom = () => Math.hypot(context.getTransform().a, context.getTransform().b);
  const matrix = () => `matrix(${[...'abcdef'].map(key => Number(context.getTransform()[key].toFixed(5))).join(' ')})`;
  const box = (x, y, w, h) => `M${point(x, y)}L${point(x + w, y)}L${point(x + w, y + h)}L${point(x, y + h)}Z`;
  const add = mark => marks.push(clips.reduce((inner, id) => svgTag('g', { 'clip-path': `url(#${id})` }, inner), mark));
  const outline = given => given?.d === undefined ? { d: path } : { d: given.d, transform: matrix() };
  const trace = (where, scale) => add(svgTag('path', {
    ...where, fill: 'none', ...svgPaint(context, 'stroke'), 'stroke-width': Number((context.lineWidth * scale).toPrecision(3)),
    'stroke-linejoin': context.lineJoin, 'stroke-dasharray': context.getLineDash().map(dash => dash * scale).join(' '),
  }));
  const notes = {
    save: () => saved.push(clips),
    restore: () => { clips = saved.pop() ?? []; },
    clearRect: () => { marks = []; },
    beginPath: () => { path = ''; },
    closePath: () => { path += path && 'Z'; },
    moveTo: (x, y) => { if (Number.isFinite(x + y)) path += `M${point(x, y)}`; },
    lineTo: (x, y) => { if (Number.isFinite(x + y)) path += `${path ? 'L' : 'M'}${point(x, y)}`; },
    rect: (...sides) => { path += box(...sides); },
    // Figures have whole circles only.
    arc: (x, y, radius) => {
      const half = `A${round(radius * zoom())} ${round(radius * zoom())} 0 1 0 `;
      path += `M${point(x + radius, y)}${half}${point(x - radius, y)}${half}${point(x + radius, y)}`;
    },
    clip: () => {
      clips = [...clips, `clip-${++svgClips}`];
      marks.push(svgTag('clipPath', { id: clips.at(-1) }, svgTag('path', { d: path })));
    },
    fill: (given, rule) => add(svgTag('path', { ...outline(given), ...svgPaint(context, 'fill'), 'fill-rule': rule })),
    stroke: given => trace(outline(given), given ? 1 : zoom()),
    fillRect: (...sides) => add(svgTag('path', { d: box(...sides), ...svgPaint(context, 'fill') })),
    strokeRect: (...sides) => trace({ d: box(...sides) }, zoom()),
    fillText: (text, x, y) => {
      const [, weight, size, family] = context.font.match(/(bold|\d00)? ?([\d.]+)px (.*)/);
      const drop = { top: 0.8, middle: 0.3, bottom: -0.2 }[context.textBaseline] ?? 0;
      add(svgTag('text', {
        x: round(x), y: round(y + drop * size), transform: matrix(), ...svgPaint(context, 'fill'),
        // Where the font is missing, another one takes the same room.
        textLength: round(context.measureText(text).width), lengthAdjust: 'spacingAndGlyphs',
        'font-family': family.replace('system-ui', 'Calibri, Arial'), 'font-size': size, 'font-weight': weight,
        'text-anchor': { center: 'middle', right: 'end', end: 'end' }[context.textAlign],
      }, svgText(text)));
    },
    // The cells of a heat map stay pixels.
    drawImage: (image, x, y, width, height) => add(image.svg
      ? svgTag('g', { transform: `${matrix()} translate(${x} ${y}) scale(${width / image.width})` }, image.svg())
      : svgTag('image', { x, y, width, height, transform: matrix(), preserveAspectRatio: 'none',
        'image-rendering': 'pixelated', href: image.toDataURL() })),
  };
  for (const [name, note] of Object.entries(notes)) {
    const draw = context[name].bind(context);
    context[name] = (...values) => { note(...values); draw(...values); };
  }
  return Object.assign(canvas, { svg: () => marks.join('') });
}
