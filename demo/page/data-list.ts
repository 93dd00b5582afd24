// The user's data sets, and the attributes of a feature that was clicked.
import type { GeoJsonProperties } from 'geojson';
import type { Crs } from 'prjkit';
import type { Dataset } from '../files/dataset.js';
import { FORMATS, type Format } from '../files/save.js';
import { button, element, make, terms } from './dom.js';
import { nameOf } from './facts.js';

export interface DataActions {
  showInOwnCrs(dataset: Dataset): void;
  findCrs(dataset: Dataset): void;
  remove(dataset: Dataset): void;
  save(dataset: Dataset, format: Format): void;
  /** After its colour or opacity has changed. */
  restyle(dataset: Dataset): void;
}

export interface Listed {
  dataset: Dataset;
  /** What the present map adds to the data's own doubts. */
  warnings: string[];
}

const ASSUMED = 'It names no CRS. Its numbers look like degrees, so it is drawn as longitude and latitude in WGS 84.';

function input(properties: Record<string, string>, onInput: (value: string) => void): HTMLElement {
  const made = Object.assign(document.createElement('input'), properties);
  made.addEventListener('input', () => onInput(made.value));
  return made;
}

function colourPicker(dataset: Dataset, { restyle }: DataActions): HTMLElement {
  const properties = { type: 'color', value: dataset.colour, ariaLabel: `Colour of ${dataset.name}` };
  return input(properties, (colour) => restyle(Object.assign(dataset, { colour })));
}

function opacitySlider(dataset: Dataset, { restyle }: DataActions): HTMLElement {
  const properties = { type: 'range', min: '0', max: '100', value: String(100 * dataset.opacity) };
  const slider = input(properties, (percent) => restyle(Object.assign(dataset, { opacity: Number(percent) / 100 })));
  return make('label', 'actions', make('span', 'aside', 'Opacity'), slider);
}

function saveButtons(dataset: Dataset, mapCrs: Crs, { save }: DataActions): HTMLElement {
  const buttons = Object.keys(FORMATS).map((format) => button(() => save(dataset, format as Format), format));
  return make('div', 'actions save', make('span', 'aside', `Save in ${mapCrs.code ?? "the map's CRS"}`), ...buttons);
}

function itemFor({ dataset, warnings }: Listed, mapCrs: Crs, actions: DataActions): HTMLElement {
  const { name, summary, crs, doubts, isCrsAssumed, data } = dataset;
  const notes = [...doubts, ...(isCrsAssumed ? [ASSUMED] : []), ...warnings];
  const isShapes = data.kind === 'shapes';
  return make(
    'li',
    '',
    make('div', 'title', ...(isShapes ? [colourPicker(dataset, actions)] : []), make('strong', '', name)),
    make('small', '', `${summary} · ${crs ? nameOf(crs) : 'no CRS'}`),
    make('ul', 'warnings', ...notes.map((note) => make('li', '', note))),
    ...(crs ? [isShapes ? saveButtons(dataset, mapCrs, actions) : opacitySlider(dataset, actions)] : []),
    make(
      'div',
      'actions links',
      ...(crs ? [button(() => actions.showInOwnCrs(dataset), 'Show in its CRS')] : []),
      button(() => actions.findCrs(dataset), crs ? 'Wrong place?' : 'Find its CRS'),
      button(() => actions.remove(dataset), 'Remove'),
    ),
  );
}

export function showDatasets(list: Listed[], mapCrs: Crs, actions: DataActions): void {
  element('datasets').replaceChildren(...list.map((listed) => itemFor(listed, mapCrs, actions)));
  element('invitation').hidden = list.length > 0;
}

const valueText = (value: unknown) =>
  value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);

export function showAttributes(attributes: GeoJsonProperties | undefined): void {
  const pairs = Object.entries(attributes ?? {}).map(([name, value]) => [name, valueText(value)]);
  element('feature').hidden = pairs.length === 0;
  element('attributes').replaceChildren(...terms(pairs));
}
