import type { PlacedDatum } from '../datums/types.js';
import { axesFor, EAST_NORTH, layoutOf } from '../definition/axes.js';
import type { Datum, Definition } from '../definition/definition.js';
import { quote, refuse, type CrsWarning } from '../definition/errors.js';
import type { Method } from '../definition/method.js';
import { epsgNumber, parseCode } from '../definition/names.js';
import type { Extent } from '../math/points.js';
import { sequence } from '../math/steps.js';
import { builtInMachinery } from './built-in.js';
import { equals } from './equality.js';
import { extentOf } from './extent.js';
import { fullCore } from './full-core.js';
import { savedJson } from './json.js';
import { distance, factorsAt } from './measure.js';
import { explainMisuse } from './misuse.js';
import { join, LONGITUDE_LATITUDE, projectionOf } from './projection.js';
import type { Machinery, ResolvedCrs } from './resolved.js';
import { pointRunner } from './run.js';
import type { Crs, CrsOrCode, MethodInfo } from './types.js';

export type { ResolvedCrs };

/** The datum with the code that the table has for it. A datum on a meridian of its own is the last of its codes. */
function withKnownCode(datum: Datum, { known }: PlacedDatum): Datum {
  if (!known) return datum;
  const stated = known.codes.find((code) => code === epsgNumber(datum.code));
  const code = stated ?? known.codes.at(datum.primeMeridian.longitude ? -1 : 0);
  return code ? { ...datum, code: `EPSG:${code}` } : datum;
}

function infoOf({ name, epsgCode, projId, cylindrical = false }: Method): MethodInfo {
  return { name, epsgCode, projId, cylindrical };
}

/** All that a CRS keeps to itself. */
interface Inside extends Machinery {
  /** The object itself, where `this` may be a Proxy of it. */
  readonly self: ResolvedCrs;
  extent?: Extent;
  project?: Crs['project'];
  unproject?: Crs['unproject'];
}

/**
 * The key of a function that gives a CRS's `Inside`. A `#private` field would throw behind a Proxy, such as Vue's, and
 * a plain one would be wrapped by it. The symbol is a shared one, since a page may hold two copies of this package.
 */
const INSIDE = Symbol.for('prjkit.crs');

export class CoordinateSystem implements ResolvedCrs {
  readonly name;
  readonly code;
  readonly kind;
  readonly unit;
  readonly metresPerUnit;
  readonly axes;
  readonly directions;
  readonly northingFirst;
  readonly datum;
  readonly datumShift;
  readonly vertical;
  readonly method;
  readonly parameters;
  readonly warnings;
  readonly project;
  readonly unproject;
  declare readonly [INSIDE]: () => Inside;

  constructor(machinery: Machinery) {
    const { definition, textWarnings, warnings, options, placed, projection, home, settle } = machinery;
    const { conversion, datum } = definition;
    const inside: Inside = {
      self: this,
      definition,
      textWarnings,
      warnings,
      options,
      placed,
      projection,
      home,
      settle,
    };
    Object.defineProperty(this, INSIDE, { value: () => inside });

    const layout = layoutOf(definition.axes);
    this.name = definition.compound?.name ?? definition.name;
    this.code = definition.code;
    this.kind = conversion ? ('projected' as const) : ('geographic' as const);
    this.unit = definition.unit;
    this.metresPerUnit =
      this.unit.factor * (conversion && !conversion.method.angular ? 1 : datum.ellipsoid.semiMajorAxis);
    this.axes = definition.axes;
    this.directions = layout.directions;
    this.northingFirst = layout.northingFirst;
    this.datum = withKnownCode(datum, placed);
    this.datumShift = placed.shift;
    this.vertical = definition.vertical;
    this.method = conversion && infoOf(conversion.method);
    this.parameters = conversion?.values ?? {};
    this.warnings = [...warnings];
    // These two need no `this`, so that they can be passed to `map` as they are.
    this.project = (lonLat: readonly number[]) =>
      (inside.project ??= pointRunner(sequence(join(LONGITUDE_LATITUDE, projection))))(lonLat);
    this.unproject = (xy: readonly number[]) =>
      (inside.unproject ??= pointRunner(sequence(join(projection, LONGITUDE_LATITUDE))))(xy);
  }

  get definition() {
    return this[INSIDE]().definition;
  }

  get textWarnings() {
    return this[INSIDE]().textWarnings;
  }

  get options() {
    return this[INSIDE]().options;
  }

  get placed() {
    return this[INSIDE]().placed;
  }

  get settle() {
    return this[INSIDE]().settle;
  }

  get projection() {
    return this[INSIDE]().projection;
  }

  // Boxes are handed out as copies, because map libraries change the arrays that they are given.
  get bounds(): Extent {
    return [...this.projection.bounds];
  }

  get extent(): Extent {
    const inside = this[INSIDE]();
    const { definition, projection } = inside;
    // A rotated pole's coordinates fill the same box as a geographic CRS's do.
    inside.extent ??= extentOf(
      definition.conversion?.method.angular ? projectionOf({ ...definition, conversion: undefined }) : projection,
    );
    return [...inside.extent];
  }

  get isPolar(): boolean {
    const [west, south, east, north] = this.bounds;
    const [[x, y], [otherX, otherY]] = [west, east].map((longitude) => this.project([longitude, (south + north) / 2]));
    return Math.hypot(x - otherX, y - otherY) * this.metresPerUnit < 1e-3;
  }

  get areaOfUse(): Extent | undefined {
    return this.definition.areaOfUse && [...this.definition.areaOfUse];
  }

  get homeArea(): Extent {
    return [...this[INSIDE]().home];
  }

  factorsAt(lonLat: readonly number[]) {
    return factorsAt(this, lonLat);
  }

  distance(from: readonly number[], to: readonly number[]) {
    return distance(this, from, to);
  }

  northUp(): Crs {
    if (this.directions.join() === EAST_NORTH.join()) return this;
    const definition = { ...this.definition, code: undefined, axes: axesFor(EAST_NORTH, this.kind === 'geographic') };
    return changed(this, { definition, projection: projectionOf(definition) });
  }

  derive(changes: Partial<Definition>, moreWarnings: readonly CrsWarning[] = []): ResolvedCrs {
    const { definition, textWarnings, options, settle } = this[INSIDE]();
    return settle!({ ...definition, ...changes }, [...textWarnings, ...moreWarnings], options);
  }

  equals(other: Crs): boolean {
    return equals(resolve(this), unwrap(other) ?? (fullCore.read ?? resolve)(other));
  }

  toJSON() {
    return (fullCore.toProjJson ?? savedJson)(resolve(this));
  }

  /** What `console.log` shows in Node, Deno and Bun, which would leave out the members that are getters. */
  [Symbol.for('nodejs.util.inspect.custom')]() {
    const { bounds, extent, isPolar, areaOfUse, homeArea } = this;
    return { ...this, bounds, extent, isPolar, areaOfUse, homeArea };
  }
}

explainMisuse(CoordinateSystem.prototype);

/** The `Crs` that an input is, from any copy of this package, and never a Proxy of it. */
export function unwrap(input: unknown): ResolvedCrs | undefined {
  return (input as Partial<CoordinateSystem> | undefined)?.[INSIDE]?.().self;
}

/** A CRS with some of its machinery replaced. It may come from an older copy of this package. */
export function changed(crs: ResolvedCrs, changes: Partial<Machinery>): ResolvedCrs {
  const { definition, textWarnings, warnings, options, placed, projection, homeArea: home, settle } = crs;
  const machinery = { definition, textWarnings, warnings, options, placed, projection, home, settle };
  return new CoordinateSystem({ ...machinery, ...changes });
}

function refuseText(input: unknown): never {
  if (typeof input !== 'string') {
    refuse('invalid-argument', "The lite entries take a Crs. To read one, await resolveCrs() from 'prjkit/lite'");
  }
  refuse(
    parseCode(input.trim()) ? 'unknown-code' : 'invalid-argument',
    `The lite entries take a Crs, and do not read ${quote(input)}: await loadCrs() or resolveCrs() from ` +
      "'prjkit/lite' first, or import a module written by `npx prjkit module`",
  );
}

/** The CRS itself, or the one with a built-in code. It reads no other text. */
export function resolve(input: CrsOrCode): ResolvedCrs {
  return (
    unwrap(input) ?? new CoordinateSystem((typeof input === 'string' && builtInMachinery(input)) || refuseText(input))
  );
}

/** A `Crs` as it is, or the one with a built-in code. Any other text gets a `CrsError` that says how to read it. */
export const asCrs: (input: CrsOrCode) => Crs = resolve;
