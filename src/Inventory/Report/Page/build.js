// The report of a build.

const NOTATION_KEYS =
  "NE: not estimated. NO: not occurring. NA: not applicable. IE: included elsewhere. C: confidential. " +
  "A partial sum leaves out sources that are NE or C.";

/** @implements {ReportLayout} */
class BuildReport {
  /** @param {BuildData} data */
  constructor(data) {
    const { run, map, regions } = data;
    const scenario = run.scenario ? `, scenario ${run.scenario}` : "";

    this.data = data;
    this.isChange = false;
    this.mapsCells = true;
    this.title = run.name;
    this.subtitle = [
      `Emissions in ${run.year}${scenario}`,
      `${regions.length.toLocaleString("en")} regions`,
      `${map.columns} × ${map.rows} cells of ${cellSizeText(map)}`,
    ].join(" · ");
    this.footer = `Made with Inventory ${run.version}. Masses are for the year; 1 Gg is 1,000 t.`;
  }

  /**
   * @param {Choice} choice
   * @returns {string}
   */
  headline(choice) {
    return `${this.data.pollutants[choice.pollutant]}: ${partialIf(mass(this.totalKg(choice)), this.hasGap(choice))}`;
  }

  /**
   * @param {Choice} choice
   * @param {NamedMasses[]} items
   * @returns {boolean} Whether any of them is NE or C, wholly or in part.
   */
  hasGap(choice, items = this.data.fuels) {
    return items.some(
      ({ sector, gaps }) => isChosenSector(this.data, choice, sector) && gaps.includes(choice.pollutant),
    );
  }

  /**
   * @param {Choice} choice
   * @returns {Content[]}
   */
  sections(choice) {
    return [
      this.origins(choice),
      html("div", "two", regionRanking(this.data, choice, false), this.balance(choice)),
      this.trend(choice),
      this.caveats(),
      this.factors(choice),
      this.inputs(),
    ];
  }

  /**
   * @param {Choice} choice
   * @returns {number | null}
   */
  totalKg(choice) {
    const fuels = this.data.fuels.filter(fuel => isChosenSector(this.data, choice, fuel.sector));
    return sumOf(fuels.map(fuel => fuel.kg[choice.pollutant]));
  }

  /**
   * @param {Choice} choice
   * @returns {HTMLElement}
   */
  origins(choice) {
    const { pollutants, fuels, technologies } = this.data;
    const sectors = fuels.map(fuel => ({ ...fuel, name: fuel.sector }));
    const tables = [
      this.breakdown("Sector", sectors, choice),
      this.breakdown("Fuel", fuels, choice),
      this.breakdown("Stove or technology", technologies, choice),
    ];
    return section(`Where ${pollutants[choice.pollutant]} comes from`, html("div", "three", ...tables));
  }

  /**
   * The sum for each name, the largest first.
   * @param {string} heading
   * @param {NamedMasses[]} items
   * @param {Choice} choice
   * @returns {HTMLElement}
   */
  breakdown(heading, items, choice) {
    /** @type {Map<string, number | null>} */
    const kgByName = new Map();
    for (const { sector, name, kg } of items) {
      if (isChosenSector(this.data, choice, sector))
        kgByName.set(name, sumOf([kgByName.get(name), kg[choice.pollutant]]));
    }

    const total = this.totalKg(choice) ?? 0;
    const ranked = [...kgByName].sort(([, a], [, b]) => (b ?? -1) - (a ?? -1));
    const withGap = new Set(items.filter(item => this.hasGap(choice, [item])).map(item => item.name));
    const rows = ranked.map(([name, kg]) => [
      name || "not stated",
      partialIf(mass(kg, massUnit(total)), withGap.has(name)),
      kg && total ? `${figure((100 * kg) / total, 3)}%` : "",
      bar((kg ?? 0) / total),
    ]);
    return table([heading, ">Total", ">Share", ""], rows, 8);
  }

  /**
   * @param {Choice} choice
   * @returns {HTMLElement}
   */
  balance(choice) {
    const { pollutants, sectors, approach1, unstated } = this.data;
    const sector = sectors[choice.sector] ?? "";
    const percents = approach1.find(interval => interval.sector === sector)?.percent;

    const headings = [
      "Pollutant",
      ">Total",
      ...(percents ? [">95% interval"] : []),
      ">On the grid",
      ">Outside",
      ">Gap",
    ];
    const rows = pollutants.map((_, pollutant) => this.balanceRow({ ...choice, pollutant }, percents));

    let text = "The gap is the share of the total that is neither on the grid nor outside it. ";
    text += "A build fails above 1e−9.";
    if (percents) text += " Intervals are by IPCC Approach 1, which is rough above 60%.";
    if (percents && unstated) {
      text += ` ${unstated} inputs state no uncertainty and add none, so the intervals are too narrow.`;
    }
    return section("All pollutants and their mass balance", table(headings, rows, 12), note(text));
  }

  /**
   * @param {Choice} choice
   * @param {number[] | undefined} percents The half-widths of the intervals, if the table has that column.
   * @returns {string[]}
   */
  balanceRow(choice, percents) {
    const name = this.data.pollutants[choice.pollutant];
    const lines = this.data.balance.filter(
      ([sector, pollutant]) => pollutant === name && isChosenSector(this.data, choice, sector),
    );
    const total = sumOf(lines.map(([, , kg]) => kg));
    const gridded = sumOf(lines.map(([, , , kg]) => kg));
    const outside = sumOf(lines.map(([, , , , kg]) => kg));
    if (total === null) return [name, NO_ESTIMATE, ...(percents ? [""] : []), "", "", ""];

    const interval = percents ? [intervalText(percents[choice.pollutant])] : [];
    const gap = total ? Math.abs(total - (gridded ?? 0) - (outside ?? 0)) / total : 0;
    const totalText = partialIf(mass(total), this.hasGap(choice));
    return [name, totalText, ...interval, mass(gridded), mass(outside), gap ? figure(gap, 1) : "0"];
  }

  /**
   * @param {Choice} choice
   * @returns {Content}
   */
  trend(choice) {
    const { trend: years, pollutants } = this.data;
    if (years.length === 0) return null;

    const columns = years.map(({ year, filled, kg: bySector, gaps }) => {
      const kg = chosenKg(bySector, choice);
      const isPartial = hasChosenGap(gaps, choice);
      const kind = `${filled ? "filled" : "total"}${isPartial ? " partial" : ""}`;
      return { label: String(year), from: 0, to: kg ?? 0, text: partialIf(mass(kg), isPartial), kind };
    });
    const chart = new ColumnChart(columns, { joined: false });

    let text = "From the other years of the activity tables, without gridded inventories.";
    if (years.some(year => year.filled)) text += " A pale year has gaps that were filled.";
    if (years.some(year => hasChosenGap(year.gaps, choice))) {
      text += " A hollow year leaves out sources that are NE or C, so its step from another need not be a change.";
    }
    if (years.some(year => year.rows !== years[0].rows)) {
      const counts = years.map(({ year, rows }) => `${rows} in ${year}`);
      text += ` The years do not have the same sources: ${counts.join(", ")}.`;
    }
    return section(`${pollutants[choice.pollutant]} over the years`, chart.element, note(text));
  }

  /** @returns {HTMLElement} */
  caveats() {
    const { run, gaps, fallbacks } = this.data;
    const excluded = run.excluded.map(({ fuel, value, unit, rows }) => [fuel, amountText(value, unit), String(rows)]);
    const filled = run.filled.map(({ source, value, unit, rule }) => [source, amountText(value, unit), rule]);
    const warnings = run.problems.filter(problem => problem.accepted === null).map(warningCells);
    const accepted = run.problems.flatMap(problem =>
      problem.accepted === null ? [] : [[...warningCells(problem), problem.accepted]],
    );

    const parts = [
      caveatTable("Without a number", ["Source", "Key", "Pollutants", "Regions"], gaps),
      gaps.length === 0 ? null : note(NOTATION_KEYS),
      caveatTable("Excluded on purpose", ["Fuel", ">Amount", ">Rows"], excluded),
      caveatTable("Gaps that were filled", ["Source", ">Value", "Rule"], filled),
      caveatTable("Proxies that fell back", ["Sector", "Fell back to", "Regions"], fallbacks),
      caveatTable("Warnings", ["Code", "Message", ">At stake"], warnings),
      caveatTable("Accepted warnings", ["Code", "Message", ">At stake", "Reason"], accepted),
    ];
    if (parts.every(part => part === null)) {
      parts.push(note("Nothing is missing, excluded or filled, and there were no warnings."));
    }
    return section("What is missing or assumed", ...parts);
  }

  /**
   * @param {Choice} choice
   * @returns {HTMLElement}
   */
  factors(choice) {
    const name = this.data.pollutants[choice.pollutant];
    const rows = this.data.factors
      .filter(factor => factor.pollutant === name)
      .filter(factor => factor.sectors.some(sector => isChosenSector(this.data, choice, sector)))
      .map(factor => factor.cells);
    return section(`The ${name} factors used`, table(["For", ">Value", "Spread", ">n", "Source", "Where"], rows));
  }

  /** @returns {HTMLElement} */
  inputs() {
    const rows = this.data.run.inputs.map(input => [input.file, html("code", "", input.sha256)]);
    return section("Inputs", table(["File or set", "SHA-256"], rows));
  }
}

/**
 * @param {MapData} map
 * @returns {string}
 */
function cellSizeText({ bounds, columns, projection }) {
  const [west, , east] = bounds;
  const size = (east - west) / columns;
  return projection ? `${figure(size / 1000)} km, ${projection.kind}` : `${figure(size)}°`;
}

/**
 * @param {number} percent
 * @returns {string}
 */
function intervalText(percent) {
  return percent ? `± ${figure(percent, 2)}%` : "not stated";
}

/**
 * @param {number | null} value
 * @param {string} unit
 * @returns {string}
 */
function amountText(value, unit) {
  return value === null ? "" : `${figure(value, 6)} ${unit}`;
}

/**
 * @param {ProblemData} problem
 * @returns {string[]}
 */
function warningCells({ code, file, line, message, pollutant, at_stake_kg: kg }) {
  const place = line === null ? file : `${file}, line ${line}`;
  return [code, place ? `${place}: ${message}` : message, kg === null ? "" : `${mass(kg)} of ${pollutant}`];
}

/**
 * @param {string} title
 * @param {string[]} headings
 * @param {string[][]} rows
 * @returns {HTMLElement | null} Nothing if there are no rows.
 */
function caveatTable(title, headings, rows) {
  return rows.length === 0 ? null : html("div", "snug", html("h3", "", title), table(headings, rows, 8));
}

{
  const data = /** @type {BuildData} */ (embeddedData());
  layOut(data, new BuildReport(data));
}
