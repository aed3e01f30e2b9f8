// What the program puts in a report. Masses are kg, listed in the order of the pollutants; null is "not estimated".
// A string of packed numbers is base64 of little-endian 32-bit values.

type Masses = (number | null)[];

/** The places of the pollutants that are NE or C, wholly or in part. */
type Gaps = number[];

/** A conformal projection: n is the cone's constant, c scales it to metres, and sign is −1 in the south. */
interface Projection {
  kind: string;
  meridian: number;
  sign: number;
  n: number;
  c: number;
  x0: number;
  y0: number;
}

interface MapData {
  columns: number;
  rows: number;
  /** The cells to a side of the blocks that the map is drawn in. */
  block: number;
  /** West, south, east and north, in degrees or in the projection's metres. */
  bounds: number[];
  /** Of the Earth, in metres. */
  radius: number;
  projection: Projection | null;
  /** Where each footprint's strips of blocks start in `runs`. */
  starts: string;
  /** For each strip: its first block, its length (negative if constant) and its first weight. */
  runs: string;
  weights: string;
  /** For each part: its footprint and its sector. */
  parts: string;
  /** For each part: the mass of each pollutant. */
  kg: string;
}

interface RegionData {
  id: string;
  name: string;
  km2: number;
  /** Packed pairs of column and row. */
  rings: string[];
  /** By sector. */
  kg: (Masses | null)[];
  gaps: Gaps[];
}

interface ReportData {
  pollutants: string[];
  sectors: string[];
  map: MapData;
  regions: RegionData[];
}

/** What one fuel or technology emits in one sector. */
interface NamedMasses {
  sector: string;
  name: string;
  kg: Masses;
  gaps: Gaps;
}

interface ProblemData {
  code: string;
  file: string | null;
  line: number | null;
  message: string;
  pollutant: string | null;
  at_stake_kg: number | null;
  /** The recipe's reason. */
  accepted: string | null;
}

interface RunData {
  name: string;
  year: number;
  scenario: string;
  version: string;
  problems: ProblemData[];
  inputs: { file: string; sha256: string }[];
  excluded: { fuel: string; rows: number; value: number; unit: string }[];
  filled: { source: string; value: number | null; unit: string; rule: string }[];
}

interface BuildData extends ReportData {
  run: RunData;
  fuels: NamedMasses[];
  technologies: NamedMasses[];
  balance: [sector: string, pollutant: string, total: number, gridded: number, outside: number][];
  approach1: { sector: string; percent: number[] }[];
  unstated: number;
  trend: { year: number; rows: number; filled: boolean; kg: (Masses | null)[]; gaps: Gaps[] }[];
  gaps: string[][];
  fallbacks: string[][];
  factors: { pollutant: string; sectors: string[]; cells: string[] }[];
}

/** Each pair is before and after. */
interface ChangeData {
  sector: string;
  pollutant: string;
  kg: number[];
  /** Activity, steps, factors and completeness. */
  causes: number[];
  /** NE or C in place of a mass; otherwise empty. */
  notations: string[];
  partial: boolean[];
}

interface DiffData extends ReportData {
  runs: { title: string; id: string }[];
  comparable: boolean;
  /** By sector and pollutant. */
  changes: ChangeData[];
  /** By pollutant. */
  totals: ChangeData[];
  moved: Masses;
  inputs: [kind: string, row: string, before: string, after: string, where: string][];
  moreInputs: number;
}

// What the scripts pass among themselves.

/** A pollutant's place in the list, and a sector's; −1 for all sectors. */
interface Choice {
  pollutant: number;
  sector: number;
}

type Content = Node | string | null;

interface MassUnit {
  kg: number;
  symbol: string;
}

/** Red, green and blue, from 0 to 255. */
type Colour = number[];

/** A mark on a legend, `at` from 0 to 1 along it. */
interface Tick {
  at: number;
  label: string;
}

interface Scale {
  colour(value: number): Colour;
  stops: Colour[];
  ticks: Tick[];
}

/** The powers of ten at the ends of a scale. */
interface Decades {
  low: number;
  high: number;
}

/** In cells from the south-west corner of the grid. */
interface GridPoint {
  column: number;
  row: number;
}

/** Degrees, and the projection's scale there. */
interface Place {
  lon: number;
  lat: number;
  mapFactor: number;
}

/** The middle of the view, and how far it is zoomed in. */
interface View extends GridPoint {
  zoom: number;
}

/** What a map shows for one choice. */
interface MapContent {
  title: string;
  scale: Scale;
  /** Whether any region has no estimate, so that the legend must explain their grey. */
  hasGrey: boolean;
  /** Paints in units of cells. */
  paint(context: CanvasRenderingContext2D): void;
  /** The lines of the tooltip; none to hide it. */
  describe(point: GridPoint): string[];
}

/** The values and colours that the two maps share. Densities are kg/km². */
interface Shading {
  subject: string;
  regionKg: (number | null)[];
  regionIsPartial: boolean[];
  regionDensities: number[];
  blockDensities: Float64Array;
  scale: Scale;
}

/** A column of a chart, which runs between two masses. `kind` is its class in report.css. */
interface ChartColumn {
  label: string;
  from: number;
  to: number;
  text: string;
  kind: string;
}

/** A change in kg. The causes lead from before to after. */
interface Recalculation {
  before: number;
  causes: number[];
  net: number;
  after: number;
  /** The masses as they are shown, with their notation keys and whether they are partial. */
  beforeText: string;
  afterText: string;
  /** Whether both runs leave out the same, so that a percentage means something. */
  isComparable: boolean;
}

/** What one kind of report puts into the frame that both share. */
interface ReportLayout {
  title: string;
  subtitle: string;
  footer: string;
  /** Whether the masses are differences, which have a sign. */
  isChange: boolean;
  mapsCells: boolean;
  headline(choice: Choice): string;
  sections(choice: Choice): Content[];
}
