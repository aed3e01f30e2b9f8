// The report of a difference between two runs.

const CAUSES = ["Activity", "Steps", "Factors"];

const CAUSES_NOTE =
  "Steps are stove shares, ratios and controls. " +
  "The three causes add up to the change, and do not depend on an order (Shapley values).";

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
    const why = section(`Why ${name} changed`, waterfall(this.recalculation(choice)), note(CAUSES_NOTE));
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
    const changes = this.data.changes.filter(
      change => change.pollutant === name && isChosenSector(this.data, choice, change.sector),
    );
    const sums = [0, 1, 2, 3, 4].map(i => sumOf(changes.map(change => change.kg[i])) ?? 0);

    const noise = ROUNDING * Math.max(sums[0], sums[4]);
    const [before, activity, steps, factors, after] = sums.map(kg => (Math.abs(kg) > noise ? kg : 0));
    return { before, causes: [activity, steps, factors], net: activity + steps + factors, after };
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
      const cells = [name, mass(change.before), mass(change.after), signedMass(change.net), percentText(change)];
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
function percentText({ before, net, after }) {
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
function waterfall({ before, causes, after }) {
  /** @type {ChartColumn[]} */
  const columns = [{ label: "Before", from: 0, to: before, text: mass(before), kind: "total" }];
  let level = before;
  causes.forEach((kg, i) => {
    columns.push({ label: CAUSES[i], from: level, to: level + kg, text: signedMass(kg), kind: directionOf(kg) });
    level += kg;
  });
  columns.push({ label: "After", from: 0, to: after, text: mass(after), kind: "total" });

  return new ColumnChart(columns, { joined: true }).element;
}

{
  const data = /** @type {DiffData} */ (embeddedData());
  layOut(data, new DiffReport(data));
}
