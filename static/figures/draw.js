// A figure's data, with the scale that it shares with its neighbours, and what draws it.
'use strict';

const DRAW = { chart: drawChart, boxplot: drawBoxPlot, heatmap: drawHeatMap, choropleth: drawMap };
// Panels keep their own scales if a common one would leave any of them less of its height than this.
const LEAST_SHARE = 0.2;
const parsedPlots = new WeakMap();

function parsedPlot(figure) {
  if (!parsedPlots.has(figure)) parsedPlots.set(figure, JSON.parse(figure.querySelector('script').textContent));
  return parsedPlots.get(figure);
}

/** Equal for panels that show the same quantity. Rates at different ages are not the same. */
function quantityOf(figure) {
  const plot = parsedPlot(figure);
  const own = plot.boxes || plot.shading === 'classes' || plot.layers?.some(layer => layer.mark === 'stacked_bars');
  const age = figure.querySelector('canvas').ariaLabel.match(/\b(at|age) (\d+|birth)/)?.[2];
  return own ? figure : JSON.stringify([plot.x?.label, plot.y?.label, plot.y?.scale, plot.label, plot.shading, age]);
}

function valuesOf(plot) {
  const values = plot.layers?.flatMap(layer => [...layer.y, ...layer.upper ?? []]) ?? plot.values.flat();
  return values.filter(value => value !== null && (plot.y?.scale !== 'log' || value > 0));
}

function plotOf(figure) {
  const plot = parsedPlot(figure);
  const paired = figure.closest('.side-by-side') !== null;
  const grid = [...figure.parentElement.querySelectorAll(':scope > .figure')];
  const first = grid.indexOf(figure) - grid.indexOf(figure) % 2;
  const panels = (paired ? grid.slice(first, first + 2) : grid)
    .filter(other => other.querySelector('canvas') && quantityOf(other) === quantityOf(figure))
    .map(parsedPlot);
  if (panels.length < 2) return plot;
  const span = values => {
    const [low, high] = extentOf(values);
    return plot.y?.scale === 'log' ? Math.log(high / low) : high - low;
  };
  const shared = panels.flatMap(valuesOf);
  const legible = panels.every(panel => span(valuesOf(panel)) >= LEAST_SHARE * span(shared));
  return shared.length > 0 && (paired || legible) ? { ...plot, shared } : plot;
}
