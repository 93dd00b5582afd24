// The choices of library and basemap, on and under the maps.
import { forgetStyles, type Basemap } from '../maps/basemaps.js';
import type { Library } from '../maps/libraries.js';
import { check, checkedIn, element } from './dom.js';

const pickers = ['first', 'second'].map((figure) => element(figure).querySelector<HTMLElement>('.tabs')!);
const basemaps = element<HTMLSelectElement>('basemap');
const compare = element<HTMLInputElement>('compare');

export function showMapControls(libraries: Library[], basemap: Basemap): void {
  const [first, second = first === 'ol' ? 'leaflet' : 'ol'] = libraries;
  check(pickers[0], first);
  check(pickers[1], second);
  compare.checked = libraries.length > 1;
  basemaps.value = basemap;
}

export function listenToMapControls(onChange: (change: { libraries?: Library[]; basemap?: Basemap }) => void): void {
  const chosen = () => pickers.slice(0, compare.checked ? 2 : 1).map((picker) => checkedIn(picker) as Library);
  for (const control of [...pickers, compare])
    control.addEventListener('change', () => onChange({ libraries: chosen() }));
  basemaps.addEventListener('change', () => {
    forgetStyles();
    onChange({ basemap: basemaps.value as Basemap });
  });
}
