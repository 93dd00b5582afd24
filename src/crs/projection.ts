// The one wrapper around every kernel: meridian, scale, false origin, unit, and the order and signs of the axes.
import { EAST_NORTH, isEastWest, layoutOf, signOf } from '../definition/axes.js';
import { shapeOfEllipsoid, type Conversion, type Definition } from '../definition/definition.js';
import type { ParameterValues } from '../definition/method.js';
import { DEGREE, SLACK } from '../math/angles.js';
import { chain, sequence, type BlockStep, type Extent, type Reversible } from '../math/points.js';
import { authalicRadius, shapeOf, type Shape } from '../math/shape.js';
import { anglesFrom, placing, RADIANS, recount, type Angles } from './layout.js';

/** Between radians from Greenwich on the CRS's own datum and the CRS's coordinates. */
export interface Projection extends Reversible<BlockStep> {
  bounds: Extent;
  /** The two halves of it, which `join` needs: how longitude and latitude are counted, and from those to the grid. */
  angles: Angles;
  grid: Reversible<BlockStep>;
}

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
  const eastAt = swapped ? 1 : 0;
  const eastScale = eastSign * scale;
  const northScale = northSign * scale;
  const angles = kernel ? anglesFrom(centre * DEGREE) : anglesFrom(centre * DEGREE, eastScale, northScale, eastAt);
  if (conversion && !conversion.method.cylindrical) angles.farthest = Math.PI + 100 * SLACK;
  const eastOffset = (eastSign * originEastSign * falseEasting) / unit.factor || 0;
  const northOffset = (northSign * originNorthSign * falseNorthing) / unit.factor || 0;
  const grid = kernel ? chain(kernel, placing({ eastAt, eastScale, northScale, eastOffset, northOffset })) : chain();
  const [west, south, east, north] = kernel?.bounds ?? [-180, -90, 180, 90];
  const tidy = (degrees: number) => Math.round(degrees * 1e11) / 1e11 || 0;
  return {
    bounds: [tidy(centre + west), tidy(south), tidy(centre + east), tidy(north)],
    angles,
    grid,
    forward: sequence([recount(RADIANS, angles), grid.forward]),
    inverse: sequence([grid.inverse, recount(angles, RADIANS)]),
  };
}

type Side = Pick<Projection, 'angles' | 'grid'>;

/** Plain degrees from Greenwich, as a CRS's `project` takes them. */
export const LONGITUDE_LATITUDE: Side = {
  angles: anglesFrom(0, 1 / DEGREE),
  grid: chain(),
};

/** From one CRS's coordinates to another's on the same datum, with one step fewer than by way of Greenwich. */
export function join(from: Side, to: Side): BlockStep[] {
  return [from.grid.inverse, recount(from.angles, to.angles), to.grid.forward];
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
