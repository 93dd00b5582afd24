// PROJ 9.8, from the pinned proj-wasm package, as the independent reference of the tests and the conformance run.
import * as proj from 'proj-wasm';

const TYPES = { wkt2: 2, 'wkt2-short': 1, wkt1: 4, esri: 5 };
export const DIALECTS = ['wkt1', 'esri', 'wkt2', 'wkt2-short', 'projjson', 'proj'];

export async function openProj() {
  await proj.init({ workers: 1 });
  const context = await proj.contextCreate({ network: false });
  await proj.projLogLevel({ context, level: 0 });
  const create = (definition) => proj.projCreate({ context, definition });
  const orUndefined = (promise) =>
    promise.then(
      (value) => value || undefined,
      () => undefined,
    );

  async function run(source, target, points, direction = 1) {
    const p = await proj.projNormalizeForVisualization({
      context,
      obj: await proj.projCreateCrsToCrsFromPj({ context, source_crs: source, target_crs: target }),
    });
    const results = [];
    for (const [x, y, z = 0] of points) {
      const coord = await proj.coordArray(1);
      await proj.setCoords(coord, [[x, y, z, Infinity]]);
      await orUndefined(proj.projTransArray({ p, direction, n: 1, coord }));
      results.push([...(await proj.getCoords(coord, 0))].slice(0, 3));
    }
    return results;
  }

  return {
    close: () => proj.shutdown(),

    /** The current projected CRSs of an authority, with their method and area of use. */
    async list(authority) {
      const all = await proj.projGetCrsInfoListFromDatabase({ context, auth_name: authority });
      return all.filter(({ type, deprecated }) => type === proj.PJ_TYPE_PROJECTED_CRS && !deprecated);
    },

    /** A CRS in one of `DIALECTS`, or undefined if PROJ cannot write it so. */
    async write(definition, dialect) {
      const pj = await create(definition);
      if (dialect === 'projjson') return orUndefined(proj.projAsProjjson({ context, pj }));
      if (dialect === 'proj') return orUndefined(proj.projAsProjString({ context, pj, type: 1 }));
      return orUndefined(proj.projAsWkt({ context, pj, type: TYPES[dialect] }));
    },

    /** Points [x, y, z?] from one CRS to another, x first. */
    transform: async (from, to, points) => run(await create(from), await create(to), points),

    /** Degrees from Greenwich on the CRS's own datum to x, y; undefined if PROJ cannot run the CRS. */
    project: (definition, lonLats) =>
      orUndefined(
        (async () => {
          let crs = await create(definition);
          if ((await proj.projGetType({ obj: crs })) === proj.PJ_TYPE_BOUND_CRS)
            crs = await proj.projGetSourceCrs({ context, pj: crs });
          const base = await proj.projCrsGetGeodeticCrs({ ctx: context, crs });
          const { datum, coordinate_system: system } = JSON.parse(await proj.projAsProjjson({ context, pj: base }));
          const inDegrees = (unit) => (typeof unit === 'object' ? (unit.conversion_factor * 180) / Math.PI : 1);
          const longitude = datum?.prime_meridian?.longitude ?? 0;
          const offset = (longitude.value ?? longitude) * inDegrees(longitude.unit);
          const unit = inDegrees(system.axis[0].unit);
          const points = lonLats.map(([lon, lat]) => [(((lon - offset + 540) % 360) - 180) / unit, lat / unit]);
          return (await run(base, crs, points)).map((point) => point.slice(0, 2));
        })(),
      ),
  };
}
