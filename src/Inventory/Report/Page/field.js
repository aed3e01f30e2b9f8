// The grid, and its values for one choice of pollutant and sector: Σ total × footprint.

/** @param {string} packed @returns {ArrayBuffer} */
const unpack = packed => Uint8Array.from(atob(packed), c => c.charCodeAt(0)).buffer;

const DEGREE = Math.PI / 180;

class Field {
  /** @param {MapData} map @param {number} pollutants */
  constructor(map, pollutants) {
    this.map = map;
    this.pollutants = pollutants;
    this.columns = Math.ceil(map.columns / map.block);
    this.rows = Math.ceil(map.rows / map.block);
    this.dx = (map.bounds[2] - map.bounds[0]) / map.columns;
    this.dy = (map.bounds[3] - map.bounds[1]) / map.rows;
    this.starts = new Int32Array(unpack(map.starts));
    this.runs = new Int32Array(unpack(map.runs));
    this.parts = new Int32Array(unpack(map.parts));
    this.weights = new Float32Array(unpack(map.weights));
    this.kg = new Float32Array(unpack(map.kg));
    this.km2 = Float64Array.from({ length: this.columns * this.rows }, (_, i) => this.areaOf(i % this.columns, Math.floor(i / this.columns)));

    /** The width of a cell on the ground over its height, in the middle of the map. */
    this.aspect = this.dx / this.dy * (map.projection ? 1 : Math.max(0.2, Math.cos((map.bounds[1] + map.bounds[3]) / 2 * DEGREE)));
  }

  /**
   * Longitude, latitude and the map's scale at a place given in cells.
   * @param {number} column @param {number} row @returns {number[]}
   */
  placeAt(column, row) {
    const p = this.map.projection, x = this.map.bounds[0] + column * this.dx, y = this.map.bounds[1] + row * this.dy;
    if (!p) return [x, y, 1];
    const mercator = p.kind === "Mercator", east = x + p.x0, north = y + p.y0;
    const t = mercator ? Math.exp(-north / p.c) : (Math.hypot(east, north) / p.c) ** (1 / p.n);
    return [
      p.meridian + (mercator ? east / p.c : Math.atan2(east, -p.sign * north) / p.n) / DEGREE,
      p.sign * (90 - 2 * Math.atan(t) / DEGREE),
      p.c / this.map.radius * (1 + t * t) / 2 * (mercator ? 1 / t : p.n * t ** (p.n - 1)),
    ];
  }

  /**
   * Of a block, in km².
   * @param {number} column @param {number} row @returns {number}
   */
  areaOf(column, row) {
    const { block, columns, rows, radius, projection } = this.map;
    const west = column * block, south = row * block, width = Math.min(block, columns - west), height = Math.min(block, rows - south);
    if (projection) return width * this.dx * height * this.dy / this.placeAt(west + width / 2, south + height / 2)[2] ** 2 / 1e6;
    return radius ** 2 * width * this.dx * DEGREE * (Math.sin(this.placeAt(0, south + height)[1] * DEGREE) - Math.sin(this.placeAt(0, south)[1] * DEGREE)) / 1e6;
  }

  /**
   * kg/km² of each block. Where gains and losses cancel to within single precision, it is 0.
   * @param {Choice} choice @returns {Float64Array}
   */
  densities(choice) {
    const net = new Float64Array(this.km2.length), gross = new Float64Array(this.km2.length);
    for (let part = 0; 2 * part < this.parts.length; part++) {
      const footprint = this.parts[2 * part], kg = this.kg[part * this.pollutants + choice.pollutant];
      if (kg === 0 || (choice.sector >= 0 && this.parts[2 * part + 1] !== choice.sector)) continue;
      for (let run = this.starts[footprint]; run < this.starts[footprint + 1]; run += 3) {
        const first = this.runs[run], length = this.runs[run + 1], offset = this.runs[run + 2];
        for (let i = 0; i < Math.abs(length); i++) {
          const added = kg * this.weights[length < 0 ? offset : offset + i];
          net[first + i] += added;
          gross[first + i] += Math.abs(added);
        }
      }
    }
    return net.map((kg, i) => (Math.abs(kg) > 1e-6 * gross[i] ? kg / this.km2[i] : 0));
  }
}
