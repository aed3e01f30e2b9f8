// Logarithmic colour scales that readers with any kind of colour blindness can follow:
// magma (Smith and van der Walt, CC0) from light to dark, and blue to red for changes.

/** @param {string} list @returns {number[][]} */
const colours = list => list.split(" ").map(hex => [0, 2, 4].map(i => parseInt(hex.slice(i, i + 2), 16)));

const LIGHT_TO_DARK = colours("fcfdbf feca8d fd9668 f1605d cd4071 9e2f7f 721f81 440f76 180f3e");
const BLUE_TO_RED = colours("0b3568 2569ad 5c9fca b9d7e8 f6f4f0 f9c3a4 df7a5c b4232f 690a22");

/** @param {number[][]} stops @param {number} at From 0 to 1. @returns {number[]} */
function blend(stops, at) {
  const place = Math.min(1, Math.max(0, at)) * (stops.length - 1), i = Math.min(stops.length - 2, Math.floor(place));
  return stops[i].map((channel, c) => Math.round(channel + (stops[i + 1][c] - channel) * (place - i)));
}

/** @param {number} power @returns {string} */
function powerOfTen(power) {
  return power >= -2 && power <= 4 ? figure(10 ** power) : "10" + [...String(power)].map(c => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)])).join("");
}

/**
 * One scale for both maps: whole decades that span the regions and all but the rarest cells. Anything beyond takes the end's colour.
 * @param {Float64Array} cells @param {number[]} regions @param {boolean} diverging @returns {Scale}
 */
function logScale(cells, regions, diverging) {
  const sizes = cells.map(Math.abs).filter(size => size > 0).sort();
  const spanned = [sizes[Math.floor(0.02 * sizes.length)], sizes[Math.ceil(0.9995 * (sizes.length - 1))], ...regions.map(Math.abs)].filter(size => size > 0).sort((a, b) => a - b);
  const high = Math.ceil(Math.log10(spanned.at(-1) ?? 10));
  const low = Math.min(high - 1, Math.max(Math.floor(Math.log10(spanned[0] ?? 1)), high - (diverging ? 4 : 6)));
  const along = (/** @type {number} */ value) => Math.max(0, (Math.log10(Math.abs(value)) - low) / (high - low));
  const powers = Array.from({ length: high - low + 1 }, (_, i) => low + i);
  if (!diverging) {
    const ticks = powers.map(power => ({ at: along(10 ** power), label: (power === low && sizes[0] < 10 ** low ? "≤ " : power === high && sizes[sizes.length - 1] > 10 ** high ? "≥ " : "") + powerOfTen(power) }));
    return { stops: LIGHT_TO_DARK, colour: value => blend(LIGHT_TO_DARK, along(value)), ticks };
  }
  const ticks = powers.slice(1).flatMap(power => [-1, 1].map(sign => ({ at: 0.5 + sign * along(10 ** power) / 2, label: (sign < 0 ? "−" : "+") + powerOfTen(power) })));
  return { stops: BLUE_TO_RED, colour: value => blend(BLUE_TO_RED, 0.5 + Math.sign(value) * along(value) / 2), ticks: [...ticks, { at: 0.5, label: "±" + powerOfTen(low) }] };
}
