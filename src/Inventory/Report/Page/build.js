// The report of a build.

{
  const data = /** @type {BuildData} */ (embeddedData()), run = data.run, map = data.map;
  const inSector = (/** @type {Choice} */ choice, /** @type {string} */ sector) => choice.sector < 0 || data.sectors[choice.sector] === sector;
  const totalOf = (/** @type {Choice} */ choice) => sumOf(data.fuels.filter(f => inSector(choice, f.sector)).map(f => f.kg[choice.pollutant]));

  /** @param {string} heading @param {Named[]} items @param {Choice} choice @returns {HTMLElement} */
  const breakdown = (heading, items, choice) => {
    const chosen = items.filter(item => inSector(choice, item.sector)), total = totalOf(choice) ?? 0;
    const sums = [...new Set(chosen.map(item => item.name))].map(name => ({ name, kg: sumOf(chosen.filter(item => item.name === name).map(item => item.kg[choice.pollutant])) }))
      .sort((a, b) => (b.kg ?? -1) - (a.kg ?? -1));
    return table([heading, ">Total", ">Share", ""], sums.map(({ name, kg }) => [name || "not stated", mass(kg, massUnit(total)), kg && total ? `${figure(100 * kg / total, 3)}%` : "", bar((kg ?? 0) / total)]), 8);
  };

  /** @param {Choice} choice @returns {HTMLElement} */
  const overview = choice => {
    const percents = data.approach1.find(a => a.sector === (data.sectors[choice.sector] ?? ""))?.percent;
    const rows = data.pollutants.map((name, pollutant) => {
      const lines = data.balance.filter(line => line[1] === name && inSector(choice, line[0]));
      const [total, gridded, outside] = /** @type {const} */ ([2, 3, 4]).map(column => sumOf(lines.map(line => line[column])));
      const gap = total ? Math.abs(total - (gridded ?? 0) - (outside ?? 0)) / total : 0;
      const interval = !percents ? [] : [total === null ? "" : percents[pollutant] ? `± ${figure(percents[pollutant], 2)}%` : "not stated"];
      return [name, mass(total), ...interval, ...(total === null ? ["", "", ""] : [mass(gridded), mass(outside), gap ? figure(gap, 1) : "0"])];
    });
    return section("All pollutants and their mass balance",
      table(["Pollutant", ">Total", ...(percents ? [">95% interval"] : []), ">On the grid", ">Outside", ">Gap"], rows, 12),
      note("The gap is the share of the total that is neither on the grid nor outside it. A build fails above 1e−9."
        + (!percents ? "" : ` Intervals are by IPCC Approach 1, which is rough above 60%.${data.unstated ? ` ${data.unstated} inputs state no uncertainty and add none, so the intervals are too narrow.` : ""}`)));
  };

  /** @param {Choice} choice @returns {Content} */
  const trend = choice => {
    const columns = data.trend.map(year => ({ year, kg: chosenKg(year.kg, choice) }))
      .map(({ year, kg }) => ({ label: String(year.year), from: 0, to: kg ?? 0, text: mass(kg), kind: year.filled ? "filled" : "total" }));
    const uneven = new Set(data.trend.map(year => year.rows)).size > 1 ? ` The years do not have the same sources: ${data.trend.map(year => `${year.rows} in ${year.year}`).join(", ")}.` : "";
    return columns.length === 0 ? null : section(`${data.pollutants[choice.pollutant]} over the years`, columnChart(columns, false),
      note(`From the other years of the activity tables, without gridded inventories.${data.trend.some(year => year.filled) ? " A pale year has gaps that were filled." : ""}${uneven}`));
  };

  /** @returns {HTMLElement} */
  const caveats = () => {
    const part = (/** @type {string} */ title, /** @type {string[]} */ headings, /** @type {string[][]} */ rows) => (rows.length === 0 ? null : el("div", "snug", el("h3", "", title), table(headings, rows, 8)));
    const parts = [
      part("Without a number", ["Source", "Key", "Pollutants", "Regions"], data.gaps),
      data.gaps.length === 0 ? null : note("NE: not estimated. NO: not occurring. NA: not applicable. IE: included elsewhere. C: confidential."),
      part("Excluded on purpose", ["Fuel", ">Amount", ">Rows"], run.excluded.map(e => [e.fuel, `${figure(e.value, 6)} ${e.unit}`, String(e.rows)])),
      part("Gaps that were filled", ["Source", ">Value", "Rule"], run.filled.map(f => [f.source, f.value === null ? "" : `${figure(f.value, 6)} ${f.unit}`, f.rule])),
      part("Proxies that fell back", ["Sector", "Fell back to", "Regions"], data.fallbacks),
      part("Warnings", ["Message"], run.warnings.map(warning => [warning])),
    ];
    return section("What is missing or assumed", ...(parts.some(Boolean) ? parts : [note("Nothing is missing, excluded or filled, and there were no warnings.")]));
  };

  const size = (map.bounds[2] - map.bounds[0]) / map.columns;
  layOut(data, {
    title: run.name, change: false, withCells: true, footer: `Made with Inventory ${run.version}. Masses are for the year; 1 Gg is 1,000 t.`,
    subtitle: `Emissions in ${run.year}${run.scenario ? `, scenario ${run.scenario}` : ""} · ${data.regions.length.toLocaleString("en")} regions · `
      + `${map.columns} × ${map.rows} cells of ${map.projection ? `${figure(size / 1000)} km, ${map.projection.kind}` : `${figure(size)}°`}`,
  }, choice => {
    const name = data.pollutants[choice.pollutant];
    const factors = data.factors.filter(f => f.pollutant === name && f.sectors.some(sector => inSector(choice, sector))).map(f => f.cells);
    return {
      headline: `${name}: ${mass(totalOf(choice))}`,
      sections: [
        section(`Where ${name} comes from`, el("div", "three",
          breakdown("Sector", data.fuels.map(f => ({ ...f, name: f.sector })), choice), breakdown("Fuel", data.fuels, choice), breakdown("Stove or technology", data.technologies, choice))),
        el("div", "two", regionRanking(data, choice, false), overview(choice)),
        trend(choice),
        caveats(),
        section(`The ${name} factors used`, table(["For", ">Value", "Spread", ">n", "Source", "Where"], factors)),
        section("Inputs", table(["File or set", "SHA-256"], run.inputs.map(input => [input.file, el("code", "", input.sha256)]))),
      ],
    };
  });
}
