import 'leaflet/dist/leaflet.css';
import 'ol/ol.css';
import './style.css';
import { loadCrs, parseCrs, type Crs } from 'prjkit';
import { lookup, withCode } from 'prjkit/epsg';
import type { Basemap, View } from './layers.js';
import { createLeafletMap } from './leaflet-map.js';
import { createOlMap } from './ol-map.js';
import { element, pointerReadout, showCrs, showError } from './panel.js';
import { PRESETS } from './presets.js';
import { snippets } from './snippets.js';

const preset = element<HTMLSelectElement>('preset');
const text = element<HTMLTextAreaElement>('text');
const basemap = element<HTMLSelectElement>('basemap');

let current: Crs | undefined;
let readout: ((point: number[]) => void) | undefined;

/** Moves a map to the other's view, unless it is there already, which is what stops them chasing each other. */
function follow(map: { getView(): View; setView(view: View): void }, view: View): void {
  if (!current) return;
  const { centre, resolution } = map.getView();
  const pixels = Math.hypot(centre[0] - view.centre[0], centre[1] - view.centre[1]) / view.resolution;
  if (pixels > 1.5 || Math.abs(resolution / view.resolution - 1) > 1e-6) map.setView(view);
}

const onPointer = (point: number[]) => readout?.(point);
const ol = createOlMap(element('ol'), { onPointer, onMove: (view) => follow(leaflet, view) });
const leaflet = createLeafletMap(element('leaflet'), { onPointer, onMove: (view) => follow(ol, view) });

function draw(): void {
  for (const map of [ol, leaflet]) map.draw(current!, basemap.value as Basemap);
}

function show(read: Crs, isCode: boolean): void {
  const crs = isCode ? read : withCode(read);
  // OpenLayers goes first: it may refuse the code, and then nothing has changed.
  ol.setCrs(crs);
  current = undefined;
  leaflet.setCrs(crs);
  leaflet.setView(ol.getView());
  current = crs;
  draw();
  readout = pointerReadout(crs);
  showCrs(read, crs);
  const code = snippets(text.value, isCode, crs);
  element('ol-code').textContent = code.ol;
  element('leaflet-code').textContent = code.leaflet;
}

function showText(): void {
  preset.value = [...PRESETS].find(([, definition]) => definition === text.value)?.[0] ?? '';
  try {
    const isCode = /^\s*(\d+|(epsg|esri|urn|https?):\S+)\s*$/i.test(text.value);
    show(isCode ? lookup(text.value) : parseCrs(text.value), isCode);
  } catch (error) {
    showError(error);
  }
}

async function showFile(file: File | undefined): Promise<void> {
  if (!file) return;
  preset.value = '';
  // For the eye only: the CRS is read from the bytes, in whatever encoding they have.
  text.value = (await file.slice(0, 20_000).text()).replaceAll('\0', '').replace(/^\ufffd+/, '');
  await loadCrs(file)
    .then((crs) => show(crs, false))
    .catch(showError);
}

function showPreset(): void {
  text.value = PRESETS.get(preset.value)!;
  showText();
}

preset.append(...[...PRESETS.keys()].map((name) => new Option(name)));
preset.addEventListener('change', showPreset);
basemap.addEventListener('change', draw);
element('file').addEventListener('change', ({ target }) => showFile((target as HTMLInputElement).files?.[0]));
text.addEventListener('input', (event) => (event as InputEvent).inputType === 'insertFromPaste' && showText());
element('input').addEventListener('submit', (event) => {
  event.preventDefault();
  showText();
});
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') {
      const files = [...event.dataTransfer.files];
      void showFile(files.find(({ name }) => /\.prj$/i.test(name)) ?? files[0]);
    }
  });
}
for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) {
  button.addEventListener('click', () => navigator.clipboard.writeText(element(button.dataset.copy!).textContent));
}
showPreset();
