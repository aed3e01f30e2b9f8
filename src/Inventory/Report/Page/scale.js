// Logarithmic colour scales that readers with any kind of colour blindness can follow:
// magma (Smith and van der Walt, CC0) from light to dark, and blue to red for changes.

const LIGHT_TO_DARK = colours("fcfdbf feca8d fd9668 f1605d cd4071 9e2f7f 721f81 440f76 180f3e");
const BLUE_TO_RED = colours("0b3568 2569ad 5c9fca b9d7e8 f6f4f0 f9c3a4 df7a5c b4232f 690a22");

/**
 * @param {string} list In hexadecimal, between spaces.
 * @returns {Colour[]}
 */
function colours(list) {
  return list.split(" ").map(hex => [0, 2, 4].map(i => parseInt(hex.slice(i, i + 2), 16)));
}

/**
 * @param {Colour[]} stops
 * @param {number} at From 0 to 1.
 * @returns {Colour}
 */
function blend(stops, at) {
  const place = clamp(at, 0, 1) * (stops.length - 1);
  const below = Math.min(stops.length - 2, Math.floor(place));
  const from = stops[below];
  const to = stops[below + 1];
  return from.map((channel, i) => Math.round(channel + (to[i] - channel) * (place - below)));
}

/**
 * @param {number} power
 * @returns {string}
 */
function powerOfTen(power) {
  if (power >= -2 && power <= 4) return figure(10 ** power);

  const raised = [...String(power)].map(digit => (digit === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]));
  return `10${raised.join("")}`;
}

/**
 * One scale for both maps. Anything beyond it takes the end's colour.
 * @param {Float64Array} cells
 * @param {number[]} regions
 * @param {boolean} diverging
 * @returns {Scale}
 */
function logScale(cells, regions, diverging) {
  const sizes = cells
    .map(Math.abs)
    .filter(size => size > 0)
    .sort();
  return diverging ? divergingScale(decadesOf(sizes, regions, 4)) : risingScale(decadesOf(sizes, regions, 6), sizes);
}

/**
 * Whole decades that span the regions and all but the rarest cells.
 * @param {Float64Array} sizes Of the cells, ascending.
 * @param {number[]} regions
 * @param {number} most How many decades there may be. The lowest give way.
 * @returns {Decades}
 */
function decadesOf(sizes, regions, most) {
  const smallCell = sizes[Math.floor(0.02 * sizes.length)];
  const largeCell = sizes[Math.ceil(0.9995 * (sizes.length - 1))];
  const spanned = [smallCell, largeCell, ...regions.map(Math.abs)].filter(size => size > 0).sort((a, b) => a - b);

  const high = Math.ceil(Math.log10(spanned.at(-1) ?? 10));
  const low = Math.floor(Math.log10(spanned[0] ?? 1));
  return { low: clamp(low, high - most, high - 1), high };
}

/**
 * How far the size of a value lies along the decades: 0 at or below the low end, and 1 at the high end.
 * @param {Decades} decades
 * @param {number} value
 * @returns {number}
 */
function along({ low, high }, value) {
  return Math.max(0, (Math.log10(Math.abs(value)) - low) / (high - low));
}

/**
 * @param {Decades} decades
 * @param {Float64Array} sizes Of the cells, ascending. An end that some of them pass says so.
 * @returns {Scale}
 */
function risingScale(decades, sizes) {
  const { low, high } = decades;

  /** @type {Tick[]} */
  const ticks = [];
  for (let power = low; power <= high; power++) {
    let label = powerOfTen(power);
    if (power === low && sizes[0] < 10 ** low) label = `≤ ${label}`;
    if (power === high && sizes[sizes.length - 1] > 10 ** high) label = `≥ ${label}`;
    ticks.push({ at: along(decades, 10 ** power), label });
  }

  return { stops: LIGHT_TO_DARK, colour: value => blend(LIGHT_TO_DARK, along(decades, value)), ticks };
}

/**
 * Losses run from the middle to the left, and gains to the right.
 * @param {Decades} decades
 * @returns {Scale}
 */
function divergingScale(decades) {
  /** @type {(value: number) => number} */
  const position = value => 0.5 + (Math.sign(value) * along(decades, value)) / 2;

  /** @type {Tick[]} */
  const ticks = [];
  for (let power = decades.low + 1; power <= decades.high; power++) {
    ticks.push({ at: position(-(10 ** power)), label: `−${powerOfTen(power)}` });
    ticks.push({ at: position(10 ** power), label: `+${powerOfTen(power)}` });
  }
  ticks.push({ at: 0.5, label: `±${powerOfTen(decades.low)}` });

  return { stops: BLUE_TO_RED, colour: value => blend(BLUE_TO_RED, position(value)), ticks };
}
