// What all figures share: ink, type, number formats, a sharp canvas and the hover label.
'use strict';

const INK = { text: '#1d252b', soft: '#566068', rule: '#b9b5aa', grid: '#ebe8e0', missing: '#d4d2cc' };
const SANS = '"Source Sans 3", system-ui, sans-serif';
// At least two device pixels to one, so that a figure prints sharply.
const SHARPNESS = Math.max(2, Math.ceil(devicePixelRatio));

function numberText(value, digits = 4) {
  if (value === null || !Number.isFinite(value)) return 'no value';
  const size = Math.abs(value);
  const whole = size >= 1 ? Math.floor(Math.log10(size)) + 1 : 0;
  const text = size > 0 && (size < 1e-6 || size >= 1e12)
    ? Number(value.toPrecision(digits)).toExponential()
    : (value + 0).toLocaleString('en', { maximumSignificantDigits: Math.max(digits, whole) });
  return text.replaceAll('-', '−');
}

/** About `count` round values from low to high. */
function roundTicks(low, high, count) {
  if (!(high > low)) return [low];
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough * 0.8);
  const ticks = [];
  for (let i = Math.ceil(low / step); i * step <= high; i++) ticks.push(Number((i * step).toPrecision(12)));
  return ticks;
}

function extentOf(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function shortened(text, most) {
  return text.length > most ? text.slice(0, most - 1) + '…' : text;
}

/** Text broken at spaces into lines of at most `most` characters, but for a longer word. */
function wrapped(text, most) {
  const lines = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < most) lines[last] += ' ' + word;
    else lines.push(word);
  }
  return lines;
}

/** Sizes a canvas, and gives a context that draws in CSS pixels. */
function pen(canvas, width, height) {
  canvas.width = Math.round(width * SHARPNESS);
  canvas.height = Math.round(height * SHARPNESS);
  const context = canvas.getContext('2d');
  context.scale(SHARPNESS, SHARPNESS);
  context.font = `12px ${SANS}`;
  context.textBaseline = 'middle';
  return context;
}

/** A path that keeps its SVG data, so that it can be saved as such. */
function shape(d) {
  return Object.assign(new Path2D(d), { d });
}

function write(context, text, x, y, align = 'left', colour = INK.soft) {
  context.textAlign = align;
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** Shows the lines that `describe(x, y)` gives for the point under the pointer. */
function labelOnHover(canvas, width, describe) {
  const plot = canvas.parentElement;
  const label = plot.querySelector('.hover') ?? plot.appendChild(document.createElement('div'));
  label.className = 'hover';
  label.hidden = true;
  canvas.onpointermove = canvas.onpointerdown = event => {
    const scale = width / canvas.clientWidth;
    const lines = describe(event.offsetX * scale, event.offsetY * scale);
    label.hidden = !lines;
    if (!lines) return;
    label.textContent = lines.join('\n');
    const left = Math.min(event.offsetX + 14, canvas.clientWidth - label.offsetWidth);
    label.style.left = `${Math.max(0, left)}px`;
    label.style.top = `${event.offsetY - label.offsetHeight - 10}px`;
  };
  canvas.onpointerleave = event => { if (event.pointerType === 'mouse') label.hidden = true; };
}
