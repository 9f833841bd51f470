// Names written at the ends of lines, where the chart has room for them.
'use strict';

const LABEL_GAP = 13;

function linesToLabel(plot, width) {
  if (plot.y.scale === 'category') return [];
  const [left, right] = extentOf(plot.layers.flatMap(layer => layer.x).filter(x => x !== null));
  const lines = plot.layers.filter(layer => ['line', 'dashed'].includes(layer.mark) && layer.name)
    .map(layer => ({ layer, end: layer.y.findLastIndex(y => y !== null) }))
    .filter(({ layer, end }) => end > 0 && layer.x[end] >= right - 0.02 * (right - left));
  const fit = lines.length > 1 && lines.length <= 12 && width >= 420 && labelRoom(lines) <= width * 0.25;
  return fit ? lines : [];
}

function labelRoom(lines) {
  return Math.max(0, ...lines.map(({ layer }) => 10 + layer.name.length * 5.8));
}

/** A Chart.js plugin. Labels that would overlap are moved apart, and keep their order. */
function endLabels(lines) {
  return {
    id: 'endLabels',
    afterDatasetsDraw(chart) {
      const { ctx: context, chartArea: area } = chart;
      const labels = lines
        .filter(({ layer }) => chart.isDatasetVisible(chart.data.datasets.findIndex(dataset => dataset.layer === layer)))
        .map(({ layer, end }) => ({ layer, at: chart.scales.y.getPixelForValue(layer.y[end]) }))
        .sort((a, b) => a.at - b.at);
      labels.forEach((label, i) => { label.y = Math.max(label.at, i > 0 ? labels[i - 1].y + LABEL_GAP : area.top); });
      labels.reduceRight((below, label) => (label.y = Math.min(label.y, below)) - LABEL_GAP, area.bottom);
      context.save();
      Object.assign(context, { font: `12px ${SANS}`, textBaseline: 'middle', lineWidth: 1 });
      for (const { layer, at, y } of labels) {
        context.strokeStyle = layer.colour;
        context.stroke(shape(`M${area.right + 2} ${at}L${area.right + 10} ${y}`));
        write(context, layer.name, area.right + 13, y, 'left', INK.text);
      }
      context.restore();
    },
  };
}
