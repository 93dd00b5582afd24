// The one wrapper around every kernel: meridian, scale, false origin, unit, and the order and signs of the axes.
import { EAST_NORTH, isEastWest, layoutOf, signOf } from '../definition/axes.js';
import { shapeOfEllipsoid, type Conversion, type Definition } from '../definition/definition.js';
import type { ParameterValues } from '../definition/method.js';
import { DEGREE, HALF_PI, SLACK, TWO_PI, wrap } from '../math/angles.js';
import { fail, overBlock, sequence, type BlockStep, type Extent, type Reversible } from '../math/points.js';
import { authalicRadius, shapeOf, type Shape } from '../math/shape.js';

/** Between radians from Greenwich on the CRS's own datum and the CRS's coordinates. */
export interface Projection extends Reversible<BlockStep> {
  bounds: Extent;
}

/** A thousand turns: beyond this a longitude is surely something else, and has lost its precision. */
const LONGEST = 1000 * TWO_PI;

export function projectionOf(definition: Definition): Projection {
  const { conversion, datum, unit } = definition;
  const meridian = datum.primeMeridian.longitude + (conversion?.values.centralMeridian ?? 0);
  const centre = Math.abs(meridian) > 180 ? meridian - 360 * Math.round(meridian / 360) : meridian;
  const shape = conversion && figureOf(conversion, shapeOfEllipsoid(datum.ellipsoid));
  const kernel = conversion && conversion.method.kernel(inKernelUnits(conversion, shape!), shape!);
  const { scaleFactor = 1, falseEasting = 0, falseNorthing = 0 } = conversion?.values ?? {};
  const scale = ((shape?.a ?? 1) * scaleFactor) / unit.factor;
  const { directions } = layoutOf(definition.axes);
  const swapped = !isEastWest(directions[0]);
  const signs = (pair: typeof directions) => [pair.includes('west') ? -1 : 1, pair.includes('south') ? -1 : 1];
  const [eastSign, northSign] = swapped ? [signOf(directions[1]), signOf(directions[0])] : directions.map(signOf);
  const [originEastSign, originNorthSign] = signs(conversion?.method.directions ?? EAST_NORTH);
  const layout: Layout = {
    centre: centre * DEGREE,
    eastAt: swapped ? 1 : 0,
    eastScale: eastSign * scale,
    northScale: northSign * scale,
    eastOffset: (eastSign * originEastSign * falseEasting) / unit.factor || 0,
    northOffset: (northSign * originNorthSign * falseNorthing) / unit.factor || 0,
  };
  const [west, south, east, north] = kernel?.bounds ?? [-180, -90, 180, 90];
  const tidy = (degrees: number) => Math.round(degrees * 1e11) / 1e11 || 0;
  return {
    bounds: [tidy(centre + west), tidy(south), tidy(centre + east), tidy(north)],
    ...stepsAround(layout, kernel, conversion && !conversion.method.cylindrical ? Math.PI + 100 * SLACK : LONGEST),
  };
}

function figureOf({ method, sphere = method.sphere }: Conversion, shape: Shape): Shape {
  if (!sphere) return shape;
  return shapeOf(shape.a * { 'semi-major': 1, authalic: authalicRadius(shape), conformal: 1 - shape.f }[sphere], 0);
}

function inKernelUnits({ method, values }: Conversion, { a }: Shape): Required<ParameterValues> {
  const converted: Record<string, number> = {};
  for (const { key, kind } of method.parameters) {
    converted[key] = values[key]! * (kind === 'angle' ? DEGREE : kind === 'length' ? 1 / a : 1);
  }
  return converted as Required<ParameterValues>;
}

interface Layout {
  centre: number;
  /** 1 when the east-west ordinate comes second. */
  eastAt: number;
  eastScale: number;
  northScale: number;
  eastOffset: number;
  northOffset: number;
}

/** Without a kernel, as in a geographic CRS, the loop before it has nothing to wait for and joins the one after. */
function stepsAround(layout: Layout, kernel?: Reversible, farthest = LONGEST): Reversible<BlockStep> {
  const { centre, eastAt, eastScale, northScale, eastOffset, northOffset } = layout;
  const perEast = 1 / eastScale;
  const perNorth = 1 / northScale;
  const fromMeridian: BlockStep = (p, i, end) => {
    for (; i < end; i += 4) p[i] = wrap(p[i] - centre);
  };
  const toGrid: BlockStep = (p, i, end) => {
    for (; i < end; i += 4) {
      const east = (kernel ? p[i] : wrap(p[i] - centre)) * eastScale + eastOffset;
      p[i + 1 - eastAt] = p[i + 1] * northScale + northOffset;
      p[i + eastAt] = east;
    }
  };
  const fromGrid: BlockStep = (p, i, end) => {
    for (; i < end; i += 4) {
      const east = (p[i + eastAt] - eastOffset) * perEast;
      const north = (p[i + 1 - eastAt] - northOffset) * perNorth;
      p[i] = east + north * 0;
      p[i + 1] = north + east * 0;
    }
  };
  // A longitude past `farthest` lies off the map: in a cone's gap, say, or beside an oval.
  const toGreenwich: BlockStep = (p, i, end) => {
    for (; i < end; i += 4) {
      const longitude = kernel ? p[i] : p[i + eastAt] * perEast;
      const latitude = kernel ? p[i + 1] : p[i + 1 - eastAt] * perNorth;
      p[i] = longitude + centre;
      p[i + 1] = latitude;
      if (Math.abs(latitude) <= HALF_PI && Math.abs(longitude) <= farthest) continue;
      p[i + 1] = Math.sign(latitude) * HALF_PI;
      if (!(Math.abs(latitude) <= HALF_PI + SLACK && Math.abs(longitude) <= farthest)) fail(p, i);
    }
  };
  if (!kernel) return { forward: toGrid, inverse: toGreenwich };
  return {
    forward: sequence([fromMeridian, overBlock(kernel, 'forward'), toGrid]),
    inverse: sequence([fromGrid, overBlock(kernel, 'inverse'), toGreenwich]),
  };
}

/** Plain degrees from Greenwich, as a CRS's `project` takes them. */
export const LONGITUDE_LATITUDE = stepsAround({
  centre: 0,
  eastAt: 0,
  eastScale: 1 / DEGREE,
  northScale: 1 / DEGREE,
  eastOffset: 0,
  northOffset: 0,
});
