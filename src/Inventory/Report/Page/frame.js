// What both reports share: the heading, the choice of pollutant and sector, and the two maps.

/** @returns {unknown} */
const embeddedData = () => JSON.parse(document.getElementById("data")?.textContent ?? "");

/** @param {(Masses | null)[]} bySector @param {Choice} choice @returns {number | null} */
const chosenKg = (bySector, choice) => sumOf(bySector.filter((_, s) => choice.sector < 0 || s === choice.sector).map(kg => kg?.[choice.pollutant]));

/** @param {RegionData} region @returns {Path2D} */
function borderOf(region) {
  const path = new Path2D();
  for (const ring of region.rings.map(packed => new Float32Array(unpack(packed)))) {
    for (let i = 0; i < ring.length; i += 2) path[i === 0 ? "moveTo" : "lineTo"](ring[i], ring[i + 1]);
    path.closePath();
  }
  return path;
}

/**
 * The map of the cells and that of the regions. They pan and zoom together.
 * @param {ReportData} data @param {boolean} change
 */
function mapPair(data, change) {
  const field = new Field(data.map, data.pollutants.length), borders = data.regions.map(borderOf), { block } = data.map;
  const view = { x: data.map.columns / 2, y: data.map.rows / 2, zoom: 1 }, probe = el("canvas").getContext("2d");
  const draw = () => maps.forEach(map => map.draw());
  /** @type {MapView[]} */
  const maps = ["cells", "regions"].map(name => new MapView(name, field, borders, view, draw));
  const regionAt = (/** @type {number} */ column, /** @type {number} */ row) => borders.findIndex(border => probe?.isPointInPath(border, column, row));
  const shown = (/** @type {number} */ value, /** @type {string} */ text) => (change ? signed(value, text) : text);

  /** @param {Choice} choice */
  function show(choice) {
    const what = `${change ? "Change of " : ""}${data.pollutants[choice.pollutant]}${choice.sector < 0 ? "" : `, ${data.sectors[choice.sector]},`}`, unit = "kg per km² in the year";
    const kg = data.regions.map(region => chosenKg(region.kg, choice)), byRegion = kg.map((value, r) => (value ?? 0) / data.regions[r].km2), byCell = field.densities(choice);
    const scale = logScale(byCell, byRegion, change), grey = kg.includes(null) ? "no estimate" : "";
    const image = new ImageData(field.columns, field.rows), picture = Object.assign(el("canvas"), { width: field.columns, height: field.rows });
    byCell.forEach((value, i) => { if (value !== 0) image.data.set([...scale.colour(value), 255], 4 * i); });
    picture.getContext("2d")?.putImageData(image, 0, 0);
    const fill = (/** @type {CanvasRenderingContext2D} */ context, /** @type {(r: number) => string | null} */ colourOf) => borders.forEach((border, r) => {
      const colour = kg[r] === null ? NO_ESTIMATE : colourOf(r);
      if (colour) Object.assign(context, { fillStyle: colour }).fill(border);
    });

    maps[0].content = {
      title: `${what} by ${block > 1 ? `block of ${block} × ${block} cells` : "grid cell"}`, unit, scale, grey,
      paint(context) {
        fill(context, () => null);
        Object.assign(context, { imageSmoothingEnabled: context.getTransform().a * block < 1 }).drawImage(picture, 0, 0, field.columns * block, field.rows * block);
      },
      describe(column, row) {
        const [x, y] = [column, row].map(cells => Math.floor(cells / block)), i = y * field.columns + x, r = regionAt(column, row);
        const [lon, lat] = field.placeAt((x + 0.5) * block, (y + 0.5) * block), value = byCell[i], place = `${degreesText(lon, 0)}, ${degreesText(lat, 1)}${r < 0 ? "" : ` · ${data.regions[r].name}`}`;
        return value ? [shown(value, `${figure(value)} kg/km²`), `${shown(value, mass(value * field.km2[i]))} in the ${block > 1 ? "block" : "cell"}`, place]
          : r < 0 ? [] : [kg[r] === null ? "no estimate" : "0", place];
      },
    };
    maps[1].content = {
      title: `${what} by region`, unit, scale, grey,
      paint: context => fill(context, r => (byRegion[r] === 0 ? null : `rgb(${scale.colour(byRegion[r])})`)),
      describe(column, row) {
        const r = regionAt(column, row);
        return r < 0 ? [] : [data.regions[r].name, ...(kg[r] === null ? ["no estimate"] : [shown(byRegion[r], `${figure(byRegion[r])} kg/km²`), shown(byRegion[r], mass(kg[r]))])];
      },
    };
    maps.forEach(map => Object.assign(map.canvas, { role: "img", ariaLabel: map.content?.title }));
    draw();
  }
  return { maps, show };
}

/**
 * Lays out a report, and draws its changing part again whenever the choice changes.
 * @param {ReportData} data
 * @param {{title: string, subtitle: string, change: boolean, withCells: boolean, footer: string}} page
 * @param {(choice: Choice) => {headline: string, sections: Content[]}} describe
 */
function layOut(data, page, describe) {
  const list = (/** @type {string} */ id, /** @type {string[]} */ names) => Object.assign(el("select", "", ...names.map(name => el("option", "", name))), { id });
  const pollutant = list("pollutant", data.pollutants), sector = list("sector", ["All sectors", ...data.sectors]);
  const { maps, show } = mapPair(data, page.change), headline = el("output", "headline"), body = el("div");
  const visible = maps.filter((_, i) => (i === 0 ? page.withCells : data.regions.length > 0));
  document.body.append(
    el("header", "", el("h1", "", page.title), el("p", "", page.subtitle)),
    el("nav", "", el("label", "", "Pollutant", pollutant), el("label", "", "Sector", sector), headline),
    el("main", "", el("div", "maps", ...visible.map(map => map.element)), note("Point at a map for its values. Double-click, or hold Ctrl and scroll, to zoom; drag to pan. White is zero. Boundaries imply no position on any territory."), body),
    el("footer", "", page.footer));

  function update() {
    const choice = { pollutant: pollutant.selectedIndex, sector: sector.selectedIndex - 1 };
    if (choice.pollutant < 0) return;
    const described = describe(choice);
    headline.textContent = described.headline;
    body.replaceChildren(el("div", "", ...described.sections));
    show(choice);
  }
  [pollutant, sector].forEach(select => select.addEventListener("change", update));
  update();
}

/** @param {ReportData} data @param {Choice} choice @param {boolean} change @returns {Content} */
function regionRanking(data, choice, change) {
  const regions = data.regions.map(region => ({ region, kg: chosenKg(region.kg, choice) })).map(r => ({ ...r, density: (r.kg ?? 0) / r.region.km2 }))
    .sort((a, b) => Math.abs(b.density) - Math.abs(a.density) || Number(a.kg === null) - Number(b.kg === null));
  const shown = (/** @type {number} */ value, /** @type {string} */ text) => (change ? signed(value, text) : text);
  const unit = massUnit(regions.reduce((most, r) => Math.max(most, Math.abs(r.kg ?? 0)), 0));
  const rows = regions.map(({ region, kg, density }, i) => [
    kg === null ? "" : String(i + 1), region.name, region.name === region.id ? "" : region.id, shown(density, mass(kg, unit)), kg === null ? "" : shown(density, figure(density)), bar(density / Math.abs(regions[0].density))]);
  return rows.length === 0 ? null : section(change ? "Regions by their change per km²" : "Regions by emission per km²", table([">Rank", "Region", "", change ? ">Change" : ">Total", ">kg/km²", ""], rows, 12));
}
