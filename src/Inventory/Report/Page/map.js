// A zoomable map on a canvas, with its title, axes and legend drawn in, so that a saved picture stands on its own.

const INK = "#1d2430", GREY = "#66707f", NO_ESTIMATE = "#c9c9c7", FONT = "system-ui, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif";
const MARGIN = { left: 46, right: 14, top: 34, bottom: 84 };

class MapView {
  /**
   * @param {string} name Of the saved picture.
   * @param {Field} field @param {Path2D[]} borders
   * @param {View} view Shared with the other map.
   * @param {() => void} moved Called when this map changes the view.
   */
  constructor(name, field, borders, view, moved) {
    this.field = field;
    this.borders = borders;
    this.view = view;
    this.moved = moved;
    this.canvas = el("canvas");
    this.tip = el("div", "tip");
    this.tip.hidden = true;
    this.frame = { x: 0, y: 0, width: 1, height: 1 };

    /** @type {{title: string, unit: string, scale: Scale, grey: string, paint(context: CanvasRenderingContext2D): void, describe(column: number, row: number): string[]} | null} */
    this.content = null;

    const tool = (/** @type {string} */ text, /** @type {string} */ label, /** @type {() => void} */ act) => {
      const button = el("button", "", text);
      button.title = button.ariaLabel = label;
      button.addEventListener("click", act);
      return button;
    };
    const save = () => Object.assign(el("a"), { download: `${name}.png`, href: this.draw(el("canvas"), 3).toDataURL() }).click();
    const tools = el("div", "tools", tool("+", "Zoom in", () => this.zoom(2)), tool("−", "Zoom out", () => this.zoom(0.5)), tool("PNG", "Save as a picture", save));
    this.element = el("figure", `map ${name}`, this.canvas, tools, this.tip);
    this.listen();
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  listen() {
    this.canvas.addEventListener("wheel", event => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), this.cellAt(event));
    }, { passive: false });
    this.canvas.addEventListener("dblclick", event => this.zoom(2, this.cellAt(event)));
    this.canvas.addEventListener("pointerdown", event => this.canvas.setPointerCapture(event.pointerId));
    this.canvas.addEventListener("pointerleave", () => { this.tip.hidden = true; });
    this.canvas.addEventListener("pointermove", event => {
      if (event.buttons === 0) return this.point(event);
      const [across, up] = this.pixelsPerCell();
      this.view.x -= event.movementX / across;
      this.view.y += event.movementY / up;
      this.zoom(1);
    });
  }

  /** @returns {number[]} */
  pixelsPerCell() {
    return [this.frame.width / this.field.map.columns * this.view.zoom, this.frame.height / this.field.map.rows * this.view.zoom];
  }

  /** @param {MouseEvent} event @returns {number[]} */
  cellAt(event) {
    const [across, up] = this.pixelsPerCell(), { x, y, width, height } = this.frame;
    return [this.view.x + (event.offsetX - x - width / 2) / across, this.view.y - (event.offsetY - y - height / 2) / up];
  }

  /**
   * Keeps one place still, and the view within the grid.
   * @param {number} by @param {number[]} around
   */
  zoom(by, around = [this.view.x, this.view.y]) {
    const view = this.view, { columns, rows } = this.field.map, zoom = Math.min(Math.max(4, columns / 8), Math.max(1, view.zoom * by));
    const within = (/** @type {number} */ at, /** @type {number} */ still, /** @type {number} */ size) =>
      Math.min(size - size / zoom / 2, Math.max(size / zoom / 2, still + (at - still) * view.zoom / zoom));
    Object.assign(view, { x: within(view.x, around[0], columns), y: within(view.y, around[1], rows), zoom });
    this.tip.hidden = true;
    this.moved();
  }

  /** @param {PointerEvent} event */
  point(event) {
    const { x, y, width, height } = this.frame, [column, row] = this.cellAt(event);
    const inside = event.offsetX > x && event.offsetX < x + width && event.offsetY > y && event.offsetY < y + height;
    const lines = inside ? this.content?.describe(column, row) ?? [] : [];
    this.tip.hidden = lines.length === 0;
    this.tip.replaceChildren(...lines.map((line, i) => el(i === 0 ? "b" : "span", "", line)));
    this.tip.style.left = `${event.offsetX + (event.offsetX > x + width / 2 ? -this.tip.offsetWidth - 12 : 14)}px`;
    this.tip.style.top = `${event.offsetY + 14}px`;
  }

  /** @param {HTMLCanvasElement} canvas @param {number} density Pixels for each CSS pixel. @returns {HTMLCanvasElement} */
  draw(canvas = this.canvas, density = Math.max(2, devicePixelRatio)) {
    const context = canvas.getContext("2d"), { columns, rows } = this.field.map, outer = this.element.clientWidth;
    if (!context || !this.content || outer === 0) return canvas;
    const room = outer - MARGIN.left - MARGIN.right, shape = rows / (columns * this.field.aspect);
    const height = Math.min(room * shape, 640), width = height / shape;
    const frame = (this.frame = { x: MARGIN.left + (room - width) / 2, y: MARGIN.top, width, height });
    canvas.width = Math.round(outer * density);
    canvas.height = Math.round((height + MARGIN.top + MARGIN.bottom) * density);
    context.scale(density, density);
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);

    const [across, up] = this.pixelsPerCell();
    const toPixels = new DOMMatrix([across, 0, 0, -up, frame.x + width / 2 - this.view.x * across, frame.y + height / 2 + this.view.y * up]);
    const lines = new Path2D();
    this.borders.forEach(border => lines.addPath(border, toPixels));
    context.save();
    context.beginPath();
    context.rect(frame.x, frame.y, width, height);
    context.clip();
    context.save();
    context.transform(toPixels.a, 0, 0, toPixels.d, toPixels.e, toPixels.f);
    this.content.paint(context);
    context.restore();
    Object.assign(context, { strokeStyle: "rgb(40 46 58 / 75%)", lineWidth: this.borders.length > 300 ? 0.2 : 0.45, lineJoin: "round" }).stroke(lines);
    context.restore();

    Object.assign(context, { strokeStyle: GREY, lineWidth: 0.75 }).strokeRect(frame.x, frame.y, width, height);
    Object.assign(context, { fillStyle: INK, font: `600 14px ${FONT}` }).fillText(this.content.title, MARGIN.left, 21, outer - MARGIN.left - 130);
    this.axes(context);
    this.legend(context, this.content, outer);
    return canvas;
  }

  /**
   * Ticks where round meridians meet the bottom of the frame, and round parallels its left side.
   * @param {CanvasRenderingContext2D} context
   */
  axes(context) {
    const { x, y, width, height } = this.frame, [across, up] = this.pixelsPerCell();
    const west = this.view.x - width / across / 2, south = this.view.y - height / up / 2;
    Object.assign(context, { fillStyle: GREY, font: `11px ${FONT}` });
    for (const axis of [0, 1]) {
      const length = axis === 0 ? width : height;
      const at = (/** @type {number} */ pixel) => this.field.placeAt(west + (axis === 0 ? pixel / across : 0), south + (axis === 1 ? pixel / up : 0))[axis];
      const step = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30].find(size => Math.abs(at(length) - at(0)) / size * (axis === 0 ? 60 : 45) < length) ?? 60;
      Object.assign(context, { textAlign: axis === 0 ? "center" : "right", textBaseline: axis === 0 ? "top" : "middle" });
      for (let pixel = 0, last = -99; pixel <= length; pixel += 0.5) {
        const [from, to] = [at(pixel - 0.25), at(pixel + 0.25)].map(degrees => Math.floor(degrees / step));
        if (from === to || pixel - last < 30) continue;
        last = pixel;
        if (axis === 0) context.fillRect(x + pixel - 0.4, y + height, 0.8, 4);
        else context.fillRect(x - 4, y + height - pixel - 0.4, 4, 0.8);
        context.fillText(degreesText(Math.max(from, to) * step, axis), axis === 0 ? x + pixel : x - 7, axis === 0 ? y + height + 7 : y + height - pixel);
      }
    }
  }

  /** @param {CanvasRenderingContext2D} context @param {{unit: string, scale: Scale, grey: string}} content @param {number} outer */
  legend(context, { unit, scale, grey }, outer) {
    const width = Math.min(420, outer - MARGIN.left - 150), left = MARGIN.left + 8, top = this.frame.y + this.frame.height + 46;
    const gradient = context.createLinearGradient(left, 0, left + width, 0);
    scale.stops.forEach((stop, i) => gradient.addColorStop(i / (scale.stops.length - 1), `rgb(${stop})`));
    Object.assign(context, { fillStyle: gradient }).fillRect(left, top, width, 11);
    Object.assign(context, { fillStyle: INK, textAlign: "left", textBaseline: "bottom", font: `12px ${FONT}` }).fillText(unit, left, top - 4);
    Object.assign(context, { fillStyle: GREY, textAlign: "center", textBaseline: "top", font: `11px ${FONT}` });
    for (const { at, label } of scale.ticks) {
      context.fillRect(left + at * width - 0.4, top + 11, 0.8, 4);
      context.fillText(label, left + at * width, top + 18);
    }
    if (!grey) return;
    Object.assign(context, { textAlign: "left" }).fillText(grey, left + width + 46, top);
    Object.assign(context, { fillStyle: NO_ESTIMATE }).fillRect(left + width + 28, top, 13, 11);
  }
}

/** @param {number} degrees @param {number} axis 0 for longitude. @returns {string} */
function degreesText(degrees, axis) {
  const wrapped = Number((axis === 0 ? ((degrees % 360) + 540) % 360 - 180 : degrees).toFixed(3));
  return `${Math.abs(wrapped)}°${wrapped === 0 || wrapped === -180 ? "" : ["WE", "SN"][axis][Number(wrapped > 0)]}`;
}
