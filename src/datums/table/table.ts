// Finds a datum in the generated table. A datum is only ever sought on its own ellipsoid, so the table is in parts by the
// ellipsoid's size. It needs those parts to be supplied, as `whole.ts` does.
import { ellipsoidGap, type Ellipsoid } from '../../definition/definition.js';
import { datumKey, epsgNumber, isPlaceholder } from '../../definition/names.js';
import { need } from '../../parts/store.js';
import { KNOWN_WGS84, SAME_ELLIPSOID, type KnownDatum } from '../known.js';
import { PART_SIZES, TWINS } from './data/catalog.generated.js';
import { HASH_LENGTH, nameHash } from './name-hash.js';
import { unpack, unpackOtherShifts, type DatumPart } from './packed.js';

interface Line {
  codes: number[];
  hashes: string;
  row: string;
  /** Unpacked when the line is first found, and never changed. */
  datum?: KnownDatum;
}

const linesByPart = new Map<DatumPart, Line[]>();

function linesOf(part: DatumPart): Line[] {
  if (!linesByPart.has(part)) {
    let code = 0;
    const lines = part.lines.split('\n').map((line, k) => {
      const [hashes, row] = line.split(' ');
      code += part.codeSteps[k];
      return { codes: [code, ...(TWINS[code] ?? [])], hashes, row };
    });
    linesByPart.set(part, lines);
  }
  return linesByPart.get(part)!;
}

/** The parts with datums whose ellipsoids may agree with one of this size. */
export function partsOn(semiMajorAxis: number): string[] {
  return Object.keys(PART_SIZES).filter((name) => {
    const [first, last] = PART_SIZES[name];
    return semiMajorAxis > first - SAME_ELLIPSOID && semiMajorAxis < last + SAME_ELLIPSOID;
  });
}

/** In the order of their codes. */
function datumsWhere(parts: string[], matches: (line: Line) => boolean): KnownDatum[] {
  return need<DatumPart>(...parts)
    .flatMap((part) =>
      linesOf(part)
        .filter(matches)
        .map((line) => (line.datum ??= unpack(line.codes, line.row, part))),
    )
    .sort((one, other) => one.codes[0] - other.codes[0]);
}

function datumsNamed(parts: string[], key: string): KnownDatum[] {
  if (isPlaceholder(key)) return [];
  const hash = nameHash(key);
  return datumsWhere(parts, ({ hashes }) => hashes.indexOf(hash) % HASH_LENGTH === 0);
}

const datumsCoded = (parts: string[], code: number) => datumsWhere(parts, ({ codes }) => codes.includes(code));

/** With no ellipsoid to go by, this needs every part. */
export function datumWithCode(code: number): KnownDatum | undefined {
  return datumsCoded(Object.keys(PART_SIZES), code)[0];
}

const turningByPart = new Map<DatumPart, number[][]>();

/** The seven numbers of each of EPSG's shifts that has rotations, from the datums on ellipsoids of about this size. */
export function turningShiftsOn({ semiMajorAxis }: Ellipsoid): number[][] {
  return partsOn(semiMajorAxis).flatMap((name) => {
    const [part] = need<DatumPart>(name);
    if (!turningByPart.has(part)) {
      const listed = datumsWhere([name], () => true).flatMap(({ shifts }) => shifts.map(({ toWgs84 }) => toWgs84));
      turningByPart.set(part, [
        ...listed.filter((shift) => shift.slice(3, 6).some(Boolean)),
        ...unpackOtherShifts(part),
      ]);
    }
    return turningByPart.get(part)!;
  });
}

interface Named {
  name: string;
  code?: string;
}

/** In these ranges EPSG numbers a datum 2000 above its geographic CRS. */
export function pairedDatumCode(crsCode: number): number | undefined {
  const isPaired = [
    [4120, 4326],
    [4600, 4765],
    [4801, 4904],
  ].some(([first, last]) => crsCode >= first && crsCode <= last);
  return isPaired ? crsCode + 2000 : undefined;
}

function codeOf({ name, code }: Named, geographic?: Named): number | undefined {
  // Oracle puts the code into the name.
  const [, inName] = /[([]EPSG ID (\d+)[)\]]/i.exec(name) ?? [];
  return epsgNumber(code) ?? (inName ? Number(inName) : pairedDatumCode(epsgNumber(geographic?.code) ?? 0));
}

/** By the datum's name, then its code, then its geographic CRS's name, and only where the ellipsoid agrees. */
export function findDatum(datum: Named & { ellipsoid: Ellipsoid }, geographic?: Named): KnownDatum | undefined {
  const agrees = ({ ellipsoid }: KnownDatum) => ellipsoidGap(ellipsoid, datum.ellipsoid) < SAME_ELLIPSOID;
  const key = datumKey(datum.name);
  // Nearly every program starts with WGS 84, and many need no other datum.
  if (/^(wgs(19)?84|worldgeodeticsystem1984)$/.test(key) && agrees(KNOWN_WGS84)) return KNOWN_WGS84;
  const parts = partsOn(datum.ellipsoid.semiMajorAxis);
  const byName = (name: string) => datumsNamed(parts, name).find(agrees);
  const byCode = (code?: number) => (code ? datumsCoded(parts, code).find(agrees) : undefined);
  return (
    byName(key) ??
    byCode(codeOf(datum, geographic)) ??
    (isPlaceholder(key) ? byName(datumKey(geographic?.name ?? '')) : undefined)
  );
}
