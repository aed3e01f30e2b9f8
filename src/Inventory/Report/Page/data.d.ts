// What the program puts in a report. Masses are kg, listed in the order of the pollutants; null is "not estimated".
// A string of packed numbers is base64 of little-endian 32-bit values.

type Masses = (number | null)[];

interface Projection { kind: string; meridian: number; sign: number; n: number; c: number; x0: number; y0: number }

interface MapData {
  columns: number; rows: number; block: number; bounds: number[]; radius: number; projection: Projection | null;
  /** Where each footprint's runs start. */
  starts: string;
  /** For each run: its first block, its length (negative if constant) and its first weight. */
  runs: string;
  weights: string;
  /** For each part: its footprint and its sector. */
  parts: string;
  kg: string;
}

interface RegionData { id: string; name: string; km2: number; rings: string[]; /** By sector. */ kg: (Masses | null)[] }

interface ReportData { pollutants: string[]; sectors: string[]; map: MapData; regions: RegionData[] }

interface Named { sector: string; name: string; kg: Masses }

interface BuildData extends ReportData {
  run: {
    name: string; year: number; scenario: string; version: string; warnings: string[];
    inputs: { file: string; sha256: string }[];
    excluded: { fuel: string; rows: number; value: number; unit: string }[];
    filled: { source: string; value: number | null; unit: string; rule: string }[];
  };
  fuels: Named[];
  technologies: Named[];
  /** Sector, pollutant, total, gridded, outside. */
  balance: [string, string, number, number, number][];
  approach1: { sector: string; percent: number[] }[];
  unstated: number;
  trend: { year: number; rows: number; filled: boolean; kg: (Masses | null)[] }[];
  gaps: string[][];
  fallbacks: string[][];
  factors: { pollutant: string; sectors: string[]; cells: string[] }[];
}

interface DiffData extends ReportData {
  runs: { title: string; id: string }[];
  comparable: boolean;
  /** Before, activity, steps, factors, after. */
  changes: { sector: string; pollutant: string; kg: number[] }[];
  moved: Masses;
  inputs: string[][];
  moreInputs: number;
}

/** A pollutant's place in the list, and a sector's; -1 for all sectors. */
interface Choice { pollutant: number; sector: number }

type Content = Node | string | null;

interface Scale { colour(value: number): number[]; stops: number[][]; ticks: { at: number; label: string }[] }

/** The middle of the view in cells, and how far it is zoomed in. */
interface View { x: number; y: number; zoom: number }
