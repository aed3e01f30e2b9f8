// The grid, and its values for one choice of pollutant and sector: Σ total × footprint.

const DEGREE = Math.PI / 180;
const M2_PER_KM2 = 1e6;

/** Gains and losses that cancel to within this share of their sum are the rounding of single precision. */
const CANCELLED = 1e-6;

/**
 * @param {string} packed
 * @returns {ArrayBuffer}
 */
function unpack(packed) {
  return Uint8Array.from(atob(packed), character => character.charCodeAt(0)).buffer;
}

/**
 * Inverts a conformal projection of the sphere. t is tan(45° − latitude / 2).
 * @param {Projection} projection
 * @param {number} radius Of the Earth, in metres.
 * @param {number} x
 * @param {number} y
 * @returns {Place}
 */
function unproject({ kind, meridian, sign, n, c, x0, y0 }, radius, x, y) {
  const isMercator = kind === "Mercator";
  const east = x + x0;
  const north = y + y0;
  const t = isMercator ? Math.exp(-north / c) : (Math.hypot(east, north) / c) ** (1 / n);
  const fromMeridian = isMercator ? east / c : Math.atan2(east, -sign * north) / n;
  const stretch = isMercator ? 1 / t : n * t ** (n - 1);
  return {
    lon: meridian + fromMeridian / DEGREE,
    lat: sign * (90 - (2 * Math.atan(t)) / DEGREE),
    mapFactor: (((c / radius) * (1 + t * t)) / 2) * stretch,
  };
}

class Field {
  /**
   * @param {MapData} map
   * @param {number} pollutantCount
   */
  constructor(map, pollutantCount) {
    const [west, south, east, north] = map.bounds;
    this.map = map;
    this.pollutantCount = pollutantCount;
    this.blockColumns = Math.ceil(map.columns / map.block);
    this.blockRows = Math.ceil(map.rows / map.block);
    this.dx = (east - west) / map.columns;
    this.dy = (north - south) / map.rows;

    this.starts = new Int32Array(unpack(map.starts));
    this.strips = new Int32Array(unpack(map.runs));
    this.parts = new Int32Array(unpack(map.parts));
    this.weights = new Float32Array(unpack(map.weights));
    this.kg = new Float32Array(unpack(map.kg));

    /** The area of each block, by rows from the south-west. */
    this.km2 = Float64Array.from(
      { length: this.blockColumns * this.blockRows },
      (_, i) => this.blockM2(i % this.blockColumns, Math.floor(i / this.blockColumns)) / M2_PER_KM2,
    );

    const narrowing = map.projection ? 1 : Math.max(0.2, Math.cos(((south + north) / 2) * DEGREE));

    /** The width of a cell on the ground over its height, in the middle of the map. */
    this.aspect = (this.dx / this.dy) * narrowing;
  }

  /**
   * @param {number} column In cells.
   * @param {number} row
   * @returns {Place}
   */
  placeAt(column, row) {
    const { bounds, projection, radius } = this.map;
    const x = bounds[0] + column * this.dx;
    const y = bounds[1] + row * this.dy;
    return projection ? unproject(projection, radius, x, y) : { lon: x, lat: y, mapFactor: 1 };
  }

  /**
   * The blocks along the east and the north may have fewer cells than the others.
   * @param {number} blockColumn
   * @param {number} blockRow
   * @returns {number}
   */
  blockM2(blockColumn, blockRow) {
    const { block, columns, rows, radius, projection } = this.map;
    const west = blockColumn * block;
    const south = blockRow * block;
    const width = Math.min(block, columns - west);
    const height = Math.min(block, rows - south);

    if (projection) {
      const { mapFactor } = this.placeAt(west + width / 2, south + height / 2);
      return (width * this.dx * height * this.dy) / mapFactor ** 2;
    }

    const sineNorth = Math.sin(this.placeAt(0, south + height).lat * DEGREE);
    const sineSouth = Math.sin(this.placeAt(0, south).lat * DEGREE);
    return radius ** 2 * width * this.dx * DEGREE * (sineNorth - sineSouth);
  }

  /**
   * kg/km² of each block.
   * @param {Choice} choice
   * @returns {Float64Array}
   */
  densities(choice) {
    const net = new Float64Array(this.km2.length);
    const gross = new Float64Array(this.km2.length);
    for (let part = 0; 2 * part < this.parts.length; part++) {
      const footprint = this.parts[2 * part];
      const sector = this.parts[2 * part + 1];
      const kg = this.kg[part * this.pollutantCount + choice.pollutant];
      const isChosen = choice.sector < 0 || sector === choice.sector;
      if (isChosen && kg !== 0) this.spread(kg, footprint, net, gross);
    }

    return net.map((kg, i) => (Math.abs(kg) > CANCELLED * gross[i] ? kg / this.km2[i] : 0));
  }

  /**
   * Adds a mass to the blocks of a footprint.
   * @param {number} kg
   * @param {number} footprint
   * @param {Float64Array} net
   * @param {Float64Array} gross Takes the mass without its sign.
   */
  spread(kg, footprint, net, gross) {
    for (let strip = this.starts[footprint]; strip < this.starts[footprint + 1]; strip += 3) {
      const firstBlock = this.strips[strip];
      const length = Math.abs(this.strips[strip + 1]);
      const isConstant = this.strips[strip + 1] < 0;
      const firstWeight = this.strips[strip + 2];
      for (let i = 0; i < length; i++) {
        const added = kg * this.weights[isConstant ? firstWeight : firstWeight + i];
        net[firstBlock + i] += added;
        gross[firstBlock + i] += Math.abs(added);
      }
    }
  }
}
