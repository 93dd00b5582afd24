// Places that remember the point that they came from. Leaflet holds its view as a LatLng, so a point in a cone's gap
// or beside an oval, which is no place at all, must still lead back to itself.
import type { LatLng, LatLngLiteral } from 'leaflet';
import { L } from '../leaflet.js';
import type { Plane } from './map-plane.js';

/** Where a place lies on a plane, if that is known better than from its latitude and longitude. */
export type Locator = (plane: Plane) => readonly number[] | undefined;

/** With the latitude and longitude that the place had at first, since people do change them. */
interface Source extends LatLngLiteral {
  locate: Locator;
}

const SOURCE = Symbol('source');

class PointLatLng extends L.LatLng {
  declare readonly [SOURCE]: Source;

  constructor(lat: number, lng: number, source: Source) {
    super(lat, lng);
    // Not enumerable, so that it is copied, compared and logged as any other LatLng.
    Object.defineProperty(this, SOURCE, { value: source, configurable: true });
  }

  override clone(): LatLng {
    const copy = new PointLatLng(this.lat, this.lng, this[SOURCE]);
    if (this.alt !== undefined) copy.alt = this.alt;
    return copy;
  }
}

export function locatedPlace(lng: number, lat: number, locate: Locator): LatLng {
  return new PointLatLng(lat, lng, { lat, lng, locate });
}

/** A place that stands for a point of one plane. */
export function placeAt(plane: Plane, point: readonly number[], lng: number, lat: number): LatLng {
  return locatedPlace(lng, lat, ({ id }) => (id === plane.id ? point : undefined));
}

/** The point of a plane that a place stands for, if it remembers one and has not been changed. */
export function rememberedPoint(place: LatLngLiteral, plane: Plane): readonly number[] | undefined {
  const source = (place as Partial<PointLatLng>)[SOURCE];
  return source && source.lat === place.lat && source.lng === place.lng ? source.locate(plane) : undefined;
}
