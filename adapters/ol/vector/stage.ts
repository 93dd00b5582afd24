// The view that a source's features are cut for, and the coordinates that they have there.
import { createTransform, transformGeoJson, type Crs } from '../../../src/running.js';
import { refusingNaN, wayBack } from '../../shared/features/data-crs.js';
import { withEdits } from '../../shared/features/edits.js';
import { withPositions } from '../../shared/features/members.js';
import { pathsOf, type Drawing } from '../../shared/features/trace.js';
import type { Geometry, Position, Simple } from '../../shared/features/types.js';

/** A share of the way to the middle of the map: centimetres on a map of the world. */
const INWARDS = 1e-9;

const kindOf = ({ type }: Geometry) => type.replace('Multi', '');

export class Stage {
  /** `crs` is that of the features' coordinates. It is the view's, unless the program has set a user projection. */
  constructor(
    readonly view: Crs,
    readonly crs: Crs,
    private readonly tolerance: number | undefined,
  ) {}

  /** Some geometries in the CRS `from`, cut and curved for the view. */
  draw(geometries: (Geometry | null)[], from: Crs): (Geometry | null)[] {
    const features = geometries.map((geometry) => ({ type: 'Feature', geometry }));
    // The view keeps its own shift, so that the features agree with its other layers.
    const options = { tolerance: this.tolerance, keepShift: 'both' } as const;
    const drawn = transformGeoJson({ type: 'FeatureCollection', features }, from, this.view, options).features;
    const toUser = this.crs === this.view ? undefined : this.wayToUser();
    return drawn.map(({ geometry }) => (geometry && toUser ? withPositions(geometry, toUser) : geometry));
  }

  /** From the features' coordinates to a CRS, by the way that `draw` comes from it. */
  wayBackTo(crs: Crs): (point: Position) => Position {
    const fromView = wayBack(createTransform(crs, this.view));
    if (this.crs === this.view) return fromView;
    const [toView, direct] = [this.view, crs].map((source) => wayBack(createTransform(source, this.crs)));
    return (point) => {
      const position = fromView(toView(point));
      return Number.isFinite(position[0]) ? position : direct(point);
    };
  }

  /** `original`, which is in the CRS `from`, with the edits that made `now` of its drawing. */
  edited(original: Geometry | null, from: Crs, now: Geometry, warn: (message: string) => void): Geometry {
    const draw = (geometry: Geometry | null) => this.draw([geometry], from)[0];
    const drawing = { crs: from, tolerance: this.tolerance, draw, toData: this.wayBackTo(from) } as Drawing;
    const edited = (before: Geometry | null, after: Geometry): Geometry => {
      const shown = draw(before);
      if (shown && after.type !== 'GeometryCollection' && kindOf(shown) === kindOf(after))
        return withEdits(before as Simple, pathsOf(shown as Simple), after, drawing, warn);
      if (before?.type === 'GeometryCollection' && after.type === before.type) {
        const drawn = before.geometries.filter(draw);
        const editedPart = (part: Geometry) => edited(part, after.geometries[drawn.indexOf(part)]);
        if (drawn.length === after.geometries.length)
          return {
            ...before,
            geometries: before.geometries.map((one) => (drawn.includes(one) ? editedPart(one) : one)),
          };
      }
      return withPositions(after, refusingNaN(drawing.toData));
    };
    return edited(original, now);
  }

  /** The two sides of a seam are one meridian, so a point on it is taken just inside, where it keeps its side. */
  private wayToUser(): (point: Position) => Position {
    const { forward, inverse } = createTransform(this.view, this.crs, { clamp: true });
    const [minX, minY, maxX, maxY] = this.view.extent;
    return (point) => {
      const [place, [x, y, ...rest]] = [forward(point), point];
      const back = inverse(place);
      if (Math.hypot(back[0] - x, back[1] - y) * this.view.metresPerUnit < 1) return place;
      return forward([x + INWARDS * ((minX + maxX) / 2 - x), y + INWARDS * ((minY + maxY) / 2 - y), ...rest]);
    };
  }
}
