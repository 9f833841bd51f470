// Values as colours, and the key that explains them. The ramps are ColorBrewer's YlGnBu and RdBu.
'use strict';

const RAMPS = {
  sequential: ['#ffffd9', '#edf8b1', '#c7e9b4', '#7fcdbb', '#41b6c4', '#1d91c0', '#225ea8', '#253494', '#081d58'],
  diverging: ['#2166ac', '#4393c3', '#92c5de', '#d1e5f0', '#f7f7f7', '#fddbc7', '#f4a582', '#d6604d', '#b2182b'],
};
const KEY_HEIGHT = 54;

function rampColours(stops) {
  const channel = (stop, k) => parseInt(stops[stop].slice(1 + 2 * k, 3 + 2 * k), 16);
  return Array.from({ length: 257 }, (_, i) => {
    const at = i / 256 * (stops.length - 1);
    const below = Math.min(Math.floor(at), stops.length - 2);
    const mix = k => Math.round(channel(below, k) + (at - below) * (channel(below + 1, k) - channel(below, k)));
    return `rgb(${mix(0)} ${mix(1)} ${mix(2)})`;
  });
}

/** Among many values, the outer 0.5% share the ends' colours, so that an outlier cannot wash out the rest. */
function shadingOf(plot, values) {
  const sorted = Float64Array.from((plot.shared ?? values).filter(value => value !== null)).sort();
  const common = { label: plot.label, gaps: values.includes(null) };
  if (plot.shading === 'classes') {
    const colour = value => value === null || value < 1 ? INK.missing : plot.classes[(Math.round(value) - 1) % plot.classes.length];
    return { ...common, colour, classes: [...new Set(sorted)] };
  }
  const [least, greatest] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  const trim = Math.floor(sorted.length / 200);
  let [low, high] = [sorted[trim] ?? 0, sorted.at(-1 - trim) ?? 0];
  if (low === high) [low, high] = [least, greatest];
  if (plot.shading === 'diverging') {
    high = Math.max(-low, high) || 1;
    low = -high;
  }
  const ramp = rampColours(RAMPS[plot.shading]);
  const share = value => high > low ? Math.min(1, Math.max(0, (value - low) / (high - low))) : 0.5;
  const colour = value => value === null ? INK.missing : ramp[Math.round(256 * share(value))];
  return { ...common, colour, low, high, share, ramp, below: least < low, above: greatest > high };
}

function drawKey(context, shading, left, top, room) {
  write(context, shading.label, left, top + 12);
  const y = top + 23;
  const end = shading.classes
    ? drawClasses(context, shading, left, y, room)
    : drawRamp(context, shading, left, y, Math.min(260, room - (shading.gaps ? 95 : 20)));
  if (shading.gaps) {
    context.fillStyle = INK.missing;
    context.fillRect(end + 18, y, 14, 10);
    write(context, 'No value', end + 37, y + 5);
  }
}

function drawClasses(context, shading, left, y, room) {
  const step = Math.min(36, (room - 90) / shading.classes.length);
  shading.classes.forEach((value, i) => {
    context.fillStyle = shading.colour(value);
    context.fillRect(left + i * step, y, step - 2, 10);
    write(context, String(value), left + (i + 0.5) * step - 1, y + 21, 'center');
  });
  return left + shading.classes.length * step;
}

/** A pointed end says that some values lie beyond it. */
function drawRamp(context, shading, start, y, width) {
  const left = start + 8;
  shading.ramp.forEach((colour, i) => {
    context.fillStyle = colour;
    context.fillRect(left + i / 257 * width, y, width / 257 + 0.5, 10);
  });
  for (const [beyond, x, reach, value] of [[shading.below, left, -8, shading.low], [shading.above, left + width, 8, shading.high]]) {
    context.fillStyle = shading.colour(value);
    if (beyond) context.fill(shape(`M${x} ${y}l${reach} 5l${-reach} 5z`));
  }
  for (const tick of roundTicks(shading.low, shading.high, 4)) {
    const x = left + shading.share(tick) * width;
    const text = numberText(tick, 6);
    write(context, text, Math.max(x, context.measureText(text).width / 2), y + 22, 'center');
    context.fillRect(x - 0.5, y + 10, 1, 4);
  }
  return left + width;
}
