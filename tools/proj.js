// PROJ 9.9, from the pinned proj-wasm package, as the independent reference of the tests and the conformance run.

// Importing it adds listeners that swallow uncaught errors, which would let a run that crashed exit with 0.
const EVENTS = ['uncaughtException', 'unhandledRejection'];
const before = EVENTS.flatMap((event) => process.listeners(event));
const proj = await import('proj-wasm');
const restoreErrors = () => {
  for (const event of EVENTS) {
    for (const listener of process.listeners(event)) if (!before.includes(listener)) process.off(event, listener);
  }
};
restoreErrors();

const TYPES = { wkt2: 2, 'wkt2-short': 1, wkt1: 4, esri: 5 };
export const DIALECTS = ['wkt1', 'esri', 'wkt2', 'wkt2-short', 'projjson', 'proj'];

/** Frees what `work` passes to `own`. proj-wasm would evict it instead, at a cost that grows with each eviction. */
async function owning(work) {
  const handles = [];
  const own = async (pending) => {
    const handle = await pending;
    handles.push(handle);
    return handle;
  };
  try {
    return await work(own);
  } finally {
    for (const handle of handles.reverse()) await handle?.[Symbol.dispose]?.();
  }
}

/** One context. Each of up to `workers` contexts gets a thread of its own. */
export async function openProj(workers = 1) {
  await proj.init({ workers });
  const context = await proj.contextCreate({ network: false });
  restoreErrors();
  await proj.projLogLevel({ context, level: 0 });
  const create = (definition) => proj.projCreate({ context, definition });
  const orUndefined = (promise) =>
    promise.then(
      (value) => value || undefined,
      () => undefined,
    );

  async function run(own, source, target, points) {
    const obj = await own(proj.projCreateCrsToCrsFromPj({ context, source_crs: source, target_crs: target }));
    const p = await own(proj.projNormalizeForVisualization({ context, obj }));
    const coord = await proj.coordArray(points.length);
    await proj.setCoords(
      coord,
      points.map(([x, y]) => [x, y, 0, Infinity]),
    );
    // It rejects when any point fails, and leaves that point infinite.
    await orUndefined(proj.projTransArray({ p, direction: 1, n: points.length, coord }));
    return Promise.all(points.map(async (_, k) => [...(await proj.getCoords(coord, k))].slice(0, 2)));
  }

  return {
    close: () => proj.shutdown(),

    /** The current projected CRSs of an authority, with their method and area of use. */
    async list(authority) {
      const all = await proj.projGetCrsInfoListFromDatabase({ context, auth_name: authority });
      return all.filter(({ type, deprecated }) => type === proj.PJ_TYPE_PROJECTED_CRS && !deprecated);
    },

    /** A CRS in one of `DIALECTS`, or undefined if PROJ cannot write it so. */
    write: (definition, dialect) =>
      owning(async (own) => {
        const pj = await own(create(definition));
        if (dialect === 'projjson') return orUndefined(proj.projAsProjjson({ context, pj }));
        if (dialect === 'proj') return orUndefined(proj.projAsProjString({ context, pj, type: 1 }));
        return orUndefined(proj.projAsWkt({ context, pj, type: TYPES[dialect] }));
      }),

    /** Points from one CRS to another, x first. */
    transform: (from, to, points) =>
      owning(async (own) => run(own, await own(create(from)), await own(create(to)), points)),

    /** Degrees from Greenwich on the CRS's own datum to x, y; undefined if PROJ cannot run the CRS. */
    project: (definition, lonLats) =>
      orUndefined(
        owning(async (own) => {
          let crs = await own(create(definition));
          if ((await proj.projGetType({ obj: crs })) === proj.PJ_TYPE_BOUND_CRS)
            crs = await own(proj.projGetSourceCrs({ context, pj: crs }));
          const base = await own(proj.projCrsGetGeodeticCrs({ ctx: context, crs }));
          const { datum, coordinate_system: system } = JSON.parse(await proj.projAsProjjson({ context, pj: base }));
          const inDegrees = (unit) => (typeof unit === 'object' ? (unit.conversion_factor * 180) / Math.PI : 1);
          const longitude = datum?.prime_meridian?.longitude ?? 0;
          const offset = (longitude.value ?? longitude) * inDegrees(longitude.unit);
          const unit = inDegrees(system.axis[0].unit);
          const points = lonLats.map(([lon, lat]) => [(((lon - offset + 540) % 360) - 180) / unit, lat / unit]);
          return run(own, base, crs, points);
        }),
      ),
  };
}
