// What the user can do, and what comes of it.
import { resolveCrs } from 'prjkit/resolve';
import { readAddress } from './address.js';
import { choiceOfCrs, choiceOfText, WGS84 } from './choice.js';
import type { NamedFile } from './files/contents.js';
import { liesIn, type Dataset } from './files/dataset.js';
import { readFiles } from './files/read.js';
import { save } from './files/save.js';
import { DARK, nextColour } from './maps/colours.js';
import { element, enableCopying } from './page/dom.js';
import { listenForFiles } from './page/drop.js';
import { Guesser } from './page/guesser.js';
import { listenToMapControls } from './page/map-controls.js';
import { SearchBox } from './page/search-box.js';
import { addShortcuts } from './page/shortcuts.js';
import { report, run, showError, showProblems } from './page/tasks.js';
import { messageOf } from './progress.js';
import { Viewer } from './viewer.js';

/** The Arctic, which no ordinary web map can show. */
const FIRST_CRS = 'EPSG:3413';
/** Equal Earth, on which any place can be clicked. */
const WORLD = 'EPSG:8857';

const guesser = new Guesser((dataset, code) =>
  run(async () => {
    dataset.crs = code ? await resolveCrs(code) : viewer.choice!.crs;
    dataset.isCrsAssumed = false;
    await showInOwnCrs([dataset]);
  }),
);

const viewer: Viewer = new Viewer({
  showInOwnCrs: (dataset) => run(() => showInOwnCrs([dataset])),
  findCrs: (dataset) => run(() => findCrs(dataset)),
  remove: (dataset) => run(() => remove(dataset)),
  save: (dataset, format) =>
    run(async () => {
      await report(`Saving ${dataset.name}`);
      await save(dataset, viewer.choice!.crs, format).catch((error) =>
        showProblems([`${dataset.name} was not saved: ${messageOf(error)}`]),
      );
    }),
  takeClick(lonLat, metresPerPixel) {
    if (!guesser.dataset) return false;
    run(() => guesser.guessNear(lonLat, metresPerPixel));
    return true;
  },
});

async function showInOwnCrs(datasets: Dataset[]): Promise<void> {
  await viewer.show(await choiceOfCrs(datasets[0].crs!), { datasets });
}

async function findCrs(dataset: Dataset): Promise<void> {
  guesser.open(dataset);
  await viewer.show(await choiceOfText(WORLD), { datasets: [] });
}

function forget(datasets: Dataset[]): void {
  viewer.datasets = viewer.datasets.filter((dataset) => !datasets.includes(dataset));
  if (datasets.includes(guesser.dataset!)) guesser.open(undefined);
}

async function remove(dataset: Dataset): Promise<void> {
  forget([dataset]);
  await viewer.change();
}

/** A .prj that comes by itself is the map's CRS, and also that of the data which is waiting for one. */
async function openDefinition({ path, blob }: NamedFile): Promise<void> {
  const crs = await resolveCrs(blob).catch((error) => showProblems([`${path} could not be read: ${messageOf(error)}`]));
  if (!crs) return;
  const waiting = guesser.dataset;
  guesser.open(undefined);
  if (waiting) Object.assign(waiting, { crs, isCrsAssumed: false });
  await viewer.show(await choiceOfCrs(crs), { datasets: waiting && [waiting] });
}

async function openFiles(files: NamedFile[]): Promise<void> {
  const { datasets, definition, problems } = await readFiles(files, report);
  showProblems(problems);
  if (definition) return openDefinition(definition);
  if (datasets.length === 0) return;
  // A file that is dropped again takes its own place.
  forget(viewer.datasets.filter((old) => datasets.some(({ name }) => name === old.name)));
  for (const dataset of datasets) {
    if (dataset.data.kind === 'shapes') dataset.colour = nextColour(viewer.datasets.map(({ colour }) => colour));
    viewer.datasets.push(dataset);
  }
  const placed = datasets.filter(({ crs }) => crs);
  if (placed.length === 0) return findCrs(datasets[0]);
  guesser.open(datasets.find(({ crs }) => !crs));
  // Plain degrees make a poor map, so they go on the present one if it is meant for the place.
  const staysOnMap = placed.every((dataset) => dataset.crs!.equals(WGS84) && liesIn(dataset, viewer.choice!.crs));
  await (staysOnMap ? viewer.change({ view: undefined, datasets: placed }) : showInOwnCrs(placed));
}

async function openAddress({ crs = FIRST_CRS, ...shown } = readAddress()): Promise<void> {
  try {
    await viewer.show(await choiceOfText(crs), shown);
  } catch (error) {
    showError(error, crs);
    if (!viewer.choice)
      await viewer.show(await choiceOfText(FIRST_CRS), { ...shown, view: undefined, point: undefined });
  }
}

const choose = (text: string) => run(async () => viewer.show(await choiceOfText(text)), text);

new SearchBox(choose);
addShortcuts(choose);
listenForFiles((files) => run(async () => openFiles(await files)));
listenToMapControls((change) => run(() => viewer.change(change)));
enableCopying();
element('fit').addEventListener('click', () => run(() => viewer.change({ view: undefined })));
element('to-code').addEventListener('click', () => element('texts').scrollIntoView({ behavior: 'smooth' }));
DARK.addEventListener('change', () => run(() => viewer.change()));
// The address is read at once, since a map that is still moving would write over it.
addEventListener('hashchange', () => run(openAddress.bind(null, readAddress())));
run(openAddress);
