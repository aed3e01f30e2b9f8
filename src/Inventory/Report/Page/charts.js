// Column charts: a trend over years, and a waterfall of causes.

/**
 * Each column runs between two masses. With `joined`, a line carries the end of each to the next.
 * @param {{label: string, from: number, to: number, text: string, kind: string}[]} columns @param {boolean} joined @returns {SVGElement}
 */
function columnChart(columns, joined) {
  const width = 640, height = 280, left = 62, top = 26, bottom = height - 28, ends = columns.flatMap(c => [c.from, c.to]);
  const high = Math.max(...ends) || 1, low = Math.min(0, ...ends), [scale, unit] = massUnit(high);
  const rough = (high - low) / 5, decade = 10 ** Math.floor(Math.log10(rough)), step = decade * ([1, 2, 5].find(m => m * decade >= rough) ?? 10);
  const y = (/** @type {number} */ kg) => bottom - (kg - low) / (high - low) * (bottom - top), slot = (width - left) / columns.length, thick = Math.min(76, 0.66 * slot);
  const chart = svg("svg", { viewBox: `0 0 ${width} ${height}`, class: "chart", role: "img", "aria-label": columns.map(c => `${c.label} ${c.text}`).join(", ") });
  for (let i = Math.ceil(low / step); i * step <= high; i++)
    chart.append(svg("line", { x1: left, x2: width, y1: y(i * step), y2: y(i * step), class: "rule" }), svg("text", { x: left - 8, y: y(i * step) + 4, class: "axis" }, `${figure(i * step / scale)} ${unit}`));
  columns.forEach((column, i) => {
    const middle = left + slot * (i + 0.5), upper = y(Math.max(column.from, column.to));
    chart.append(svg("rect", { x: middle - thick / 2, y: upper, width: thick, height: Math.max(1, Math.abs(y(column.from) - y(column.to))), class: column.kind }, svg("title", {}, `${column.label}: ${column.text}`)));
    if (joined && i + 1 < columns.length) chart.append(svg("line", { x1: middle + thick / 2, x2: middle + slot - thick / 2, y1: y(column.to), y2: y(column.to), class: "join" }));
    if (slot > 56) chart.append(svg("text", { x: middle, y: upper - 7, class: "value" }, column.text));
    if (i % Math.ceil(40 / slot) === 0) chart.append(svg("text", { x: middle, y: height - 8, class: "label" }, column.label));
  });
  return chart;
}
