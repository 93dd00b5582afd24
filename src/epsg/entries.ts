// The columns of a part, to one record for each CRS.
import type { Datum, Vertical } from '../definition/definition.js';
import type { Extent } from '../math/points.js';
import { readCodes, readIntegers, readLines, readMeasure, readSteps } from './columns.js';
import { BASE_MARK, LIST_MARK, stemOf, type CoordinateSystem, type MethodSignature } from './packed.js';
import type { PackedGeographic, PackedHeights, PackedProjected } from './packed.js';

interface Common {
  code: string;
  deprecated: boolean;
  system: CoordinateSystem;
  area: Extent | undefined;
  /** EPSG renames CRSs, and texts keep the name that they were written with. */
  formerNames: readonly string[];
}

export interface GeographicEntry extends Common {
  kind: 'geographic';
  name: string;
  datum: Datum;
  esriName: string;
  toWgs84?: number[];
  ensemble?: string;
}

export interface ProjectedEntry extends Common {
  kind: 'projected';
  /** With `BASE_MARK` for the base's name, since the base is in another part. */
  shortName: string;
  baseRow: number;
  /** The codes of the datums that EPSG had it on before. */
  formerDatums: readonly string[];
  conversion: ConversionEntry;
}

export interface ConversionEntry {
  method: MethodSignature;
  /** In the order of the method's parameters. */
  values: number[];
  /** The central meridian, from Greenwich. */
  meridian: number;
}

export interface VerticalEntry extends Vertical {
  kind: 'vertical';
  code: string;
}

export interface CompoundEntry {
  kind: 'compound';
  code: string;
  /** With `BASE_MARK` for the names of its halves. */
  shortName: string;
  horizontal: string;
  vertical: string;
}

export type HorizontalEntry = GeographicEntry | ProjectedEntry;
export type Entry = HorizontalEntry | VerticalEntry | CompoundEntry;

export const expandName = (shortName: string, baseName: string) => shortName.replace(BASE_MARK, () => baseName);

function readBoxes(part: PackedGeographic | PackedProjected): (Extent | undefined)[] {
  const sizes = readIntegers(part.boxes);
  return readSteps(part.wests).map((west, k) => {
    const [south, height, width] = sizes.slice(3 * k, 3 * k + 3);
    return height ? [west / 100, south / 100, (west + width) / 100, (south + height) / 100] : undefined;
  });
}

const NONE: readonly string[] = [];

const readLists = (column: string) => readLines(column).map((line) => (line ? line.split(LIST_MARK) : NONE));

function readCommon(part: PackedGeographic | PackedProjected): Common[] {
  const systems = readIntegers(part.systemIndexes);
  const areas = readSteps(part.areas);
  const boxes = readBoxes(part);
  const formerNames = readLists(part.formerNames);
  return readCodes(part.codes).map((code, row) => ({
    code,
    deprecated: systems[row] % 2 === 1,
    system: part.systems[systems[row] >> 1],
    area: boxes[areas[row]],
    formerNames: formerNames[row],
  }));
}

export function readGeographic(part: PackedGeographic): GeographicEntry[] {
  const [names, datumNames, esriNames] = [part.names, part.datumNames, part.esriNames].map(readLines);
  const datumCodes = readCodes(part.datumCodes);
  const figures = readSteps(part.datumFigures);
  return readCommon(part).map(({ code, deprecated, system, area, formerNames }, row) => {
    const { ellipsoid, primeMeridian, toWgs84, ensemble } = part.figures[figures[row]];
    const name = names[row];
    const datum = { name: expandName(datumNames[row], stemOf(name)), code: datumCodes[row], ellipsoid, primeMeridian };
    const esriName = esriNames[row];
    return {
      kind: 'geographic',
      code,
      deprecated,
      system,
      area,
      name,
      formerNames,
      datum,
      esriName,
      toWgs84,
      ensemble,
    };
  });
}

function readConversions(part: PackedProjected): ConversionEntry[] {
  const meridians = readLines(part.meridians);
  return readLines(part.conversions).map((line, k) => {
    const [centralMeridian, primeMeridian = 0] = meridians[k].split(' ').map(readMeasure);
    const [methodIndex, ...others] = line.split(' ').map(readMeasure);
    const method = part.methods[methodIndex];
    const values = method.keys.map((key) => (key === 'centralMeridian' ? centralMeridian : others.shift()!));
    return { method, values, meridian: primeMeridian + centralMeridian };
  });
}

export function readProjected(part: PackedProjected): ProjectedEntry[] {
  const names = readLines(part.names);
  const bases = readIntegers(part.bases);
  const conversionIndexes = readSteps(part.conversionIndexes);
  const conversions = readConversions(part);
  const formerDatums = readLists(part.formerDatums);
  return readCommon(part).map(({ code, deprecated, system, area, formerNames }, row) => {
    const conversion = conversions[conversionIndexes[row]];
    return {
      kind: 'projected',
      code,
      deprecated,
      system,
      area,
      shortName: names[row],
      formerNames,
      baseRow: bases[row],
      formerDatums: formerDatums[row],
      conversion,
    };
  });
}

function readVerticals(part: PackedHeights['verticals']): VerticalEntry[] {
  const [names, datumNames] = [part.names, part.datumNames].map(readLines);
  const datumCodes = readCodes(part.datumCodes);
  const kinds = readIntegers(part.kindIndexes);
  return readCodes(part.codes).map((code, row) => {
    const datum = { name: expandName(datumNames[row], stemOf(names[row])), code: datumCodes[row] };
    return { kind: 'vertical', code, name: names[row], datum, ...part.kinds[kinds[row]] };
  });
}

function readCompounds(part: PackedHeights['compounds']): CompoundEntry[] {
  const [horizontals, verticals] = [part.horizontals, part.verticals].map(readCodes);
  const names = readLines(part.names);
  return readCodes(part.codes).map((code, row) => ({
    kind: 'compound',
    code,
    shortName: names[row],
    horizontal: horizontals[row],
    vertical: verticals[row],
  }));
}

export function readHeights({ verticals, compounds }: PackedHeights): (VerticalEntry | CompoundEntry)[] {
  return [...readVerticals(verticals), ...readCompounds(compounds)];
}
