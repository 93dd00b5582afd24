// Says what was understood of the map's CRS.
import type { Crs, Extent } from 'prjkit';
import { element, make, terms } from './dom.js';
import { accuracyText, shiftText } from './shift-text.js';

const short = (value: number) => String(Number(value.toFixed(8)));

function areaText([west, south, east, north]: Extent): string {
  const longitude = (degrees: number) => degrees - 360 * Math.trunc(degrees / 180.001);
  const side = (degrees: number, below: string, above: string) =>
    `${Number(Math.abs(degrees).toFixed(2))}°${degrees < 0 ? below : above}`;
  const [from, to] = [west, east].map((degrees) => side(longitude(degrees), 'W', 'E'));
  const longitudes = east - west > 359 ? 'All longitudes' : `${from} to ${to}`;
  return `${longitudes}, ${side(south, 'S', 'N')} to ${side(north, 'S', 'N')}`;
}

function parametersOf({ parameters }: Crs): string[][] {
  return Object.entries(parameters).map(([key, value]) => [
    key.replace(/[A-Z\d]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase()),
    short(value) + (/scale/i.test(key) ? '' : /^false|height/i.test(key) ? ' m' : '°'),
  ]);
}

/** GDAL and PROJ write "unknown" where there is no name. */
export const nameOf = ({ name, method }: Crs) =>
  /^(unknown|unnamed)?$/i.test(name) ? `Unnamed ${method?.name ?? 'CRS'}` : name;

export function showFacts(crs: Crs): void {
  const { datum, datumShift, areaOfUse } = crs;
  const name = nameOf(crs);
  const method = crs.method?.name ?? 'Longitude and latitude';
  document.title = `${name} · prjkit`;
  element('name').textContent = name;
  element('code').textContent = crs.code ?? 'No code';
  element('gist').textContent = `${method}, ${crs.unit.name}`;
  element('area-key').hidden = !areaOfUse;
  element('warnings').replaceChildren(
    ...crs.warnings.map(({ code, message }) => make('li', '', `${message} (${code})`)),
  );
  element('facts').replaceChildren(
    ...terms([
      ['Method', method],
      ...parametersOf(crs),
      ['Unit', crs.unit.name],
      ['x and y point', crs.directions.join(' and ')],
      ['Datum', datum.name],
      ['Ellipsoid', datum.ellipsoid.name],
      ['Prime meridian', datum.primeMeridian.name],
      ['Shift to WGS 84', shiftText(datumShift)],
      ['Its accuracy', accuracyText(datumShift.accuracy)],
      ['Area of use', areaOfUse ? areaText(areaOfUse) : 'Not stated'],
      ['Safe to draw', areaText(crs.bounds)],
    ]),
  );
}
