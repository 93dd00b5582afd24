import { getTransform, type Projection, type ProjectionLike } from 'ol/proj.js';
import { createTransform, CrsError, asCrs, type Crs, type Extent } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { codeFor, isMadeUp, isNorthingFirst, northUpCode } from '../../shared/codes.js';
import { extentFor, northUpExtent } from '../../shared/extents.js';
import type { MapCrsOptions } from '../../shared/options.js';
import { builtIns } from './built-ins.js';
import { isOwn, isSameExtent, mainOf, type Family, type OwnFamily } from './family.js';
import { holderOf, holders, isStock, registered } from './holders.js';
import { addToRegistry, connectOnFirstUse, connectToForeign } from './pairs.js';
import { addSpellings } from '../projection/projection.js';
import { aliasesOf, esriJsonSpellingsOf } from './spellings.js';

/** Options of `registerProjection`. */
export interface RegisterOptions extends MapCrsOptions {
  /** Takes over a code that is registered with another definition. Views that exist keep the old extent. */
  replace?: boolean;
  /** For a grid of westings or southings: `false` gives the projection of its own coordinates, for data and sources. */
  northUp?: boolean;
  /** Projections from elsewhere whose own transforms to this one are to be replaced. Others are reached unasked. */
  alongside?: readonly ProjectionLike[];
}

function add(crs: Crs, code: string, extent: Extent, options: RegisterOptions): Projection {
  const family: OwnFamily = {
    code,
    crs,
    extent,
    northingFirst: isNorthingFirst(crs, code, options),
    isAxisOrderChosen: options.northingFirst !== undefined,
    projections: new Map(),
    foreign: new Map(),
  };
  const isFree = (spelling: string) => !registered(spelling) || holderOf(spelling)?.code === code;
  const codes = [...new Set([code, ...aliasesOf(code), ...esriJsonSpellingsOf(code).filter(isFree)])];
  addSpellings(family, codes);
  for (const spelling of codes) {
    holders.set(spelling, family);
    addToRegistry(family, spelling);
  }
  // A program may build a Projection of its own with a code that it knows, and `register(proj4)` fills every gap in the
  // table. Neither asks our projection for its code, so only a made-up one can wait.
  if (!isMadeUp(code)) connectOnFirstUse(code);
  return mainOf(family);
}

function differs(family: Family, crs: Crs, extent: Extent, options: RegisterOptions): boolean {
  return (
    !family.crs.equals(crs) ||
    (options.extent !== undefined && !isSameExtent(extent, family.extent)) ||
    (options.northingFirst !== undefined && options.northingFirst !== (mainOf(family).getAxisOrientation() === 'neu'))
  );
}

/** A PROJ string or Esri's text has no axes and no area of use, and yields to a text of the same CRS that has them. */
function learnFrom(crs: Crs, family: OwnFamily): void {
  if (crs.northingFirst && !family.isAxisOrderChosen) family.northingFirst = true;
  if (crs.areaOfUse && !family.crs.areaOfUse) family.crs = crs;
}

/** Whether a projection that something else registered puts the middle of the map within a metre of where we do. */
function agreesWith(projection: Projection, crs: Crs): boolean {
  const [west, south, east, north] = crs.bounds;
  const place = [0.51 * west + 0.49 * east, 0.4 * south + 0.6 * north];
  const [x, y] = getTransform('EPSG:4326', projection)?.(place) ?? [];
  const [ownX, ownY] = createTransform('CRS:84', crs).forward(place);
  return Math.hypot(x - ownX, y - ownY) * crs.metresPerUnit < 1;
}

function codeInUse(code: string, remedy: string): never {
  const message = `${JSON.stringify(code)} is registered with another definition or extent; ${remedy}`;
  throw new CrsError('code-in-use', message);
}

function refuseIfTaken(crs: Crs, code: string, existing: Projection, options: RegisterOptions): void {
  const holder = holderOf(existing.getCode());
  if (holder && isStock(existing)) codeInUse(code, 'pass another code');
  // A spelling that we lent to a lookup, to another authority's CRS or to one of OpenLayers' own goes to whoever asks.
  const isLent = holder && (!isOwn(holder) || holder.yields || esriJsonSpellingsOf(holder.code).includes(code));
  if (options.replace || isLent || (!holder && agreesWith(existing, crs))) return;
  codeInUse(code, 'pass another code, or replace: true');
}

function registerNative(crs: Crs, code: string, extent: Extent, options: RegisterOptions): Projection {
  const existing = registered(code);
  if (!existing) return add(crs, code, extent, options);
  // A URN leads to the projection of its short code. Asking any other for its code would count as using it.
  const holder = holderOf(code) ?? holderOf(existing.getCode());
  if (holder && !differs(holder, crs, extent, options)) {
    if (isOwn(holder)) learnFrom(crs, Object.assign(holder, { yields: false }));
    return existing;
  }
  refuseIfTaken(crs, code, existing, options);
  return add(crs, code, extent, options);
}

function foreignProjection(like: ProjectionLike): Projection {
  const projection = typeof like === 'string' ? registered(like) : like;
  return typeof projection?.getCode === 'function' && getTransform(projection, 'EPSG:4326')
    ? projection
    : invalidArgument('A projection in alongside is not registered');
}

function placeAlongside(projection: Projection, foreign: Projection): void {
  const family = holderOf(projection.getCode());
  if (!family || !isOwn(family)) return;
  family.foreign.set(foreign.getCode(), foreign);
  connectToForeign(family);
}

/**
 * Registers a CRS with OpenLayers, with transforms to its built-in projections and to every CRS registered here.
 * Registering it again returns the same object. A grid of westings or southings comes back turned north up.
 */
export function registerProjection(input: Crs | string, options: RegisterOptions = {}): Projection {
  const crs = asCrs(input);
  const code = codeFor(crs, options);
  if (code in Object.prototype) invalidArgument(`OpenLayers cannot hold ${JSON.stringify(code)} as a code`);
  const extent = extentFor(crs, options);
  const foreign = (options.alongside ?? []).map(foreignProjection);
  builtIns();

  const native = registerNative(crs, code, extent, options);
  const upright = crs.northUp();
  const turned =
    upright === crs
      ? native
      : registerNative(upright, northUpCode(code), northUpExtent(crs, extent), {
          extent: options.extent,
          replace: true,
        });
  for (const other of foreign) for (const projection of new Set([native, turned])) placeAlongside(projection, other);
  return options.northUp === false ? native : turned;
}
