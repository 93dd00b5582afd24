// Times the built package beside proj4.
//   npm run bench [-- maps | points | alias | start-up | registering | browser | vector | warp | basemaps]
import { cpus } from 'node:os';
import { benchAlias } from './alias.js';
import { benchBasemaps } from './basemaps.js';
import { benchBrowser } from './browser.js';
import { benchMaps } from './maps.js';
import { benchRegistering } from './ol-registry.js';
import { benchPoints } from './points.js';
import { benchStartUp } from './start-up.js';
import { benchWarp } from './warp.js';
import { benchVector } from './vector.js';

const parts = {
  maps: benchMaps,
  points: benchPoints,
  alias: benchAlias,
  'start-up': benchStartUp,
  registering: benchRegistering,
  browser: benchBrowser,
  warp: benchWarp,
  vector: benchVector,
  basemaps: benchBasemaps,
};
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
