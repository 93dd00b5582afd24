// A real MapServer that draws a dot at each known place, and a real MapProxy that serves it as WMTS and TMS.
import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, vi } from 'vitest';
import { listen } from './browser.js';

/** By EPSG code, a place in WGS 84 well away from the projection's origin. */
export const PLACES = {
  27572: [-1.55, 47.22],
  3031: [166.67, -77.85],
  3413: [-156.79, 71.29],
  3035: [16.37, 48.21],
  32661: [15.63, 78.22],
};

/** Units per pixel, down to 5 m, and by code the square that one tile covers at the first of them. */
export const RESOLUTIONS = Array.from({ length: 14 }, (_, level) => 5 * 2 ** (13 - level));
const square = (x, y) => [x, y, x + 256 * RESOLUTIONS[0], y + 256 * RESOLUTIONS[0]];
export const GRIDS = {
  27572: square(-1e6, 1e6),
  3031: square(-4e6, -5e6),
  3413: square(-5e6, -4e6),
  3035: square(1e6, 5e5),
};

const MAPFILE = `MAP NAME "world" EXTENT -180 -90 180 90 MAXSIZE 4096 PROJECTION "init=epsg:4326" END
  WEB METADATA "wms_enable_request" "*" "wms_srs" "${[4326, 3857, ...Object.keys(PLACES)].map((code) => `EPSG:${code}`).join(' ')}" END END
  SYMBOL NAME "dot" TYPE ELLIPSE FILLED TRUE POINTS 1 1 END END
  LAYER NAME "dots" TYPE POINT STATUS ON PROJECTION "init=epsg:4326" END
    ${Object.values(PLACES)
      .map((place) => `FEATURE POINTS ${place.join(' ')} END END`)
      .join('\n')}
    CLASS STYLE SYMBOL "dot" SIZE 10 COLOR 255 0 0 END END
  END
  LAYER NAME "sea" TYPE POLYGON STATUS ON TRANSFORM FALSE
    FEATURE POINTS -9 -9 4096 -9 4096 4096 -9 4096 -9 -9 END END
    CLASS STYLE COLOR 0 0 255 END END
  END
END`;

async function startMapServer(folder, queries = []) {
  writeFileSync(join(folder, 'dots.map'), MAPFILE);
  writeFileSync(join(folder, 'mapserver.conf'), `CONFIG ENV MS_MAPFILE "${join(folder, 'dots.map')}" END END`);
  return listen(({ url }, response) => {
    const env = {
      PATH: process.env.PATH,
      MAPSERVER_CONFIG_FILE: join(folder, 'mapserver.conf'),
      REQUEST_METHOD: 'GET',
      QUERY_STRING: url.split('?')[1] ?? '',
    };
    queries.push(new URLSearchParams(env.QUERY_STRING.toLowerCase()));
    execFile('mapserv', { env, encoding: 'buffer' }, (error, output) => {
      if (error) return response.writeHead(500).end(String(error));
      const end = output.indexOf('\r\n\r\n');
      response
        .setHeader('Content-Type', /Content-Type: (.*)/i.exec(output.subarray(0, end))[1])
        .end(output.subarray(end + 4));
    });
  });
}

async function startMapProxy(folder, wms) {
  const grids = {
    ...Object.fromEntries(
      Object.entries(GRIDS).map(([code, bbox]) => [
        `g${code}`,
        { srs: `EPSG:${code}`, bbox, res: RESOLUTIONS, origin: 'nw' },
      ]),
    ),
    mercator: { base: 'GLOBAL_WEBMERCATOR' },
    carree: { srs: 'EPSG:4326', bbox: [-180, -90, 180, 90], min_res: 180 / 256, origin: 'nw' },
  };
  const config = {
    services: { tms: { use_grid_names: true }, wmts: { kvp: true, restful: true } },
    layers: [{ name: 'dots', title: 'Dots', sources: ['tiles'] }],
    caches: {
      tiles: { grids: Object.keys(grids), sources: ['wms'], disable_storage: true, meta_size: [1, 1], meta_buffer: 20 },
    },
    sources: { wms: { type: 'wms', req: { url: `${wms}/`, layers: 'dots' } } },
    grids,
    globals: { image: { paletted: false } },
  };
  writeFileSync(join(folder, 'mapproxy.yaml'), JSON.stringify(config));
  const free = await listen();
  free.close();
  const child = spawn(
    'mapproxy-util',
    ['serve-develop', '-b', free.url.slice('http://'.length), join(folder, 'mapproxy.yaml')],
    { stdio: 'ignore', detached: true },
  );
  return { url: free.url, close: () => process.kill(-child.pid) };
}

/** MapServer alone, with the layers `dots` and `sea`. `queries` holds this test's requests, in lower case. */
export function useMapServer() {
  const wms = { queries: [] };
  let folder, server;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'prjkit-'));
    server = await startMapServer(folder, wms.queries);
    wms.url = `${server.url}/`;
    wms.tiles = (layers) => `${wms.url}?mode=tile&tilemode=gmap&layers=${layers}&tile={x}+{y}+{z}`;
  });
  beforeEach(() => void (wms.queries.length = 0));
  afterAll(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  return wms;
}

export function useServers() {
  const urls = {};
  let folder, running;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'prjkit-'));
    running = [await startMapServer(folder)];
    running.push(await startMapProxy(folder, running[0].url));
    [urls.wms, urls.proxy] = running.map(({ url }) => url);
    await vi.waitFor(() => fetch(`${urls.proxy}/tms/1.0.0/`), { timeout: 60_000, interval: 250 });
  });
  afterAll(() => {
    for (const server of running) server.close();
    rmSync(folder, { recursive: true });
  });
  return urls;
}

/** Each kind of service, in each CRS that it is tried in: [kind, code, the definition to use]. */
export function serviceCases(texts) {
  const kinds = ['WMS 1.1.1', 'WMS 1.3.0', 'WMTS by KVP', 'WMTS by REST', 'TMS', 'warped Web Mercator'];
  return [
    ...[27572, 3031, 3413].flatMap((code) => kinds.map((kind) => [kind, code, texts[code]])),
    ...[
      ['WMS 1.3.0', 3035],
      ['WMS 1.3.0', 32661],
      ['WMTS by KVP', 3035],
    ].map(([kind, code]) => [kind, code, code]),
  ];
}

export async function capabilitiesOf(proxy, kind) {
  const path = kind.endsWith('KVP')
    ? 'service?service=WMTS&request=GetCapabilities'
    : 'wmts/1.0.0/WMTSCapabilities.xml';
  return (await fetch(`${proxy}/${path}`)).text();
}
