// A zoomable map on a canvas, with its title, axes and legend drawn in, so that a saved picture stands on its own.
// Lengths are CSS pixels.

const INK = "#1d2430";
const GREY = "#66707f";
const NO_ESTIMATE_GREY = "#c9c9c7";
const FONT = "system-ui, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif";

const MARGIN = { left: 46, right: 14, top: 34, bottom: 84 };
const TALLEST_MAP = 640;
const ROOM_FOR_TOOLS = 130;
const TICK = { length: 4, width: 0.8, leastGap: 30 };
const ROUND_DEGREES = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30];

/** Beyond this many regions, their borders are drawn thinner. */
const MANY_REGIONS = 300;

/** The pixels of a saved picture for each CSS pixel. */
const SAVED_DENSITY = 3;

/**
 * @param {number} degrees
 * @param {string} negative The letter for degrees below zero.
 * @param {string} positive
 * @returns {string}
 */
function degreesText(degrees, negative, positive) {
  const rounded = Number(degrees.toFixed(3));
  const size = `${Math.abs(rounded)}°`;
  if (rounded === 0 || rounded === -180) return size;
  return size + (rounded > 0 ? positive : negative);
}

/**
 * @param {number} lon
 * @returns {string}
 */
function longitudeText(lon) {
  const wrapped = (((lon % 360) + 540) % 360) - 180;
  return degreesText(wrapped, "W", "E");
}

/**
 * @param {number} lat
 * @returns {string}
 */
function latitudeText(lat) {
  return degreesText(lat, "S", "N");
}

/**
 * Where an edge of the frame crosses round degrees. They are searched for, since a projection spaces them unevenly.
 * @param {(pixel: number) => number} degreesAt
 * @param {number} length Of the edge.
 * @param {number} room For one label.
 * @returns {{pixel: number, degrees: number}[]}
 */
function roundCrossings(degreesAt, length, room) {
  const span = Math.abs(degreesAt(length) - degreesAt(0));
  const step = ROUND_DEGREES.find(degrees => (span / degrees) * room < length) ?? 60;

  const crossings = [];
  let lastPixel = -Infinity;
  for (let pixel = 0; pixel <= length; pixel += 0.5) {
    const stepsBefore = Math.floor(degreesAt(pixel - 0.25) / step);
    const stepsAfter = Math.floor(degreesAt(pixel + 0.25) / step);
    if (stepsBefore === stepsAfter || pixel - lastPixel < TICK.leastGap) continue;

    crossings.push({ pixel, degrees: Math.max(stepsBefore, stepsAfter) * step });
    lastPixel = pixel;
  }
  return crossings;
}

/** The part of the grid that shows, and the frame on the canvas that it shows in. */
class Viewport {
  /**
   * @param {Field} field
   * @param {View} view Shared with the other map.
   */
  constructor(field, view) {
    this.field = field;
    this.view = view;
    this.frame = { x: 0, y: 0, width: 1, height: 1 };
  }

  /** @returns {number} */
  get cellWidth() {
    return (this.frame.width / this.field.map.columns) * this.view.zoom;
  }

  /** @returns {number} */
  get cellHeight() {
    return (this.frame.height / this.field.map.rows) * this.view.zoom;
  }

  /**
   * Makes the frame as large as it can be in the grid's own shape, and centres it.
   * @param {number} outerWidth
   */
  fit(outerWidth) {
    const { columns, rows } = this.field.map;
    const room = outerWidth - MARGIN.left - MARGIN.right;
    const heightOverWidth = rows / (columns * this.field.aspect);
    const height = Math.min(room * heightOverWidth, TALLEST_MAP);
    const width = height / heightOverWidth;
    this.frame = { x: MARGIN.left + (room - width) / 2, y: MARGIN.top, width, height };
  }

  /** @returns {DOMMatrix} */
  cellsToPixels() {
    const { x, y, width, height } = this.frame;
    const west = x + width / 2 - this.view.column * this.cellWidth;
    const south = y + height / 2 + this.view.row * this.cellHeight;
    return new DOMMatrix([this.cellWidth, 0, 0, -this.cellHeight, west, south]);
  }

  /**
   * @param {MouseEvent} event
   * @returns {boolean}
   */
  holds({ offsetX, offsetY }) {
    const { x, y, width, height } = this.frame;
    return offsetX > x && offsetX < x + width && offsetY > y && offsetY < y + height;
  }

  /**
   * @param {MouseEvent} event
   * @returns {GridPoint}
   */
  pointUnder({ offsetX, offsetY }) {
    const { x, y, width, height } = this.frame;
    return {
      column: this.view.column + (offsetX - x - width / 2) / this.cellWidth,
      row: this.view.row - (offsetY - y - height / 2) / this.cellHeight,
    };
  }

  /**
   * @param {number} right Pixels from the frame's lower left corner.
   * @param {number} up
   * @returns {Place}
   */
  placeAt(right, up) {
    const west = this.view.column - this.frame.width / this.cellWidth / 2;
    const south = this.view.row - this.frame.height / this.cellHeight / 2;
    return this.field.placeAt(west + right / this.cellWidth, south + up / this.cellHeight);
  }

  /** @param {MouseEvent} event */
  drag({ movementX, movementY }) {
    this.view.column -= movementX / this.cellWidth;
    this.view.row += movementY / this.cellHeight;
    this.zoom(1, this.view);
  }

  /**
   * Keeps the view within the grid.
   * @param {number} factor
   * @param {GridPoint} still The point that does not move.
   */
  zoom(factor, still) {
    const { view } = this;
    const { columns, rows } = this.field.map;
    const zoom = clamp(view.zoom * factor, 1, Math.max(4, columns / 8));

    /** @type {(middle: number, fixed: number, cells: number) => number} */
    const newMiddle = (middle, fixed, cells) => {
      const halfView = cells / zoom / 2;
      return clamp(fixed + ((middle - fixed) * view.zoom) / zoom, halfView, cells - halfView);
    };

    view.column = newMiddle(view.column, still.column, columns);
    view.row = newMiddle(view.row, still.row, rows);
    view.zoom = zoom;
  }
}

/** One drawing of a map. */
class MapPainter {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Viewport} viewport
   * @param {MapContent} content
   * @param {number} outerWidth
   */
  constructor(context, viewport, content, outerWidth) {
    this.context = context;
    this.viewport = viewport;
    this.content = content;
    this.outerWidth = outerWidth;
  }

  /** @param {Path2D[]} borders */
  paint(borders) {
    const { context } = this;
    const { x, y, width, height } = this.viewport.frame;
    context.fillStyle = "#fff";
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);

    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    this.paintContent();
    this.paintBorders(borders);
    context.restore();

    context.strokeStyle = GREY;
    context.lineWidth = 0.75;
    context.strokeRect(x, y, width, height);

    this.setText(INK, "600 14px", "start", "alphabetic");
    context.fillText(this.content.title, MARGIN.left, 21, this.outerWidth - MARGIN.left - ROOM_FOR_TOOLS);

    this.paintMeridians();
    this.paintParallels();
    this.paintLegend();
  }

  paintContent() {
    const { a, b, c, d, e, f } = this.viewport.cellsToPixels();
    this.context.save();
    this.context.transform(a, b, c, d, e, f);
    this.content.paint(this.context);
    this.context.restore();
  }

  /**
   * They are turned into pixels first, so that zooming does not thicken them.
   * @param {Path2D[]} borders
   */
  paintBorders(borders) {
    const toPixels = this.viewport.cellsToPixels();
    const lines = new Path2D();
    for (const border of borders) lines.addPath(border, toPixels);

    this.context.strokeStyle = "rgb(40 46 58 / 75%)";
    this.context.lineWidth = borders.length > MANY_REGIONS ? 0.2 : 0.45;
    this.context.lineJoin = "round";
    this.context.stroke(lines);
  }

  /** Ticks where round meridians meet the bottom of the frame. */
  paintMeridians() {
    const { x, y, width, height } = this.viewport.frame;
    const crossings = roundCrossings(right => this.viewport.placeAt(right, 0).lon, width, 60);

    this.setText(GREY, "11px", "center", "top");
    for (const { pixel, degrees } of crossings) this.paintTickBelow(x + pixel, y + height, longitudeText(degrees));
  }

  /** Ticks where round parallels meet the left side of the frame. */
  paintParallels() {
    const { x, y, height } = this.viewport.frame;
    const crossings = roundCrossings(up => this.viewport.placeAt(0, up).lat, height, 45);

    this.setText(GREY, "11px", "right", "middle");
    for (const { pixel, degrees } of crossings) {
      const level = y + height - pixel;
      this.context.fillRect(x - TICK.length, level - TICK.width / 2, TICK.length, TICK.width);
      this.context.fillText(latitudeText(degrees), x - 7, level);
    }
  }

  paintLegend() {
    const { context } = this;
    const { stops, ticks } = this.content.scale;
    const left = MARGIN.left + 8;
    const top = this.viewport.frame.y + this.viewport.frame.height + 46;
    const width = Math.min(420, this.outerWidth - MARGIN.left - 150);
    const height = 11;

    const gradient = context.createLinearGradient(left, 0, left + width, 0);
    stops.forEach((stop, i) => gradient.addColorStop(i / (stops.length - 1), `rgb(${stop})`));
    context.fillStyle = gradient;
    context.fillRect(left, top, width, height);

    this.setText(INK, "12px", "left", "bottom");
    context.fillText("kg per km² in the year", left, top - 4);

    this.setText(GREY, "11px", "center", "top");
    for (const { at, label } of ticks) this.paintTickBelow(left + at * width, top + height, label);

    if (this.content.hasGrey) {
      context.textAlign = "left";
      context.fillText(NO_ESTIMATE, left + width + 46, top);
      context.fillStyle = NO_ESTIMATE_GREY;
      context.fillRect(left + width + 28, top, 13, height);
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {string} label
   */
  paintTickBelow(x, y, label) {
    this.context.fillRect(x - TICK.width / 2, y, TICK.width, TICK.length);
    this.context.fillText(label, x, y + 7);
  }

  /**
   * @param {string} colour
   * @param {string} size With any weight before it.
   * @param {CanvasTextAlign} align
   * @param {CanvasTextBaseline} baseline
   */
  setText(colour, size, align, baseline) {
    this.context.fillStyle = colour;
    this.context.font = `${size} ${FONT}`;
    this.context.textAlign = align;
    this.context.textBaseline = baseline;
  }
}

/**
 * @param {string} text
 * @param {string} label
 * @param {() => void} onClick
 * @returns {HTMLButtonElement}
 */
function toolButton(text, label, onClick) {
  const button = html("button", "", text);
  button.ariaLabel = label;
  button.title = label;
  button.addEventListener("click", onClick);
  return button;
}

/** A map on the page, with its buttons and its tooltip. */
class MapFigure {
  /**
   * @param {string} name Its class, and the name of the saved picture.
   * @param {Viewport} viewport
   * @param {Path2D[]} borders
   * @param {() => void} onMove Called when this map changes the view.
   */
  constructor(name, viewport, borders, onMove) {
    this.name = name;
    this.viewport = viewport;
    this.borders = borders;
    this.onMove = onMove;

    /** @type {MapContent | null} */
    this.content = null;

    const zoomIn = toolButton("+", "Zoom in", () => this.zoom(2, viewport.view));
    const zoomOut = toolButton("−", "Zoom out", () => this.zoom(0.5, viewport.view));
    const save = toolButton("PNG", "Save as a picture", () => this.save());
    this.canvas = html("canvas");
    this.tip = html("div", "tip");
    this.tip.hidden = true;
    this.element = html("figure", `map ${name}`, this.canvas, html("div", "tools", zoomIn, zoomOut, save), this.tip);

    this.listen();
  }

  listen() {
    const { canvas } = this;
    canvas.addEventListener("wheel", event => this.onWheel(event), { passive: false });
    canvas.addEventListener("dblclick", event => this.zoom(2, this.viewport.pointUnder(event)));
    canvas.addEventListener("pointerdown", event => canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener("pointermove", event => (event.buttons === 0 ? this.showTip(event) : this.drag(event)));
    canvas.addEventListener("pointerleave", () => this.hideTip());
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  /** @param {MapContent} content */
  show(content) {
    this.content = content;
    Object.assign(this.canvas, { role: "img", ariaLabel: content.title });
    this.draw();
  }

  /**
   * The wheel alone is left to scroll the page.
   * @param {WheelEvent} event
   */
  onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;

    event.preventDefault();
    this.zoom(Math.exp(-clamp(event.deltaY, -40, 40) / 100), this.viewport.pointUnder(event));
  }

  /**
   * @param {number} factor
   * @param {GridPoint} still
   */
  zoom(factor, still) {
    this.viewport.zoom(factor, still);
    this.hideTip();
    this.onMove();
  }

  /** @param {PointerEvent} event */
  drag(event) {
    this.viewport.drag(event);
    this.hideTip();
    this.onMove();
  }

  /** @param {PointerEvent} event */
  showTip(event) {
    const { tip, viewport, content } = this;
    const lines = content && viewport.holds(event) ? content.describe(viewport.pointUnder(event)) : [];
    tip.hidden = lines.length === 0;
    tip.replaceChildren(...lines.map((line, i) => html(i === 0 ? "b" : "span", "", line)));

    const isInRightHalf = event.offsetX > viewport.frame.x + viewport.frame.width / 2;
    const shift = isInRightHalf ? -tip.offsetWidth - 12 : 14;
    tip.style.left = `${event.offsetX + shift}px`;
    tip.style.top = `${event.offsetY + 14}px`;
  }

  hideTip() {
    this.tip.hidden = true;
  }

  save() {
    const picture = html("canvas");
    this.drawOn(picture, SAVED_DENSITY);

    const link = html("a");
    link.download = `${this.name}.png`;
    link.href = picture.toDataURL();
    link.click();
  }

  draw() {
    this.drawOn(this.canvas, Math.max(2, devicePixelRatio));
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number} density Its pixels for each CSS pixel.
   */
  drawOn(canvas, density) {
    const context = canvas.getContext("2d");
    const outerWidth = this.element.clientWidth;
    if (!context || !this.content || outerWidth === 0) return;

    this.viewport.fit(outerWidth);
    canvas.width = Math.round(outerWidth * density);
    canvas.height = Math.round((this.viewport.frame.height + MARGIN.top + MARGIN.bottom) * density);
    context.scale(density, density);
    new MapPainter(context, this.viewport, this.content, outerWidth).paint(this.borders);
  }
}
