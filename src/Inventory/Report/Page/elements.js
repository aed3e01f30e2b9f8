// Elements and numbers. Strings become text nodes, never markup.

const NO_ESTIMATE = "no estimate";

/** @type {MassUnit} */
const KILOGRAM = { kg: 1, symbol: "kg" };

/** @type {MassUnit} */
const MILLIGRAM = { kg: 1e-6, symbol: "mg" };

/** @type {MassUnit[]} */
const MASS_UNITS = [
  { kg: 1e9, symbol: "Tg" },
  { kg: 1e6, symbol: "Gg" },
  { kg: 1e3, symbol: "t" },
  KILOGRAM,
  { kg: 1e-3, symbol: "g" },
  MILLIGRAM,
];

/** A button is not worth hiding this many rows of a table. */
const FEW_ROWS = 3;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function html(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const child of children) {
    if (child !== null) element.append(child);
  }
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 * @returns {number}
 */
function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}

/**
 * The sum of what is estimated; null if nothing is.
 * @param {(number | null | undefined)[]} values
 * @returns {number | null}
 */
function sumOf(values) {
  /** @type {number | null} */
  let sum = null;
  for (const value of values) {
    if (typeof value === "number") sum = (sum ?? 0) + value;
  }
  return sum;
}

/**
 * @param {number} value
 * @param {number} digits Significant ones, at most.
 * @returns {string}
 */
function figure(value, digits = 4) {
  const size = Math.abs(value);
  const needsExponent = size !== 0 && (size < 1e-4 || size >= 1e9);
  const text = needsExponent
    ? value.toExponential(digits - 1).replace(/\.?0+e/, "e")
    : value.toLocaleString("en", { maximumSignificantDigits: digits });
  return text.replaceAll("-", "−");
}

/**
 * The largest unit that a mass fills.
 * @param {number} kg
 * @returns {MassUnit}
 */
function massUnit(kg) {
  if (kg === 0) return KILOGRAM;
  return MASS_UNITS.find(unit => Math.abs(kg) >= unit.kg) ?? MILLIGRAM;
}

/**
 * @param {number | null} kg
 * @param {MassUnit} unit
 * @returns {string}
 */
function mass(kg, unit = massUnit(kg ?? 0)) {
  if (kg === null) return NO_ESTIMATE;
  if (kg === 0) return "0";
  return `${figure(kg / unit.kg)} ${unit.symbol}`;
}

/**
 * Marks the text of a sum that leaves out sources which are NE or C.
 * @param {string} text
 * @param {boolean} hasGap
 * @returns {string}
 */
function partialIf(text, hasGap) {
  return hasGap && text !== NO_ESTIMATE ? `${text} (partial)` : text;
}

/**
 * Puts a plus before the text of a value above zero.
 * @param {number} value
 * @param {string} text
 * @returns {string}
 */
function signed(value, text) {
  return value > 0 ? `+${text}` : text;
}

/**
 * @param {string[]} headings One that starts with > has its column set to the right.
 * @param {Content[][]} rows
 * @param {number} shown The rows beyond these wait behind a button.
 * @returns {HTMLElement}
 */
function table(headings, rows, shown = 15) {
  const classes = headings.map(heading => (heading.startsWith(">") ? "number" : ""));
  const headingCells = headings.map((heading, i) => html("th", classes[i], heading.replace(/^>/, "")));
  const head = html("thead", "", html("tr", "", ...headingCells));
  const body = html("tbody");
  const whole = html("div", "table", html("table", "", head, body));

  /** @param {Content[]} cells */
  function addRow(cells) {
    body.append(html("tr", "", ...cells.map((cell, i) => html("td", classes[i], cell))));
  }

  if (rows.length <= shown + FEW_ROWS) {
    rows.forEach(addRow);
    return whole;
  }

  rows.slice(0, shown).forEach(addRow);
  const more = html("button", "more", `Show all ${rows.length.toLocaleString("en")}`);
  more.addEventListener("click", () => {
    rows.slice(shown).forEach(addRow);
    more.remove();
  });
  whole.append(more);
  return whole;
}

/**
 * @param {number} share From −1 to 1. NaN gives an empty bar.
 * @returns {HTMLElement}
 */
function bar(share) {
  const fill = html("span", share < 0 ? "down" : "");
  fill.style.width = `${100 * Math.min(1, Math.abs(share) || 0)}%`;
  return html("span", "bar", fill);
}

/**
 * @param {string} title
 * @param {Content[]} content
 * @returns {HTMLElement}
 */
function section(title, ...content) {
  return html("section", "", html("h2", "", title), ...content);
}

/**
 * @param {string} text
 * @returns {HTMLElement}
 */
function note(text) {
  return html("p", "note", text);
}
