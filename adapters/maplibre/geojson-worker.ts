// MapLibre tiles GeoJSON in its workers, and wants a projection there that works vertex by vertex. That would take a
// second copy of prjkit and of any grid, and would neither curve an edge nor cut a shape at the map's edge. So this
// script sends the data to the page to be converted, and hands the result to MapLibre's identity projection.
//
// It relies on `actor.messageHandlers` and on the names of three messages, which are not public. They are the same
// from MapLibre 6.15 to 6.22, and test/browser/maplibre-sources.test.ts fails if they change. It is a text because a
// bundler would rewrite a function to use helpers that the worker lacks.

/** The script, for projections whose names start with `prefix`. It asks the page with messages of that type. */
export const workerScript = (prefix: string) => `
const PREFIX = ${JSON.stringify(prefix)};
const { actor } = self.worker;

const askPage = async (question) =>
  JSON.parse(await actor.sendAsync({ type: PREFIX, data: JSON.stringify(question), targetMapId: 'global-dispatcher' }));

function intercept(type, replacement) {
  const stock = actor.messageHandlers[type];
  if (!stock) throw new Error('The worker has no handler for ' + type);
  actor.registerMessageHandler(type, (mapId, params, controller) =>
    replacement((given) => stock(mapId, given, controller), params, mapId + '/' + params.source),
  );
}

// By map and source, the projection that came with its latest data.
const latest = new Map();

// "Load data"
intercept('LD', async (stock, params, key) => {
  const { request, crs, dataDiff, ...rest } = params;
  latest.set(key, crs);
  if (!crs?.name.startsWith(PREFIX)) return stock(params);
  const data = request ? (await self.makeRequest({ ...request, type: 'json' }, new AbortController())).data : rest.data;
  const placed = await askPage({ name: crs.name, data, dataDiff });
  if (latest.get(key) !== crs) return { abandoned: true };
  const result = await stock({ ...rest, ...placed, crs: { ...crs, definition: undefined } });
  return request ? { ...result, data } : result;
});

// "Get cluster children" and "get cluster leaves"
for (const type of ['GCC', 'GCL']) {
  intercept(type, async (stock, params, key) => {
    const [points, name] = [await stock(params), latest.get(key)?.name];
    return name?.startsWith(PREFIX) ? (await askPage({ name, points })).points : points;
  });
}

export {};
`;
