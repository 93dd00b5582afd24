// Pictures of the world's land as Web Mercator tiles, so that the demo has a raster basemap offline.
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { transformGeoJson } from '../../src/index.ts';

const MAX_ZOOM = 3;
const HALF_WORLD = Math.PI * 6378137;

export function sampleTiles() {
  const atlas = createRequire(import.meta.url)('world-atlas/land-110m.json');
  const [land] = transformGeoJson(feature(atlas, atlas.objects.land), 'CRS:84', 'EPSG:3857', {
    tolerance: 5000,
  }).features;
  const tiles = new Map();
  for (let z = 0; z <= MAX_ZOOM; z++) {
    const toPixel = (metres) => ((metres / HALF_WORLD + 1) * 128 * 2 ** z).toFixed(1);
    const path = land.geometry.coordinates
      .flat()
      .map((ring) => `M${ring.map(([x, y]) => `${toPixel(x)} ${toPixel(-y)}`).join(' ')}Z`);
    for (let k = 0; k < 4 ** z; k++) {
      const [x, y] = [k % 2 ** z, k >> z];
      const sea = (x + y) % 2 ? '#c5def0' : '#b9d6ec';
      tiles.set(
        `${z}/${x}/${y}.svg`,
        `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><rect width="256" height="256" fill="${sea}"/>` +
          `<path transform="translate(${-256 * x} ${-256 * y})" d="${path.join('')}" fill="#e9e4c8" fill-rule="evenodd" stroke="#7c8794"/>` +
          `<text x="8" y="20" font-family="sans-serif" font-size="13" fill="#55626f">${z}/${x}/${y}</text></svg>`,
      );
    }
  }
  return tiles;
}
