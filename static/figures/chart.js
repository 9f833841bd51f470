// Charts and box plots, drawn by Chart.js.
'use strict';

const JOINED_MARKS = ['line', 'dashed', 'band'];
const BAR_MARKS = ['bars', 'stacked_bars'];
const MOST_IN_TOOLTIP = 14;

function translucent(colour, opacity) {
  return colour + Math.round(255 * opacity).toString(16).padStart(2, '0');
}

/** Categories with long names run down the page, unless lines join them. */
function liesOnItsSide(plot, width) {
  return plot.x.scale === 'category' && plot.x.categories.length <= 60
    && !plot.layers.some(layer => JOINED_MARKS.includes(layer.mark))
    && !plot.x.categories.every(name => /^[\d+-]+$/.test(name))
    && !categoriesFit(plot.x, width);
}

/** A point with a gap on both sides would vanish from a line. */
function lonePointRadii(values) {
  const radii = values.map((value, i) => value !== null && (values[i - 1] ?? values[i + 1] ?? null) === null ? 2 : 0);
  return radii.includes(2) ? radii : 0;
}

function datasetsOf(layer, index, plot, sideways) {
  const drawable = (axis, value) => value === null || (axis.scale === 'log' && value <= 0) ? NaN : value;
  const points = values => layer.x.map((at, i) => {
    const [x, y] = [drawable(plot.x, at), drawable(plot.y, values[i])];
    return sideways ? { x: y, y: x } : { x, y };
  });
  const base = {
    layer, type: 'line', label: layer.name, data: points(layer.y), order: -index, stack: `layer ${index}`,
    borderColor: layer.colour, backgroundColor: layer.colour, borderWidth: 1.8, borderJoinStyle: 'round',
    pointRadius: 0, pointHoverRadius: 3, pointBorderWidth: 0, clip: 6,
  };
  const edges = (lower, upper) => [{ ...base, ...lower, silent: true }, { ...base, ...upper, data: points(layer.upper) }];
  const count = layer.x.length;
  switch (layer.mark) {
    case 'dashed': return [{ ...base, borderDash: [5, 4], borderWidth: 1.5, pointRadius: lonePointRadii(layer.y) }];
    case 'guide': return [{ ...base, borderColor: '#7d858b', borderWidth: 1, pointHoverRadius: 0, silent: true }];
    case 'points': return [{ ...base, showLine: false,
      pointRadius: count > 600 ? 1.3 : count > 150 ? 1.7 : count > 20 ? 2.1 : 3.2,
      backgroundColor: translucent(layer.colour, count > 600 ? 0.4 : count > 150 ? 0.65 : 0.9) }];
    case 'band': {
      const edge = { borderWidth: 0, pointHoverRadius: 0, backgroundColor: translucent(layer.colour, plot.bandOpacity) };
      return edges(edge, { ...edge, fill: '-1' });
    }
    case 'range': case 'box': return edges({ showLine: false, pointHoverRadius: 0 }, { showLine: false, pointHoverRadius: 0 });
    case 'bars': case 'stacked_bars': return [{ ...base, type: 'bar', order: 1 + index, borderWidth: 0, clip: 0,
      stack: layer.mark === 'bars' ? base.stack : 'stacked', backgroundColor: translucent(layer.colour, 0.8),
      categoryPercentage: plot.x.scale === 'category' ? 0.75 : 1, barPercentage: 0.92, maxBarThickness: 64 }];
    default: return [{ ...base, pointRadius: lonePointRadii(layer.y) }];
  }
}

/** Draws the whiskers of ranges and the boxes of box plots, for which Chart.js has no element. */
const WHISKERS = {
  id: 'whiskers',
  afterDatasetDraw(chart, { index }) {
    const { layer, silent } = chart.data.datasets[index];
    if (silent || !['range', 'box'].includes(layer.mark)) return;
    const sideways = chart.options.indexAxis === 'y';
    const [along, across] = sideways ? [chart.scales.y, chart.scales.x] : [chart.scales.x, chart.scales.y];
    const room = (sideways ? along.height : along.width) / layer.x.length;
    const context = chart.ctx;
    const box = (at, half, from, to) => {
      const [a, b] = [across.getPixelForValue(from), across.getPixelForValue(to)];
      context.beginPath();
      context.rect(...(sideways ? [a, at - half, b - a, 2 * half] : [at - half, a, 2 * half, b - a]));
      context.fill();
      context.stroke();
    };
    context.save();
    Object.assign(context, { strokeStyle: layer.colour, fillStyle: '#dcebf4', lineWidth: 1.3 });
    layer.x.forEach((x, i) => {
      const [at, low, high] = [along.getPixelForValue(x), layer.y[i], layer.upper[i]];
      if (low === null || high === null) return;
      box(at, 0, low, high);
      [low, high].forEach(end => box(at, Math.min(4, room / 5), end, end));
      const five = layer.boxes?.[i];
      if (five && !five.includes(null)) {
        box(at, Math.min(28, room * 0.32), five[1], five[3]);
        box(at, Math.min(28, room * 0.32), five[2], five[2]);
      }
    });
    context.restore();
  },
};

function tooltipOf(plot) {
  const text = value => axisText(plot.y, value, 5);
  return {
    backgroundColor: '#1d252bee', cornerRadius: 3, boxWidth: 8, boxHeight: 8, boxPadding: 4,
    filter: (item, position) => !item.dataset.silent && position < 2 * MOST_IN_TOOLTIP,
    callbacks: {
      title: ([item]) => item ? axisText(plot.x, item.dataset.layer.x[item.dataIndex], 5) : '',
      labelColor: item => ({ backgroundColor: item.dataset.layer.colour, borderWidth: 0 }),
      label: ({ dataset: { layer }, dataIndex: i }) => {
        if (layer.boxes) {
          return ['Least', 'Lower quartile', 'Median', 'Upper quartile', 'Greatest']
            .map((name, k) => `${name}: ${text(layer.boxes[i][k])}`);
        }
        const value = text(layer.y[i]) + (layer.upper ? ` to ${text(layer.upper[i])}` : '');
        return layer.name ? `${layer.name}: ${value}` : value;
      },
    },
  };
}

function scalesOf(plot, sideways, width, height) {
  const has = marks => plot.layers.some(layer => marks.includes(layer.mark));
  const values = key => plot.layers.flatMap(layer => layer[key] ?? []).filter(value => value !== null);
  const named = plot.y.scale === 'category';
  const x = chartScale(plot.x, { upright: sideways, measured: named, values: values('x') }, width, height);
  const y = chartScale(plot.y, { upright: !sideways, measured: !named, values: [...values('y'), ...values('upper'), ...plot.shared ?? []] }, width, height);
  if (plot.shared) [y.suggestedMin, y.suggestedMax] = extentOf(plot.shared);
  x.offset = has(BAR_MARKS) && plot.x.scale !== 'category' && !named;
  x.stacked = y.stacked = has(['stacked_bars']);
  (named ? x : y).beginAtZero = has(BAR_MARKS);
  (named ? y : x).beginAtZero = false;
  x.reverse = sideways;
  return sideways ? { x: y, y: x } : { x, y };
}

function drawChart(canvas, plot, width, leastHeight) {
  const sideways = liesOnItsSide(plot, width);
  const down = sideways ? plot.x.categories : plot.y.categories;
  const groups = Math.max(1, plot.layers.filter(layer => layer.mark === 'bars').length);
  const row = Math.max(down.length > 24 ? 17 : 28, 9 * groups);
  const height = down.length > 0 ? Math.min(1100, Math.max(180, 60 + row * down.length)) : leastHeight;
  const scatter = plot.layers.some(layer => layer.mark === 'points' && layer.x.length > 150)
    || plot.layers.length > 2 * MOST_IN_TOOLTIP;
  Chart.getChart(canvas)?.destroy();
  Object.assign(Chart.defaults.font, { family: SANS, size: 12 });
  Chart.defaults.color = INK.soft;
  Object.assign(canvas, { width, height });
  const indexAxis = sideways || plot.y.scale === 'category' ? 'y' : 'x';
  const labelled = linesToLabel(plot, width);
  new Chart(canvas, {
    type: 'line',
    data: { datasets: plot.layers.flatMap((layer, index) => datasetsOf(layer, index, plot, sideways)) },
    plugins: [WHISKERS, endLabels(labelled)],
    options: {
      responsive: false, animation: false, devicePixelRatio: SHARPNESS, indexAxis,
      layout: { padding: { top: 6, right: 8 + labelRoom(labelled) } },
      // Without segments, Chart.js strokes a cached path that a recording cannot read.
      ...canvas.svg && { datasets: { line: { segment: {} } } },
      interaction: { mode: 'nearest', axis: scatter ? 'xy' : indexAxis, intersect: false },
      scales: scalesOf(plot, sideways, width, height),
      plugins: { legend: { display: false }, tooltip: tooltipOf(plot) },
    },
  });
}

function drawBoxPlot(canvas, plot, width, height) {
  const layer = {
    mark: 'box', name: '', colour: plot.colour, boxes: plot.boxes,
    x: plot.boxes.map((_, i) => i), y: plot.boxes.map(box => box[0]), upper: plot.boxes.map(box => box[4]),
  };
  drawChart(canvas, { ...plot, layers: [layer] }, width, height);
}

/** Hides the series whose entries in the legend are switched off. */
function applyLegend(figure) {
  const chart = Chart.getChart(figure.querySelector('canvas'));
  const off = [...figure.querySelectorAll('.legend [aria-pressed=false]')].map(key => key.textContent);
  chart.data.datasets.forEach((dataset, i) => chart.setDatasetVisibility(i, !off.includes(dataset.label)));
  chart.update();
}

/** A tooltip is drawn on the canvas, and would be saved or printed with it. */
function clearTooltip(canvas) {
  const chart = Chart.getChart(canvas);
  if (!chart?.getActiveElements().length) return;
  chart.setActiveElements([]);
  chart.tooltip.setActiveElements([], { x: 0, y: 0 });
  chart.draw();
}
