// The same calls on proj4 and on prjkit/proj4.
import original from 'proj4';
import alias from '../../dist/adapters/proj4/index.js';
import { FRANCE, LAMBERT_II, utmZone } from './cases.js';
import { race, ratio, scatter, show } from './timing.js';

const [WGS84, WEB, GEOCENTRIC] = ['EPSG:4326', 'EPSG:3857', '+proj=geocent +datum=WGS84'];

/** A call that is made on what `prepare` gives once. */
const kept = (prepare, call) => (library) => {
  const prepared = prepare(library);
  return (x, y) => call(prepared, x, y, library);
};
const forward = (to) =>
  kept(
    (library) => library(WGS84, to),
    (converter, x, y) => converter.forward([x, y]),
  );
const projs = (library) => [library.Proj(WGS84), library.Proj(WEB)];

let madeUp = 0;

/** Each makes a function of a longitude and a latitude. */
const CALLS = {
  'Web Mercator, forward': forward(WEB),
  'Web Mercator, inverse': kept(
    (library) => library(WGS84, WEB),
    (converter, x, y) => converter.inverse([x * 1e5, y * 1e5]),
  ),
  'Web Mercator, { x, y }': kept(
    (library) => library(WEB),
    (converter, x, y) => converter.forward({ x, y }),
  ),
  'Web Mercator, with a height': kept(
    (library) => library(WEB),
    (converter, x, y) => converter.forward([x, y, 100]),
  ),
  'proj4(Proj, Proj, point)': kept(projs, ([from, to], x, y, library) => library(from, to, [x, y])),
  'transform(Proj, Proj, point)': kept(projs, ([from, to], x, y, library) => library.transform(from, to, { x, y })),
  'UTM, forward': forward('EPSG:32631'),
  'Lambert II, forward': forward(LAMBERT_II),
  'geocentric, forward': forward(GEOCENTRIC),
  'proj4(name, name, point)': (library) => (x, y) => library(WGS84, WEB, [x, y]),
  'proj4(text, point)': (library) => (x, y) => library(LAMBERT_II, [x, y]),
  'proj4(name).forward(point)': (library) => (x, y) => library(WEB).forward([x, y]),
  'defs again, then a point': (library) => (x, y) => (library.defs('again', LAMBERT_II), library('again', [x, y])),
  'a new text for each point': (library) => (x, y) => library(utmZone(100 + ++madeUp * 1e-7), [x, y]),
};

const COUNT = 5000;

export function benchAlias() {
  const points = scatter(FRANCE, COUNT);
  const results = [];
  const jobOf = (call) => () => {
    for (let k = 0; k < COUNT; k++) results[k] = call(points[2 * k], points[2 * k + 1]);
  };
  const contests = Object.entries(CALLS).map(([name, make]) => [name, [original, alias].map(make).map(jobOf)]);
  // Every case runs before any is timed, so that no call site has seen just one CRS.
  for (const [, jobs] of contests) race(jobs, 4);
  const rows = contests.map(([name, jobs]) => {
    const [theirs, ours] = race(jobs, 15).map((time) => time / COUNT);
    return [name, { 'proj4 ns': Math.round(theirs), 'alias ns': Math.round(ours), '×': ratio(theirs, ours) }];
  });
  show('The proj4 alias', Object.fromEntries(rows));
}
