// The report of a difference between two runs.

const CAUSES = ["Activity", "Steps", "Factors", "Completeness"];

const CAUSES_NOTE =
  "Steps are stove shares, ratios and controls. " +
  "The causes add up to the change, and do not depend on an order (Shapley values).";

const COMPLETENESS_NOTE =
  "Completeness is what one run estimates and the other has as NE (not estimated) or C. " +
  "It is no change of emissions. " +
  "The map of cells includes it, and the regions' changes do not. A partial sum leaves out sources that are NE or C.";

/** @type {ChangeData} */
const NO_CHANGE = { sector: "", pollutant: "", kg: [0, 0], causes: [0, 0, 0, 0], notations: ["", ""], partial: [] };

/** A mass below this share of the larger total is rounding. */
const ROUNDING = 1e-12;

/** @implements {ReportLayout} */
class DiffReport {
  /** @param {DiffData} data */
  constructor(data) {
    const [before, after] = data.runs;
    const caveat = data.comparable ? "" : " · the runs are on different grids, so only regions are mapped";

    this.data = data;
    this.isChange = true;
    this.mapsCells = data.comparable;
    this.title = "What changed";
    this.subtitle = `From ${before.title} to ${after.title}${caveat}`;
    this.footer = `Runs ${before.id} and ${after.id}. Made with Inventory.`;
  }

  /**
   * @param {Choice} choice
   * @returns {string}
   */
  headline(choice) {
    const change = this.recalculation(choice);
    const amount = `${this.data.pollutants[choice.pollutant]}: ${signedMass(change.net)}`;
    const percent = percentText(change);
    return percent ? `${amount} (${percent})` : amount;
  }

  /**
   * @param {Choice} choice
   * @returns {Content[]}
   */
  sections(choice) {
    const name = this.data.pollutants[choice.pollutant];
    const hasGaps = this.data.totals.some(total => total.partial.includes(true) || total.notations.some(Boolean));
    const notes = [note(CAUSES_NOTE), hasGaps ? note(COMPLETENESS_NOTE) : null];
    const why = section(`Why ${name} changed`, waterfall(this.recalculation(choice)), ...notes);
    return [
      html("div", "two", why, regionRanking(this.data, choice, true)),
      this.recalculationTable(choice),
      this.changedInputs(),
    ];
  }

  /**
   * @param {Choice} choice
   * @returns {Recalculation}
   */
  recalculation(choice) {
    const name = this.data.pollutants[choice.pollutant];
    const changes = choice.sector < 0 ? this.data.totals : this.data.changes;
    const change = changes.find(one => one.pollutant === name && isChosenSector(this.data, choice, one.sector));
    return recalculationOf(change ?? NO_CHANGE);
  }

  /**
   * @param {Choice} choice
   * @returns {HTMLElement}
   */
  recalculationTable(choice) {
    const { pollutants, comparable, moved } = this.data;
    const showsMoved = choice.sector < 0 && comparable;

    const headings = ["Pollutant", ">Before", ">After", ">Difference", ">Percent", ...CAUSES.map(cause => `>${cause}`)];
    if (showsMoved) headings.push(">Moved on the map");

    const rows = pollutants.map((name, pollutant) => {
      const change = this.recalculation({ ...choice, pollutant });
      const cells = [name, change.beforeText, change.afterText, signedMass(change.net), percentText(change)];
      cells.push(...change.causes.map(signedMass));
      if (showsMoved) cells.push(mass(moved[pollutant]));
      return cells;
    });
    return section("Recalculation", table(headings, rows));
  }

  /** @returns {HTMLElement} */
  changedInputs() {
    const { inputs, moreInputs } = this.data;
    const rows = inputs.map(([kind, row, before, after, where]) => [
      kind,
      row,
      before || "absent",
      after || "absent",
      where,
    ]);
    const list = rows.length === 0 ? note("None.") : table(["Kind", "Row", "Before", "After", "Where"], rows);
    const more = moreInputs ? note(`${moreInputs.toLocaleString("en")} more are not listed.`) : null;
    return section("Input rows that changed", list, more);
  }
}

/**
 * @param {ChangeData} change
 * @returns {Recalculation}
 */
function recalculationOf({ kg, causes: exact, notations, partial }) {
  const [before, after] = kg;
  const noise = ROUNDING * Math.max(before, after);
  const causes = exact.map(part => (Math.abs(part) > noise ? part : 0));
  const [, , , completeness] = causes;

  const [beforeText, afterText] = kg.map((sum, i) => notations[i] || partialIf(mass(sum), partial[i]));
  const isComparable = completeness === 0 && partial[0] === partial[1] && !notations.some(Boolean);
  return { before, causes, net: sumOf(causes) ?? 0, after, beforeText, afterText, isComparable };
}

/**
 * @param {number} kg
 * @returns {string}
 */
function signedMass(kg) {
  return signed(kg, mass(kg));
}

/**
 * @param {Recalculation} change
 * @returns {string}
 */
function percentText({ before, net, after, isComparable }) {
  if (!isComparable) return "not comparable";
  if (before) return signed(net, `${figure((100 * net) / before, 3)}%`);
  return after ? "new" : "";
}

/**
 * @param {number} kg
 * @returns {string} The class of its column in the waterfall.
 */
function directionOf(kg) {
  if (kg > 0) return "up";
  return kg < 0 ? "down" : "total";
}

/**
 * @param {Recalculation} change
 * @returns {SVGElement}
 */
function waterfall({ before, causes, after, beforeText, afterText }) {
  /** @type {ChartColumn[]} */
  const columns = [{ label: "Before", from: 0, to: before, text: beforeText, kind: "total" }];
  let level = before;
  causes.forEach((kg, i) => {
    const isCompleteness = CAUSES[i] === "Completeness";
    if (isCompleteness && kg === 0) return;

    const kind = isCompleteness ? "total partial" : directionOf(kg);
    columns.push({ label: CAUSES[i], from: level, to: level + kg, text: signedMass(kg), kind });
    level += kg;
  });
  columns.push({ label: "After", from: 0, to: after, text: afterText, kind: "total" });

  return new ColumnChart(columns, { joined: true }).element;
}

{
  const data = /** @type {DiffData} */ (embeddedData());
  layOut(data, new DiffReport(data));
}
