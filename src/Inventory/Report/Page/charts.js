// Column charts: a trend over years, and a waterfall of causes.

/** The size of a chart, and the edges of its plot, in the units of its viewBox. */
const CHART = { width: 640, height: 280, left: 62, top: 26, bottom: 252 };

const WIDEST_COLUMN = 76;
const ROOM_FOR_VALUE = 56;
const ROOM_FOR_LABEL = 40;

/**
 * The least of 1, 2 or 5 times a power of ten that is at least as large.
 * @param {number} rough
 * @returns {number}
 */
function roundStep(rough) {
  const decade = 10 ** Math.floor(Math.log10(rough));
  return decade * ([1, 2, 5].find(multiple => multiple * decade >= rough) ?? 10);
}

class ColumnChart {
  /**
   * @param {ChartColumn[]} columns
   * @param {{joined: boolean}} options With `joined`, a line carries the end of each column to the next.
   */
  constructor(columns, { joined }) {
    const ends = columns.flatMap(column => [column.from, column.to]);
    this.highKg = Math.max(...ends) || 1;
    this.lowKg = Math.min(0, ...ends);
    this.slot = (CHART.width - CHART.left) / columns.length;
    this.thickness = Math.min(WIDEST_COLUMN, 0.66 * this.slot);
    this.element = svg("svg", {
      viewBox: `0 0 ${CHART.width} ${CHART.height}`,
      class: "chart",
      role: "img",
      "aria-label": columns.map(column => `${column.label} ${column.text}`).join(", "),
    });

    this.addRules();
    const labelEvery = Math.ceil(ROOM_FOR_LABEL / this.slot);
    columns.forEach((column, i) => {
      const middle = CHART.left + this.slot * (i + 0.5);
      this.addColumn(column, middle);
      if (joined && i + 1 < columns.length) this.addJoin(column, middle);
      if (this.slot > ROOM_FOR_VALUE) this.addText(column.text, middle, this.topOf(column) - 7, "value");
      if (i % labelEvery === 0) this.addText(column.label, middle, CHART.height - 8, "label");
    });
  }

  /**
   * @param {number} kg
   * @returns {number}
   */
  yOf(kg) {
    return CHART.bottom - ((kg - this.lowKg) / (this.highKg - this.lowKg)) * (CHART.bottom - CHART.top);
  }

  /**
   * @param {ChartColumn} column
   * @returns {number}
   */
  topOf(column) {
    return this.yOf(Math.max(column.from, column.to));
  }

  /** About five lines across, at round masses. */
  addRules() {
    const unit = massUnit(this.highKg);
    const step = roundStep((this.highKg - this.lowKg) / 5);
    for (let i = Math.ceil(this.lowKg / step); i * step <= this.highKg; i++) {
      const kg = i * step;
      const y = this.yOf(kg);
      this.element.append(svg("line", { x1: CHART.left, x2: CHART.width, y1: y, y2: y, class: "rule" }));
      this.addText(`${figure(kg / unit.kg)} ${unit.symbol}`, CHART.left - 8, y + 4, "axis");
    }
  }

  /**
   * @param {ChartColumn} column
   * @param {number} middle
   */
  addColumn(column, middle) {
    const attributes = {
      x: middle - this.thickness / 2,
      y: this.topOf(column),
      width: this.thickness,
      height: Math.max(1, Math.abs(this.yOf(column.from) - this.yOf(column.to))),
      class: column.kind,
    };
    this.element.append(svg("rect", attributes, svg("title", {}, `${column.label}: ${column.text}`)));
  }

  /**
   * @param {ChartColumn} column
   * @param {number} middle
   */
  addJoin(column, middle) {
    const x1 = middle + this.thickness / 2;
    const x2 = middle + this.slot - this.thickness / 2;
    const y = this.yOf(column.to);
    this.element.append(svg("line", { x1, x2, y1: y, y2: y, class: "join" }));
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {string} className
   */
  addText(text, x, y, className) {
    this.element.append(svg("text", { x, y, class: className }, text));
  }
}
