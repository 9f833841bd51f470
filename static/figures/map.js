// A map of one value by area. The outlines are read once for all the maps of a report.
'use strict';

// A map with no label shows the outlines alone.
const PLAIN_LAND = '#d9e5ea';
const outlinesByBlock = new WeakMap();

function outlinesFor(canvas, position) {
  const block = canvas.closest('.report, .sections').querySelector('script.outlines');
  if (!outlinesByBlock.has(block)) {
    outlinesByBlock.set(block, JSON.parse(block.textContent).map(outlines =>
      ({ ...outlines, paths: outlines.shapes.map(area => shape(area.path)) })));
  }
  return outlinesByBlock.get(block)[position];
}

function drawMap(canvas, plot, width) {
  const outlines = outlinesFor(canvas, plot.outlines);
  const tallest = outlines.paths.length > 100 ? 640 : canvas.closest('#finding') ? 370 : 440;
  const scale = Math.min(width / outlines.width, tallest / outlines.height);
  const left = (width - outlines.width * scale) / 2;
  const height = outlines.height * scale;
  const context = pen(canvas, width, height + (plot.label ? KEY_HEIGHT : 0) + 6);
  const shading = shadingOf(plot, plot.values);
  context.save();
  context.translate(left, 0);
  context.scale(scale, scale);
  context.lineJoin = 'round';
  context.strokeStyle = plot.shading === 'classes' ? '#ffffff' : '#56606880';
  context.lineWidth = (outlines.paths.length > 500 ? 0.2 : 0.5) / scale;
  outlines.paths.forEach((path, i) => {
    context.fillStyle = plot.label ? shading.colour(plot.values[i]) : PLAIN_LAND;
    context.fill(path, 'evenodd');
    context.stroke(path);
  });
  context.restore();
  if (plot.label) drawKey(context, shading, 0, height + 6, width);

  const probe = document.createElement('canvas').getContext('2d');
  labelOnHover(canvas, width, (x, y) => {
    const i = outlines.paths.findLastIndex(path => probe.isPointInPath(path, (x - left) / scale, y / scale, 'evenodd'));
    if (i < 0) return null;
    return [outlines.shapes[i].name, ...(plot.label ? [`${plot.label}: ${numberText(plot.values[i])}`] : [])];
  });
}
