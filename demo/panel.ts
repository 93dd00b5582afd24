// Says what was understood. Everything goes in as text, since a name in a file may hold HTML.
import { createTransform, CrsError, type Crs } from 'prjkit';

export const element = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;
const make = (tag: string, textContent: string) => Object.assign(document.createElement(tag), { textContent });
const short = (value: number) => String(Number(value.toFixed(8)));

function describeShift({ datumShift: { source, toWgs84, accuracy } }: Crs): string {
  if (!toWgs84) return 'None known';
  const numbers = toWgs84.some(Boolean) ? toWgs84.join(', ').replace(/(, 0){4}$/, '') : 'None needed';
  const origin = source === 'table' ? 'the datum table' : 'the text';
  return `${numbers}, from ${origin}; ${accuracy === undefined ? 'accuracy unknown' : `good to ${accuracy} m`}`;
}

/** `read` is the CRS as its text gives it, and `shown` the same with its code. */
export function showCrs(read: Crs, shown: Crs): void {
  const parameters = Object.entries(read.parameters).map(([key, value]) => [
    key.replace(/[A-Z\d]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase()),
    short(value) + (key === 'scaleFactor' ? '' : /^(false|height)/.test(key) ? ' m' : '°'),
  ]);
  const facts = [
    ['Code', shown.code ? shown.code + (read.code === shown.code ? '' : ' (identified)') : 'None'],
    ['Method', read.method?.name ?? 'Longitude and latitude'],
    ...parameters,
    ['Unit', read.unit.name],
    ['Datum', read.datum.name],
    ['Prime meridian', read.datum.primeMeridian.name],
    ['Shift to WGS 84', describeShift(shown)],
  ];
  element('name').textContent = read.name || 'Unnamed';
  element('facts').replaceChildren(...facts.flatMap(([term, value]) => [make('dt', term), make('dd', value)]));
  element('warnings').replaceChildren(...read.warnings.map(({ code, message }) => make('li', `${message} (${code})`)));
  element('error').hidden = true;
}

/** Shows the message, and the text around its place with that place marked. */
export function showError(error: unknown): void {
  if (!(error instanceof CrsError)) throw error;
  const box = Object.assign(element('error'), { hidden: false, textContent: error.message });
  const input = element<HTMLTextAreaElement>('text');
  if (!error.line || !error.column) return;
  const lines = input.value.split('\n');
  const [line = '', at] = [lines[error.line - 1], error.column - 1];
  const excerpt = make('code', line.slice(Math.max(0, at - 24), at));
  excerpt.append(make('mark', line.slice(at, at + 12) || ' '), line.slice(at + 12, at + 48));
  box.append(excerpt);
  const offset = lines.slice(0, error.line - 1).reduce((sum, before) => sum + before.length + 1, at);
  input.setSelectionRange(offset, offset + 1);
}

export function pointerReadout(crs: Crs): (point: number[]) => void {
  const [toLonLat, toOwn] = ['CRS:84', crs].map((target) => createTransform(crs.northUp(), target));
  const decimals = crs.kind === 'geographic' ? 5 : 1;
  return (point) => {
    const [[lon, lat], [x, y]] = [toLonLat.forward(point), toOwn.forward(point)];
    element('pointer').textContent = Number.isNaN(lon)
      ? 'Off the map'
      : `${lon.toFixed(5)}°, ${lat.toFixed(5)}° (WGS 84) = ${x.toFixed(decimals)}, ${y.toFixed(decimals)} ${crs.unit.name}`;
  };
}
