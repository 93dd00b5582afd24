// OpenLayers neither lists its projections nor says when one is added, as ol-stac adds one through `register(proj4)`.
// But whatever is added gets a transform from EPSG:4326, which ol/proj/transforms.js keeps in a plain object, by the
// target's code. An object that stands behind that one, as its prototype, is asked to take each new key, and so hears
// of it. No class's prototype is touched, and the table holds what it would have held.
//
// Every supported version, from 9.2.4 to 10.11, needs this. test/adapters/ol/foreign.test.ts fails if one does otherwise.
import type { Projection, TransformFunction } from 'ol/proj.js';
import { add as addPair } from 'ol/proj/transforms.js';

/** Enough of a projection for the table of transforms. */
export const named = (code: string) => ({ getCode: () => code }) as Projection;

const PROBE = 'prjkit:probe';

/** Calls `hear` with each code that EPSG:4326 has a transform to, now or later, until the table is cleared. */
export function watchProjections(hear: (code: string) => void): void {
  const listener = new Proxy(
    {},
    {
      set(_, code: string, transform, table: object) {
        if (code === PROBE) Object.keys(table).forEach(hear);
        else if (Reflect.set({}, code, transform, table)) hear(code);
        return true;
      },
    },
  ) as TransformFunction;
  for (const code of ['__proto__', PROBE]) addPair(named('EPSG:4326'), named(code), listener);
}
