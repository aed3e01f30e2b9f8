// The report of a difference between two runs.

{
  const data = /** @type {DiffData} */ (embeddedData()), [before, after] = data.runs, causes = ["Activity", "Steps", "Factors"];

  /**
   * Before, the three causes and after. A part in a million million is rounding.
   * @param {Choice} choice @returns {number[]}
   */
  const partsOf = choice => {
    const changes = data.changes.filter(c => c.pollutant === data.pollutants[choice.pollutant] && (choice.sector < 0 || c.sector === data.sectors[choice.sector]));
    const sums = [0, 1, 2, 3, 4].map(i => sumOf(changes.map(c => c.kg[i])) ?? 0);
    return sums.map(kg => (Math.abs(kg) > 1e-12 * Math.max(sums[0], sums[4]) ? kg : 0));
  };
  const change = (/** @type {number} */ kg) => signed(kg, mass(kg));
  const net = (/** @type {number[]} */ kg) => kg[1] + kg[2] + kg[3];
  const percent = (/** @type {number[]} */ kg) => (kg[0] ? signed(net(kg), `${figure(100 * net(kg) / kg[0], 3)}%`) : kg[4] ? "new" : "");

  /** @param {number[]} kg @returns {SVGElement} */
  const waterfall = kg => {
    let level = kg[0];
    const steps = causes.map((label, i) => ({ label, from: level, to: (level += kg[i + 1]), text: change(kg[i + 1]), kind: kg[i + 1] > 0 ? "up" : kg[i + 1] < 0 ? "down" : "total" }));
    return columnChart([{ label: "Before", from: 0, to: kg[0], text: mass(kg[0]), kind: "total" }, ...steps, { label: "After", from: 0, to: kg[4], text: mass(kg[4]), kind: "total" }], true);
  };

  layOut(data, {
    title: "What changed", change: true, withCells: data.comparable, footer: `Runs ${before.id} and ${after.id}. Made with Inventory.`,
    subtitle: `From ${before.title} to ${after.title}${data.comparable ? "" : " · the runs are on different grids, so only regions are mapped"}`,
  }, choice => {
    const name = data.pollutants[choice.pollutant], kg = partsOf(choice);
    const rows = data.pollutants.map((pollutant, p) => ({ pollutant, p, kg: partsOf({ ...choice, pollutant: p }) })).map(({ pollutant, p, kg }) => [
      pollutant, mass(kg[0]), mass(kg[4]), change(net(kg)), percent(kg), ...kg.slice(1, 4).map(change), ...(choice.sector < 0 && data.comparable ? [mass(data.moved[p])] : [])]);
    return {
      headline: `${name}: ${change(net(kg))}${percent(kg) && ` (${percent(kg)})`}`,
      sections: [
        el("div", "two",
          section(`Why ${name} changed`, waterfall(kg), note("Steps are stove shares, ratios and controls. The three causes add up to the change, and do not depend on an order (Shapley values).")),
          regionRanking(data, choice, true)),
        section("Recalculation", table(["Pollutant", ">Before", ">After", ">Difference", ">Percent", ...causes.map(c => ">" + c), ...(rows[0].length > 8 ? [">Moved on the map"] : [])], rows)),
        section("Input rows that changed",
          data.inputs.length === 0 ? note("None.") : table(["Kind", "Row", "Before", "After", "Where"], data.inputs.map(row => row.map((cell, i) => cell || (i === 2 || i === 3 ? "absent" : "")))),
          data.moreInputs ? note(`${data.moreInputs.toLocaleString("en")} more are not listed.`) : null),
      ],
    };
  });
}
