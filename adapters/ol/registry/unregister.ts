import { get, type Projection, type ProjectionLike } from 'ol/proj.js';
// OpenLayers has no promised way to take a projection out of its registry. These two modules hold that registry.
import { add as setProjection } from 'ol/proj/projections.js';
import { get as getPair, remove as removePair } from 'ol/proj/transforms.js';
import { invalidArgument } from '../../shared/arguments.js';
import { northUpCode } from '../../shared/codes.js';
import { named } from '../callers/newcomers.js';
import { isOwn, type OwnFamily } from './family.js';
import { holderOf, holders, utmZones } from './holders.js';
import { forget, newcomers } from './pairs.js';

function remove(family: OwnFamily): void {
  const others = [...holders.keys(), ...utmZones().keys(), ...family.foreign.keys(), ...newcomers];
  for (const code of family.projections.keys()) {
    if (holders.get(code) !== family) continue;
    forget(code);
    for (const other of others) {
      removeOneWay(code, other);
      removeOneWay(other, code);
    }
    holders.delete(code);
    setProjection(code, null as unknown as Projection);
  }
}

/** By codes alone, since asking a projection for its code would connect it to all the others. */
function removeOneWay(from: string, to: string): void {
  if (getPair(from, to)) removePair(named(from), named(to));
}

/**
 * Lets a projection from `registerProjection` go, with its other spellings and its transforms. No view or source may
 * still use it. It does nothing to OpenLayers' own projections, or to one that has gone already.
 */
export function unregisterProjection(like: ProjectionLike): void {
  const projection = get(like);
  if (typeof like !== 'string' && typeof projection?.getCode !== 'function')
    invalidArgument('unregisterProjection takes a projection or its code');
  const family = typeof projection?.getCode === 'function' ? holderOf(projection.getCode()) : undefined;
  if (!family) return;
  const nativeCode = family.code.replace(northUpCode(''), '');
  for (const twin of new Set([family, holderOf(nativeCode), holderOf(northUpCode(nativeCode))]))
    if (twin && isOwn(twin)) remove(twin);
}
