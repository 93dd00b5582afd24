// The one wrapper around every kernel: meridian, scale, false origin, unit, and the order and signs of the axes.
import { EAST_NORTH, isEastWest, layoutOf } from '../definition/axes.js';
import { shapeOfEllipsoid, type Conversion, type Definition, type Directions } from '../definition/definition.js';
import type { ParameterValues } from '../definition/method.js';
import type { Outline } from '../definition/outline.js';
import { DEGREE, SLACK } from '../math/angles.js';
import { forgivingEdge } from '../math/edge.js';
import type { Extent } from '../math/points.js';
import { authalicRadius, shapeOf, type Shape } from '../math/shape.js';
import { chain, sequence, type Reversible, type Step } from '../math/steps.js';
import { angles, placing, RADIANS, recount, type Angles, type Axes, type Placement } from './layout.js';

/** The two halves of a projection, which `join` needs apart. */
interface Halves {
  /** How longitude and latitude are counted. */
  angles: Angles;
  /** From those to the CRS's coordinates. */
  grid: Reversible;
}

/** Between radians from Greenwich on the CRS's own datum and the CRS's coordinates. */
export interface Projection extends Reversible, Halves {
  /** In degrees from Greenwich. */
  bounds: Extent;
  /** The kernel's own, with longitudes from `angles.centre`. */
  outline: Outline | undefined;
  /** With the kernel's `rough` formulas, if it has any. */
  rough?: Reversible;
}

/** Plain degrees from Greenwich, as a CRS's `project` takes them. */
export const LONGITUDE_LATITUDE: Halves = {
  angles: angles({ eastScale: 1 / DEGREE, northScale: 1 / DEGREE }),
  grid: chain(),
};

/** From one CRS's coordinates to another's on the same datum, with one step fewer than by way of Greenwich. */
export function join(from: Halves, to: Halves): Step[] {
  return [from.grid.inverse, recount(from.angles, to.angles), to.grid.forward];
}

export function projectionOf(definition: Definition): Projection {
  const { conversion } = definition;
  return conversion ? projected(definition, conversion) : geographic(definition);
}

function geographic(definition: Definition): Projection {
  const { datum, over, longitudeWrap = 0 } = definition;
  const centre = withinHalfTurn(datum.primeMeridian.longitude + longitudeWrap);
  const bounds = boundsAround(centre, [-180, -90, 180, 90]);
  const { eastFirst, eastScale, northScale } = axesOf(definition, 1);
  const counting = angles({ eastFirst, eastScale, northScale, centre: centre * DEGREE, over });
  return assemble({ angles: counting, grid: longitudeWrap ? placingWrap(definition) : chain() }, bounds);
}

/** `+lon_wrap`: longitudes are counted from the middle of their range, which is then added back as an offset. */
function placingWrap(definition: Definition): Reversible {
  const { eastFirst, eastScale } = axesOf(definition, 1);
  const middle = (definition.longitudeWrap ?? 0) * DEGREE * eastScale;
  const [xOffset, yOffset] = eastFirst ? [middle, 0] : [0, middle];
  return placing({ eastFirst: true, eastScale: 1, northScale: 1, eastOffset: xOffset, northOffset: yOffset });
}

function projected(definition: Definition, conversion: Conversion): Projection {
  const { method, values } = conversion;
  const shape = figureOf(conversion, shapeOfEllipsoid(definition.datum.ellipsoid));
  const { over } = definition;
  const kernel = method.kernel(inKernelUnits(conversion, shape), shape);
  const meridian = values.centralMeridian ?? (kernel.centralMeridian ?? 0) / DEGREE;
  const centre = withinHalfTurn(definition.datum.primeMeridian.longitude + meridian);
  // Only a cylinder's map goes on past its seam, unless `+over` asks for it.
  const goesOnPastSeam = Boolean(method.cylindrical || over);
  const farthest = goesOnPastSeam ? undefined : Math.PI + 100 * SLACK;
  const inverse = kernel.skipsEdgeSearch ? kernel.inverse : forgivingEdge(kernel.inverse, goesOnPastSeam);
  const placed = placing(placementOf(definition, conversion, shape));
  const counting = angles({ centre: centre * DEGREE, farthest, over });
  const around = (formulas: Reversible) =>
    assemble({ angles: counting, grid: chain(formulas, placed) }, boundsAround(centre, kernel.bounds), kernel.outline);
  return { ...around({ forward: kernel.forward, inverse }), rough: kernel.rough && around(kernel.rough) };
}

function assemble({ angles, grid }: Halves, bounds: Extent, outline?: Outline): Projection {
  return {
    bounds,
    outline,
    angles,
    grid,
    forward: sequence([recount(RADIANS, angles), grid.forward]),
    inverse: sequence([grid.inverse, recount(angles, RADIANS)]),
  };
}

const withinHalfTurn = (degrees: number) =>
  Math.abs(degrees) > 180 ? degrees - 360 * Math.round(degrees / 360) : degrees;

/** Rounded, so that 85 reads 85 after its way through radians, and with no negative zero. */
function boundsAround(centre: number, [west, south, east, north]: Extent): Extent {
  const tidy = (degrees: number) => Math.round(degrees * 1e11) / 1e11 || 0;
  return [tidy(centre + west), tidy(south), tidy(centre + east), tidy(north)];
}

const eastSignOf = (directions: Directions) => (directions.includes('west') ? -1 : 1);
const northSignOf = (directions: Directions) => (directions.includes('south') ? -1 : 1);

/** The CRS's axes, for a plane whose own unit is `size` metres, or radians. */
function axesOf({ axes, unit }: Definition, size: number): Axes {
  const { directions } = layoutOf(axes);
  return {
    eastFirst: isEastWest(directions[0]),
    eastScale: (eastSignOf(directions) * size) / unit.factor,
    northScale: (northSignOf(directions) * size) / unit.factor,
  };
}

function placementOf(definition: Definition, { method, values }: Conversion, shape: Shape): Placement {
  const { scaleFactor = 1, falseEasting = 0, falseNorthing = 0 } = values;
  const { eastFirst, eastScale, northScale } = axesOf(definition, method.angular ? 1 : shape.a * scaleFactor);
  // The false origin is given along the method's axes, which need not be the CRS's.
  const methodDirections = method.directions ?? EAST_NORTH;
  const eastSign = Math.sign(eastScale) * eastSignOf(methodDirections);
  const northSign = Math.sign(northScale) * northSignOf(methodDirections);
  const eastOffset = (eastSign * falseEasting) / definition.unit.factor || 0;
  const northOffset = (northSign * falseNorthing) / definition.unit.factor || 0;
  return { eastFirst, eastScale, northScale, eastOffset, northOffset };
}

/** The ellipsoid, or the sphere that stands in for it. */
function figureOf({ method, sphere = method.sphere }: Conversion, shape: Shape): Shape {
  if (!sphere) return shape;
  const radii = { 'semi-major': 1, authalic: authalicRadius(shape), conformal: 1 - shape.f };
  return shapeOf(shape.a * radii[sphere], 0);
}

function inKernelUnits({ method, values }: Conversion, { a }: Shape): Required<ParameterValues> {
  const factors = { angle: DEGREE, length: 1 / a, scale: 1 };
  const converted: Record<string, number> = {};
  for (const { key, kind } of method.parameters) converted[key] = values[key]! * factors[kind];
  return converted as Required<ParameterValues>;
}
