import type { CRS, LatLng, LatLngBoundsExpression, LatLngExpression } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { checkedExtent } from '../../shared/arguments.js';
import { union } from '../../shared/extents.js';
import { ComputedBounds } from '../internals.js';
import { L } from '../leaflet.js';
import { plainlyMeets } from './quick-overlap.js';
import { planeOf, sharePlane } from '../crs/map-plane.js';
import { degreesOf, isOnRepeat, overlapOf, plainBounds, rectangleOf } from './rectangles.js';

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const EXTENT = Symbol('extent');
const ENVELOPE = Symbol('envelope');
const CORNER = Symbol('corner');
const DEGREES = Symbol('degrees');
const MEETS = Symbol('meets');

/**
 * A rectangle on the map, which Leaflet accepts wherever it takes `LatLngBounds`. The corner getters give its true
 * corners. West, south, east and north enclose all of it, so around a pole they span every longitude.
 */
export class ProjectedBounds extends ComputedBounds {
  /** The CRS whose plane the rectangle is on. */
  declare readonly crs: CRS;
  private [EXTENT]: Extent;
  private [ENVELOPE]?: Extent;

  /** `extent` is [minX, minY, maxX, maxY] in the CRS's unit, with x to the east and y to the north. */
  constructor(extent: Readonly<Extent>, crs: CRS) {
    super([]);
    planeOf(crs);
    // Not enumerable, so that the bounds are saved and cloned as Leaflet's own are.
    Object.defineProperty(this, 'crs', { value: crs, configurable: true, writable: true });
    this[EXTENT] = checkedExtent(extent);
  }

  /** The rectangle, in the form that the constructor takes. */
  getExtent(): Extent {
    return [...this[EXTENT]];
  }

  private [CORNER](x: number, y: number): LatLng {
    return this.crs.unproject(new L.Point(this[EXTENT][x], this[EXTENT][y]));
  }

  /** West, south, east and north. */
  private [DEGREES](): Extent {
    if (!this[ENVELOPE]) {
      const [southWest, northEast] = [this[CORNER](0, 1), this[CORNER](2, 3)];
      const corners: Extent = [southWest.lng, southWest.lat, northEast.lng, northEast.lat];
      const exact = this.crs.wrapLng ? corners : planeOf(this.crs).exact.inverseExtent(this[EXTENT]);
      this[ENVELOPE] = exact.every(Number.isFinite) ? exact : corners;
    }
    return this[ENVELOPE];
  }

  override getSouthWest(): LatLng {
    return this[CORNER](0, 1);
  }
  override getNorthEast(): LatLng {
    return this[CORNER](2, 3);
  }
  override getNorthWest(): LatLng {
    return this[CORNER](0, 3);
  }
  override getSouthEast(): LatLng {
    return this[CORNER](2, 1);
  }
  override getWest(): number {
    return this[DEGREES]()[0];
  }
  override getSouth(): number {
    return this[DEGREES]()[1];
  }
  override getEast(): number {
    return this[DEGREES]()[2];
  }
  override getNorth(): number {
    return this[DEGREES]()[3];
  }

  override getCenter(): LatLng {
    const [minX, minY, maxX, maxY] = this[EXTENT];
    return this.crs.unproject(new L.Point((minX + maxX) / 2, (minY + maxY) / 2));
  }

  override isValid(): boolean {
    return true;
  }

  override pad(ratio: number): ProjectedBounds {
    const [minX, minY, maxX, maxY] = this[EXTENT];
    const [x, y] = [maxX - minX, maxY - minY].map((size) => size * Math.max(ratio, -0.5));
    const [left, bottom] = [minX - x, minY - y];
    return new ProjectedBounds([left, bottom, Math.max(left, maxX + x), Math.max(bottom, maxY + y)], this.crs);
  }

  override extend(other: LatLngExpression | LatLngBoundsExpression): this {
    const rectangle = other && rectangleOf(other, this.crs);
    if (rectangle?.every(Number.isFinite)) [this[EXTENT], this[ENVELOPE]] = [union(this[EXTENT], rectangle), undefined];
    return this;
  }

  override contains(other: LatLngExpression | LatLngBoundsExpression): boolean {
    const [minX, minY, maxX, maxY] = this[EXTENT];
    // A corner that has been through its latitude and longitude comes back a little off.
    const slack = 1e-7 * (maxX - minX + maxY - minY);
    const [left, bottom, right, top] = rectangleOf(other, this.crs);
    return left >= minX - slack && bottom >= minY - slack && right <= maxX + slack && top <= maxY + slack;
  }

  /** Whether the two meet, where `isEnough` says if an overlap of zero, which is touching, counts. */
  private [MEETS](other: LatLngBoundsExpression, isEnough: (overlap: number) => boolean): boolean {
    const meetsOnPlane = () => isEnough(overlapOf(this[EXTENT], rectangleOf(other, this.crs)));
    if (other instanceof ProjectedBounds) return meetsOnPlane();
    const bounds = plainBounds(other);
    if (!bounds.isValid()) return false;
    const [box, plane] = [degreesOf(bounds), planeOf(this.crs)];
    if (plane.isStock) return isEnough(overlapOf(this[DEGREES](), box));
    const plainly = isOnRepeat(box, this.crs) ? undefined : plainlyMeets(box, this[EXTENT], plane.exact);
    // The rectangle around a box is larger than the box, so they must meet in degrees as well.
    return (
      plainly ?? ([-360, 0, 360].some((turn) => isEnough(overlapOf(this[DEGREES](), box, turn))) && meetsOnPlane())
    );
  }

  override intersects(other: LatLngBoundsExpression): boolean {
    return this[MEETS](other, (overlap) => overlap >= 0);
  }

  override overlaps(other: LatLngBoundsExpression): boolean {
    return this[MEETS](other, (overlap) => overlap > 0);
  }

  override equals(other: LatLngBoundsExpression, maxMargin?: number): boolean {
    if (!other) return false;
    if (other instanceof ProjectedBounds) {
      return (
        sharePlane(other.crs, this.crs) &&
        this[CORNER](0, 1).equals(other[CORNER](0, 1), maxMargin) &&
        this[CORNER](2, 3).equals(other[CORNER](2, 3), maxMargin)
      );
    }
    // Leaflet's own test, so that the answer is the same whichever of the two is asked.
    const plain = plainBounds(other);
    return plain.isValid() && plain.equals(this, maxMargin);
  }
}
