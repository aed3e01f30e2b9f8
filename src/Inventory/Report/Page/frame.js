// What both reports share: the heading, the choice of pollutant and sector, the two maps and the ranking of regions.

const MAP_HELP =
  "Point at a map for its values. Double-click, or hold Ctrl and scroll, to zoom; drag to pan. " +
  "White is zero. Boundaries imply no position on any territory.";

/** @returns {unknown} */
function embeddedData() {
  return JSON.parse(document.getElementById("data")?.textContent ?? "");
}

/**
 * @param {ReportData} data
 * @param {Choice} choice
 * @param {string} sector
 * @returns {boolean}
 */
function isChosenSector(data, choice, sector) {
  return choice.sector < 0 || data.sectors[choice.sector] === sector;
}

/**
 * @param {(Masses | null)[]} bySector
 * @param {Choice} choice
 * @returns {number | null}
 */
function chosenKg(bySector, choice) {
  const chosen = choice.sector < 0 ? bySector : [bySector[choice.sector]];
  return sumOf(chosen.map(masses => masses?.[choice.pollutant]));
}

/**
 * @param {Gaps[]} bySector
 * @param {Choice} choice
 * @returns {boolean}
 */
function hasChosenGap(bySector, choice) {
  const chosen = choice.sector < 0 ? bySector : [bySector[choice.sector]];
  return chosen.some(gaps => gaps.includes(choice.pollutant));
}

/**
 * @param {boolean} isChange
 * @param {number} value
 * @param {string} text
 * @returns {string}
 */
function signedIf(isChange, value, text) {
  return isChange ? signed(value, text) : text;
}

/**
 * @param {RegionData} region
 * @returns {Path2D}
 */
function borderOf(region) {
  const path = new Path2D();
  for (const packed of region.rings) {
    const ring = new Float32Array(unpack(packed));
    path.moveTo(ring[0], ring[1]);
    for (let i = 2; i < ring.length; i += 2) path.lineTo(ring[i], ring[i + 1]);
    path.closePath();
  }
  return path;
}

/** The map of the cells and that of the regions. They have one scale, and pan and zoom together. */
class MapPair {
  /**
   * @param {ReportData} data
   * @param {boolean} isChange
   */
  constructor(data, isChange) {
    this.data = data;
    this.isChange = isChange;
    this.field = new Field(data.map, data.pollutants.length);
    this.borders = data.regions.map(borderOf);
    this.hitTester = html("canvas").getContext("2d");

    const view = { column: data.map.columns / 2, row: data.map.rows / 2, zoom: 1 };
    this.cells = new MapFigure("cells", new Viewport(this.field, view), this.borders, () => this.draw());
    this.regions = new MapFigure("regions", new Viewport(this.field, view), this.borders, () => this.draw());
  }

  draw() {
    this.cells.draw();
    this.regions.draw();
  }

  /** @param {Choice} choice */
  show(choice) {
    const shading = this.shadingOf(choice);
    this.cells.show(this.cellContent(shading));
    this.regions.show(this.regionContent(shading));
  }

  /**
   * @param {Choice} choice
   * @returns {Shading}
   */
  shadingOf(choice) {
    const { pollutants, sectors, regions } = this.data;
    const prefix = this.isChange ? "Change of " : "";
    const sector = choice.sector < 0 ? "" : `, ${sectors[choice.sector]},`;
    const subject = prefix + pollutants[choice.pollutant] + sector;

    const regionKg = regions.map(region => chosenKg(region.kg, choice));
    const regionIsPartial = regions.map(region => hasChosenGap(region.gaps, choice));
    const regionDensities = regionKg.map((kg, i) => (kg ?? 0) / regions[i].km2);
    const blockDensities = this.field.densities(choice);
    const scale = logScale(blockDensities, regionDensities, this.isChange);
    return { subject, regionKg, regionIsPartial, regionDensities, blockDensities, scale };
  }

  /**
   * @param {Shading} shading
   * @returns {MapContent}
   */
  cellContent(shading) {
    const { block } = this.data.map;
    const piece = block > 1 ? `block of ${block} × ${block} cells` : "grid cell";
    const picture = this.pictureOfBlocks(shading);
    return {
      title: `${shading.subject} by ${piece}`,
      scale: shading.scale,
      hasGrey: shading.regionKg.includes(null),
      paint: context => {
        this.fillRegions(context, shading, () => null);
        const blockPixels = context.getTransform().a * block;
        context.imageSmoothingEnabled = blockPixels < 1;
        context.drawImage(picture, 0, 0, picture.width * block, picture.height * block);
      },
      describe: point => this.describeBlock(shading, point),
    };
  }

  /**
   * @param {Shading} shading
   * @returns {MapContent}
   */
  regionContent(shading) {
    /** @type {(density: number) => string | null} */
    const colourOf = density => (density === 0 ? null : `rgb(${shading.scale.colour(density)})`);
    return {
      title: `${shading.subject} by region`,
      scale: shading.scale,
      hasGrey: shading.regionKg.includes(null),
      paint: context => this.fillRegions(context, shading, colourOf),
      describe: point => this.describeRegion(shading, point),
    };
  }

  /**
   * One pixel for each block, transparent where nothing is emitted.
   * @param {Shading} shading
   * @returns {HTMLCanvasElement}
   */
  pictureOfBlocks({ blockDensities, scale }) {
    const image = new ImageData(this.field.blockColumns, this.field.blockRows);
    blockDensities.forEach((density, i) => {
      if (density !== 0) image.data.set([...scale.colour(density), 255], 4 * i);
    });

    const picture = html("canvas");
    picture.width = image.width;
    picture.height = image.height;
    picture.getContext("2d")?.putImageData(image, 0, 0);
    return picture;
  }

  /**
   * A region with no estimate is grey.
   * @param {CanvasRenderingContext2D} context
   * @param {Shading} shading
   * @param {(density: number) => string | null} colourOf For the others; null leaves one unfilled.
   */
  fillRegions(context, { regionKg, regionDensities }, colourOf) {
    this.borders.forEach((border, i) => {
      const colour = regionKg[i] === null ? NO_ESTIMATE_GREY : colourOf(regionDensities[i]);
      if (colour === null) return;

      context.fillStyle = colour;
      context.fill(border);
    });
  }

  /**
   * @param {GridPoint} point
   * @returns {number} −1 for none.
   */
  regionAt({ column, row }) {
    return this.borders.findIndex(border => this.hitTester?.isPointInPath(border, column, row));
  }

  /**
   * @param {Shading} shading
   * @param {GridPoint} point
   * @returns {string[]}
   */
  describeBlock({ blockDensities, regionKg }, point) {
    const { block } = this.data.map;
    const blockColumn = Math.floor(point.column / block);
    const blockRow = Math.floor(point.row / block);
    const index = blockRow * this.field.blockColumns + blockColumn;
    const density = blockDensities[index];

    const region = this.regionAt(point);
    const { lon, lat } = this.field.placeAt((blockColumn + 0.5) * block, (blockRow + 0.5) * block);
    const regionName = region < 0 ? "" : ` · ${this.data.regions[region].name}`;
    const place = `${longitudeText(lon)}, ${latitudeText(lat)}${regionName}`;

    if (density) {
      const [densityText, massText] = this.amounts(density, density * this.field.km2[index]);
      return [densityText, `${massText} in the ${block > 1 ? "block" : "cell"}`, place];
    }

    if (region < 0) return [];
    return [regionKg[region] === null ? NO_ESTIMATE : "0", place];
  }

  /**
   * @param {Shading} shading
   * @param {GridPoint} point
   * @returns {string[]}
   */
  describeRegion({ regionKg, regionIsPartial, regionDensities }, point) {
    const region = this.regionAt(point);
    if (region < 0) return [];

    const { name } = this.data.regions[region];
    const kg = regionKg[region];
    if (kg === null) return [name, NO_ESTIMATE];

    const [densityText, massText] = this.amounts(regionDensities[region], kg);
    return [name, densityText, partialIf(massText, regionIsPartial[region])];
  }

  /**
   * @param {number} density
   * @param {number} kg
   * @returns {string[]} The two as text.
   */
  amounts(density, kg) {
    return [`${figure(density)} kg/km²`, mass(kg)].map(text => signedIf(this.isChange, density, text));
  }
}

/**
 * @param {string} id
 * @param {string[]} names
 * @returns {HTMLSelectElement}
 */
function dropDown(id, names) {
  const select = html("select", "", ...names.map(name => html("option", "", name)));
  select.id = id;
  return select;
}

/**
 * Lays out a report, and draws its changing part again whenever the choice changes.
 * @param {ReportData} data
 * @param {ReportLayout} report
 */
function layOut(data, report) {
  const pollutant = dropDown("pollutant", data.pollutants);
  const sector = dropDown("sector", ["All sectors", ...data.sectors]);
  const headline = html("output", "headline");
  const sections = html("div");

  const maps = new MapPair(data, report.isChange);
  const figures = html("div", "maps");
  if (report.mapsCells) figures.append(maps.cells.element);
  if (data.regions.length > 0) figures.append(maps.regions.element);

  document.body.append(
    html("header", "", html("h1", "", report.title), html("p", "", report.subtitle)),
    html("nav", "", html("label", "", "Pollutant", pollutant), html("label", "", "Sector", sector), headline),
    html("main", "", figures, note(MAP_HELP), sections),
    html("footer", "", report.footer),
  );

  function update() {
    const choice = { pollutant: pollutant.selectedIndex, sector: sector.selectedIndex - 1 };
    if (choice.pollutant < 0) return;

    headline.textContent = report.headline(choice);
    sections.replaceChildren(html("div", "", ...report.sections(choice)));
    maps.show(choice);
  }

  pollutant.addEventListener("change", update);
  sector.addEventListener("change", update);
  update();
}

/**
 * The densest first, and those with no estimate last.
 * @param {ReportData} data
 * @param {Choice} choice
 * @param {boolean} isChange
 * @returns {Content}
 */
function regionRanking(data, choice, isChange) {
  if (data.regions.length === 0) return null;

  const ranked = data.regions.map(region => {
    const kg = chosenKg(region.kg, choice);
    return { region, kg, density: (kg ?? 0) / region.km2 };
  });
  ranked.sort((a, b) => Math.abs(b.density) - Math.abs(a.density) || Number(a.kg === null) - Number(b.kg === null));

  const unit = massUnit(ranked.reduce((most, { kg }) => Math.max(most, Math.abs(kg ?? 0)), 0));
  const densest = Math.abs(ranked[0].density);
  const rows = ranked.map(({ region, kg, density }, i) => [
    kg === null ? "" : String(i + 1),
    region.name,
    region.name === region.id ? "" : region.id,
    partialIf(signedIf(isChange, density, mass(kg, unit)), hasChosenGap(region.gaps, choice)),
    kg === null ? "" : signedIf(isChange, density, figure(density)),
    bar(density / densest),
  ]);

  const title = isChange ? "Regions by their change per km²" : "Regions by emission per km²";
  const headings = [">Rank", "Region", "", isChange ? ">Change" : ">Total", ">kg/km²", ""];
  return section(title, table(headings, rows, 12));
}
