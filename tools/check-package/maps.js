// The README's examples in Vite, and each map library with script tags, beside a worker and Node.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkSizes } from '../sizes.js';
import { blocksOf, createConsumer, readmeExample } from './consumer.js';
import { expectDots, openedOnDots, openStreetMap, projected, withPage } from './dots.js';
import { page, script, serve, showsTiles, visit } from './pages.js';
import { arcticBasemap } from './scenes/vector.js';

const TILES = "'https://tiles.example/{z}/{x}/{y}.png'";
/** Throws unless the Eiffel Tower lands where PROJ puts it in Lambert II. */
const PROOF = `const [x, y] = createTransform('EPSG:4326', lookup(27572)).forward([2.294481, 48.85837]);
if (!(Math.hypot(x - 596914.626, y - 2428893.589) < 0.002)) throw new Error('Wrong place');`;
export const CORE = `import { createTransform } from 'prjkit'; import { lookup } from 'prjkit/epsg'; ${PROOF}`;

const LIBRARIES = {
  ol: {
    // Brest, Nice and Lille.
    places: { red: [-4.49, 48.39], lime: [7.27, 43.7], magenta: [3.06, 50.63] },
    prj: ['lambert2.prj', 27572],
    global: 'ol/dist/ol.js',
    script: `const projection = prjkit.ol.registerProjection(prjkit.epsg.lookup(27572));
      const layers = [new ol.layer.Tile({ source: new ol.source.XYZ({ url: ${TILES} }) }), new prjkit.ol.GraticuleLayer()];
      new ol.Map({ target: 'map', layers, view: new ol.View({ projection, center: ol.proj.fromLonLat([2, 47], projection), zoom: 5 }) });`,
  },
  leaflet: {
    // The stations Rothera, Casey and McMurdo.
    places: { red: [-68.13, -67.57], lime: [110.53, -66.28], magenta: [166.67, -77.85] },
    prj: ['antarctic.prj', 3031],
    global: 'leaflet/dist/leaflet.js',
    script: `const map = new prjkit.leaflet.ProjectedMap('map', { crs: prjkit.leaflet.toLeafletCrs(prjkit.epsg.lookup(3031)) });
      new prjkit.leaflet.WarpedTileLayer(${TILES}).addTo(map.fitHome());`,
  },
};

/** The packages that the README says to install beside prjkit, for one map library. */
function packagesFor(library) {
  const lines = blocksOf('README.md', 'sh').join('').split('\n');
  const lists = lines.map((line) => /^npm install prjkit ([^#]+)/.exec(line)?.[1].trim().split(' '));
  return lists.find((packages) => packages?.includes(library));
}

const README_PAGE = `<!doctype html><body style="margin: 0">${/<div id="map".*?<\/div>/.exec(readFileSync('README.md', 'utf8'))}
  ${script('/main.ts', 'module')}`;

async function checkFirstExample({ folder, source, browser, proj }) {
  const root = join(folder, 'maplibre');
  const files = { 'index.html': README_PAGE, 'main.ts': readmeExample('prjkit/maplibre') };
  createConsumer(root, source, [...packagesFor('maplibre-gl'), 'vite'], files)(
    'npx',
    'vite',
    'build',
    '--logLevel',
    'error',
  );
  const { servers, check } = await arcticBasemap()({ proj });
  console.log("The README's example for MapLibre");
  await serve(join(root, 'dist'), (address) => withPage(browser, `${address}/index.html`, servers, check));
}

export async function checkMaps({ folder, source, browser, proj, prjOf }) {
  await checkFirstExample({ folder, source, browser, proj });
  for (const [name, library] of Object.entries(LIBRARIES)) {
    const root = join(folder, name);
    const tags = [library.global, ...['', '.epsg', `.${name}`].map((part) => `prjkit/dist/script/prjkit${part}.js`)];
    const run = createConsumer(root, source, [...packagesFor(name), 'vite', 'typescript'], {
      'index.html': README_PAGE + script('/start-worker.js', 'module'),
      'main.ts': readmeExample(`prjkit/lite/${name}`),
      [`public/${library.prj[0]}`]: prjOf(library.prj[1]),
      'start-worker.js':
        "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = () => (document.title = 'done');",
      'worker.js': `${CORE} postMessage(x);`,
      'core.js': CORE,
      'tags.html': page(...tags.map((path) => script(`node_modules/${path}`)), script('tags.js')),
      'tags.js': `const { createTransform, epsg: { lookup } } = prjkit; ${PROOF} ${library.script}`,
      'types.ts': `export * as core from 'prjkit'; export * as epsg from 'prjkit/epsg'; export * as adapter from 'prjkit/${name}';`,
    });
    run('node', 'core.js');
    // OpenLayers' own types do not pass a check of libraries, so there only our use of them is checked.
    const strict = ['--strict', '--noEmit', '--target', 'es2022', ...(name === 'ol' ? ['--skipLibCheck'] : [])];
    run('npx', 'tsc', ...strict, '--module', 'nodenext', 'types.ts', 'main.ts');
    run('npx', 'tsc', ...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'types.ts', 'main.ts');
    run('npx', 'vite', 'build', '--logLevel', 'error');
    const dots = await projected(proj, `EPSG:${library.prj[1]}`, library.places);
    const servers = [await openStreetMap(proj, library.places)];
    await serve(join(root, 'dist'), (address) =>
      withPage(browser, `${address}/index.html`, servers, async (tab) => {
        console.log(`The README's example for ${name}`);
        await expectDots(tab, dots, openedOnDots);
        await tab.waitForFunction(() => document.title === 'done');
      }),
    );
    await visit(browser, root, 'tags.html', showsTiles);
  }
  await checkSizes(join(folder, 'ol'));
}
