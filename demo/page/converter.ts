// Converts a typed point between WGS 84 and the map's CRS, either way.
import { createTransform, listShifts, parseCrs, settleShifts, type Crs } from 'prjkit';
import { angleText, parseLonLat } from '../angles.js';
import { element, make, terms } from './dom.js';
import { pairText, parsePair } from './numbers.js';
import { accuracyText, shiftText } from './shift-text.js';
import { showError } from './tasks.js';

const WGS84 = parseCrs('CRS:84');
const MILLIMETRE = 0.001;

type Side = 'lonLat' | 'xy';

/** All that it takes to bring a conversion back. */
export interface TypedPoint {
  side: Side;
  text: string;
  /** The numbers of the datum shift, if one was picked from the list. */
  shift: string;
}

const HINTS = {
  lonLat: 'Type two numbers, such as 2.29, 48.86, or two angles, such as 48°51′30″N 2°17′40″E.',
  xy: 'Type two numbers, with a comma or a space between them.',
};

export class Converter {
  private readonly inputs = { lonLat: element<HTMLInputElement>('lonlat'), xy: element<HTMLInputElement>('xy') };
  private readonly shifts = element<HTMLSelectElement>('shift');
  private readonly more = element<HTMLDetailsElement>('shifts');
  private crs = WGS84;
  /** The side that was typed in, which the other follows. */
  private typed: Side = 'lonLat';

  constructor(private readonly onPlace: (lonLat: number[] | undefined) => void) {
    for (const side of ['lonLat', 'xy'] as const) this.inputs[side].addEventListener('input', () => this.convert(side));
    this.shifts.addEventListener('change', () => this.convert(this.typed));
    this.more.addEventListener('toggle', () => this.listGrids().catch(showError));
  }

  get point(): TypedPoint | undefined {
    const text = this.inputs[this.typed].value.trim();
    return text ? { side: this.typed, text, shift: this.shifts.value } : undefined;
  }

  restore({ side, text, shift }: TypedPoint = { side: 'lonLat', text: '', shift: '' }): void {
    this.inputs[side].value = text;
    this.shifts.value = [...this.shifts.options].some(({ value }) => value === shift) ? shift : '';
    this.convert(side);
  }

  /** The place stays, and gets its coordinates in the new CRS. */
  setCrs(crs: Crs): void {
    const isSame = crs === this.crs;
    this.crs = crs;
    if (isSame) return this.convert(this.typed);
    const shifts = listShifts(crs).filter(({ toWgs84 }) => toWgs84?.some(Boolean));
    const options = shifts.map(
      ({ operation, accuracy, toWgs84 }) =>
        new Option(`${operation}: ${accuracyText(accuracy).toLowerCase()}`, String(toWgs84)),
    );
    const usual = crs.datumShift.source === 'text' ? "The definition's own" : 'The best for the place';
    this.shifts.replaceChildren(new Option(usual, ''), ...options);
    this.more.hidden = options.length === 0;
    element('xy-label').textContent = `x, y in ${crs.code ?? 'this CRS'} (${crs.unit.name})`;
    const [west, south, east, north] = crs.homeArea;
    const example = crs.isPolar ? [0, (south + north) / 2] : [(west + east) / 2, (south + north) / 2];
    this.inputs.lonLat.placeholder = `such as ${pairText(example, WGS84, 1000)}`;
    this.inputs.xy.placeholder = `such as ${pairText(createTransform(WGS84, crs).forward(example), crs, 1)}`;
    this.convert('lonLat');
    this.listGrids().catch(showError);
  }

  setPlace(lonLat: number[], metres: number): void {
    this.inputs.lonLat.value = pairText(lonLat, WGS84, metres);
    this.convert('lonLat');
  }

  private convert(typed: Side): void {
    this.typed = typed;
    const [input, output] =
      typed === 'xy' ? [this.inputs.xy, this.inputs.lonLat] : [this.inputs.lonLat, this.inputs.xy];
    const point = parsePair(input.value) ?? (typed === 'lonLat' ? parseLonLat(input.value) : undefined);
    output.value = '';
    if (!point) return this.refuse(input.value.trim() && HINTS[typed]);
    if (typed === 'lonLat' && Math.abs(point[1]) > 90)
      return this.refuse('A latitude is at most 90°. Longitude comes first.');

    const datumShift = this.shifts.value ? this.shifts.value.split(',').map(Number) : undefined;
    const crs = datumShift ? parseCrs(this.crs, { datumShift }) : this.crs;
    const [from, to] = typed === 'xy' ? [crs, WGS84] : [WGS84, crs];
    const transform = createTransform(...settleShifts({ type: 'Point', coordinates: point }, from, to));
    const result = transform.forward(point);
    if (!result.every(Number.isFinite)) return this.refuse('This CRS has no such point.');

    const [lonLat, used] = typed === 'xy' ? [result, transform.source] : [point, transform.target];
    output.value = pairText(result, to, MILLIMETRE);
    element('point-note').textContent = isInAreaOfUse(lonLat, crs)
      ? ''
      : "This is outside the CRS's area of use. Longitude comes first.";
    element('conversion').replaceChildren(
      ...terms([
        ['Place', `${angleText(lonLat[1], 'latitude')} ${angleText(lonLat[0], 'longitude')}`],
        ['Accuracy', accuracyText(transform.accuracy)],
        ['Datum shift', shiftText(used.datumShift)],
      ]),
    );
    this.onPlace(lonLat);
  }

  private refuse(why: string): void {
    element('point-note').textContent = why;
    element('conversion').replaceChildren();
    this.onPlace(undefined);
  }

  /** Only when asked, since this takes the whole registry. */
  private async listGrids(): Promise<void> {
    if (!this.more.open) return;
    const { gridsFor } = await import('prjkit/epsg');
    const items = gridsFor(this.crs).map(({ file, url, to, accuracy }) =>
      make(
        'li',
        '',
        'The grid ',
        Object.assign(make('a', '', file), { href: url }),
        ` leads to ${to}. ${accuracyText(accuracy)}.`,
      ),
    );
    element('grids').replaceChildren(...items);
  }
}

function isInAreaOfUse([longitude, latitude]: number[], { areaOfUse }: Crs): boolean {
  if (!areaOfUse) return true;
  const [west, south, east, north] = areaOfUse;
  return latitude >= south && latitude <= north && (((longitude - west) % 360) + 360) % 360 <= east - west;
}
