// Files made by GDAL, and positions worked out by PROJ.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll } from 'vitest';

/** Here longitude comes first. */
export const LON_LAT = 'EPSG:4326';

function convert(tool: string, options: string[], points: number[][]): number[][] {
  const input = points.map((point) => `${point.join(' ')}\n`).join('');
  const lines = execFileSync(tool, options, { input, encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => line.split(/\s+/).slice(0, 2).map(Number));
}

/** cs2cs would take the terms of a PROJ string for its own options. */
const asArgument = (crs: string) => crs.replace(/^\+(.*)/, '$1 +type=crs');

export function cs2cs(from: string, to: string, ...points: number[][]) {
  const swaps = [...(from === LON_LAT ? ['-r'] : []), ...(to === LON_LAT ? ['-s'] : [])];
  return convert('cs2cs', ['-f', '%.9f', ...swaps, asArgument(from), asArgument(to)], points);
}

/** From the columns and rows of a picture to its coordinates. */
export const gdaltransform = (path: string, ...pixels: number[][]) => convert('gdaltransform', [path], pixels);

export const pointFeature = (coordinates: number[], properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates },
});

export const featuresAt = (points: number[][]) => points.map((point) => pointFeature(point));

/** Three places, a kilometre or two apart, with none in a corner of their box, where a map has its controls. */
export const around = ([x, y]: number[], unit = 1) =>
  [
    [-900, 100],
    [200, 700],
    [700, -600],
  ].map(([east, north]) => [x + east / unit, y + north / unit]);

export const LONDON = around([530000, 180000]);

/** A white picture with a red square, far enough from its middle to show a flip. Its centre is in columns and rows. */
export const PICTURE = { width: 40, height: 30, mark: [11, 9] };

export function picture(): Buffer {
  const png = new PNG({ width: PICTURE.width, height: PICTURE.height, fill: true });
  png.data.fill(255);
  const [column, row] = PICTURE.mark;
  for (const y of [row - 1, row])
    for (const x of [column - 1, column]) png.data.set([255, 0, 0], 4 * (y * PICTURE.width + x));
  return PNG.sync.write(png, { colorType: 2 });
}

/** A folder for the tests of one file. What makes a file gives its path. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'prjkit-demo-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  const run = (tool: string, ...options) => execFileSync(tool, options.map(String), { cwd: folder, stdio: 'pipe' });

  function write(name: string, contents: string | Uint8Array) {
    writeFileSync(path(name), contents);
    return path(name);
  }

  /** The name's ending gives the format. The features are in `crs` already. */
  function vectors(name: string, crs: string, features: object[], ...options: string[]) {
    write('source.json', JSON.stringify({ type: 'FeatureCollection', features }));
    run('ogr2ogr', '-a_srs', crs, ...options, name, 'source.json');
    return path(name);
  }

  /** Also gives the place of the picture's mark. */
  function raster(name: string, crs: string, [left, top]: number[], pixelSize: number, ...options: string[]) {
    write('source.png', picture());
    const at = ([column, row]: number[]) => [left + column * pixelSize, top - row * pixelSize];
    const corners = [left, top, ...at([PICTURE.width, PICTURE.height])];
    run('gdal_translate', '-a_srs', crs, '-a_ullr', ...corners, ...options, 'source.png', name);
    return { file: path(name), mark: at(PICTURE.mark) };
  }

  const prj = (name: string, crs: string) => write(name, run('gdalsrsinfo', '--single-line', '-o', 'wkt_esri', crs));

  return { path, run, write, vectors, raster, prj };
}
