// Elements and numbers. Strings become text nodes, never markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag @param {string} className @param {Content[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
function el(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const child of children) if (child !== null) element.append(child);
  return element;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children @returns {SVGElement} */
function svg(tag, attributes, ...children) {
  const element = /** @type {SVGElement} */ (document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {number} value @param {number} digits @returns {string} */
function figure(value, digits = 4) {
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e9) ? value.toExponential(digits - 1).replace(/\.?0+e/, "e") : value.toLocaleString("en", { maximumSignificantDigits: digits });
  return text.replaceAll("-", "−");
}

/**
 * The unit that suits a mass.
 * @param {number} kg @returns {[number, string]}
 */
function massUnit(kg) {
  /** @type {[number, string][]} */
  const units = [[1e9, "Tg"], [1e6, "Gg"], [1e3, "t"], [1, "kg"], [1e-3, "g"]];
  return kg === 0 ? [1, "kg"] : units.find(([scale]) => Math.abs(kg) >= scale) ?? [1e-6, "mg"];
}

/** @param {number | null} kg @param {[number, string]} [unit] @returns {string} */
function mass(kg, unit = massUnit(kg ?? 0)) {
  return kg === null ? "no estimate" : kg === 0 ? "0" : `${figure(kg / unit[0])} ${unit[1]}`;
}

/** @param {number} value @param {string} text @returns {string} */
const signed = (value, text) => (value > 0 ? "+" : "") + text;

/**
 * The sum of what is estimated; null if nothing is.
 * @param {(number | null | undefined)[]} values @returns {number | null}
 */
function sumOf(values) {
  return values.reduce((/** @type {number | null} */ sum, value) => (value === null || value === undefined ? sum : (sum ?? 0) + value), null);
}

/**
 * A heading that starts with > has its column set to the right. Rows beyond the first few wait behind a button.
 * @param {string[]} headings @param {Content[][]} rows @param {number} shown @returns {HTMLElement}
 */
function table(headings, rows, shown = 15) {
  const align = headings.map(heading => (heading.startsWith(">") ? "number" : ""));
  const line = (/** @type {Content[]} */ cells) => el("tr", "", ...cells.map((cell, i) => el("td", align[i], cell)));
  const first = rows.length > shown + 3 ? shown : rows.length;
  const body = el("tbody", "", ...rows.slice(0, first).map(line));
  const more = first === rows.length ? null : el("button", "more", `Show all ${rows.length.toLocaleString("en")}`);
  more?.addEventListener("click", () => { rows.slice(first).forEach(row => body.append(line(row))); more.remove(); });
  const head = el("thead", "", el("tr", "", ...headings.map((heading, i) => el("th", align[i], heading.replace(/^>/, "")))));
  return el("div", "table", el("table", "", head, body), more);
}

/** @param {number} share From -1 to 1. @returns {HTMLElement} */
function bar(share) {
  const fill = el("span", share < 0 ? "down" : "");
  fill.style.width = `${100 * Math.min(1, Math.abs(share) || 0)}%`;
  return el("span", "bar", fill);
}

/** @param {string} title @param {Content[]} content @returns {HTMLElement} */
const section = (title, ...content) => el("section", "", el("h2", "", title), ...content);

/** @param {string} text @returns {HTMLElement} */
const note = text => el("p", "note", text);
