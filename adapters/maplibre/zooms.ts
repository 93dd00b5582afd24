// Moves the zoom numbers of a style. https://maplibre.org/maplibre-style-spec/expressions/#camera-expressions
import type { LayerSpecification } from 'maplibre-gl';

const HIGHEST_ZOOM = 24;
/** MapLibre reads a `maxzoom` of 0 as none. */
const LEAST_ZOOM = 1e-6;
const clampZoom = (zoom: number) => Math.max(LEAST_ZOOM, Math.min(HIGHEST_ZOOM, zoom));

const TRUE_LIMITS = 'prjkit:zooms';
type Limits = [minzoom: number | null, maxzoom: number | null];

const isZoom = (value: unknown) => Array.isArray(value) && value.length === 1 && value[0] === 'zoom';
const isRamp = (operator: unknown) => typeof operator === 'string' && /^(step$|interpolate)/.test(operator);

function inExpression(expression: unknown[], by: number): unknown {
  const [operator] = expression;
  if (operator === 'literal') return expression;
  // Outside a ramp, the zoom may stand only in a filter, where a sum is allowed too.
  if (isZoom(expression)) return ['-', expression, by];
  const inputAt = operator === 'step' ? 1 : 2;
  const isZoomRamp = isRamp(operator) && isZoom(expression[inputAt]);
  return expression.map((item, k) => {
    const isLabel = operator === 'match' && k % 2 === 0 && k < expression.length - 1;
    if (isLabel || (isZoomRamp && k === inputAt)) return item;
    // In both kinds of ramp the stops are the items 3, 5, 7…
    if (isZoomRamp && k >= 3 && k % 2 && typeof item === 'number') return item + by;
    return Array.isArray(item) ? inExpression(item, by) : item;
  });
}

/** A function in the older form. Its stops are zooms, values of a property, or pairs of the two. */
interface StopsFunction {
  property?: string;
  stops: [number | { zoom: number }, unknown][];
}

function inFunction(given: StopsFunction, by: number): StopsFunction {
  const moved = (stop: StopsFunction['stops'][0][0]) => {
    if (typeof stop === 'object') return { ...stop, zoom: stop.zoom + by };
    return given.property === undefined ? stop + by : stop;
  };
  return { ...given, stops: given.stops.map(([stop, value]) => [moved(stop), value]) };
}

function inValue(value: unknown, by: number): unknown {
  if (Array.isArray(value)) return inExpression(value, by);
  return Array.isArray((value as Partial<StopsFunction>)?.stops) ? inFunction(value as StopsFunction, by) : value;
}

/** Paint, layout, light or sky properties, which do at zoom z + `by` what they did at z. */
export function shiftProperties<Properties extends object>(properties: Properties, by: number): Properties {
  return Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, inValue(value, by)])) as Properties;
}

/** The same for a layer. Limits that MapLibre cannot hold are kept in its metadata, for a later shift back. */
export function shiftLayer(layer: LayerSpecification, by: number): LayerSpecification {
  const { paint, layout } = layer;
  const { [TRUE_LIMITS]: before, ...metadata } = (layer.metadata ?? {}) as { [TRUE_LIMITS]?: Limits };
  // A layer that starts at 0 is meant to show however small the map is.
  const limits = before ?? [layer.minzoom || null, layer.maxzoom || null];
  const moved = limits.map((zoom) => (zoom === null ? null : zoom + by));
  const [minzoom, maxzoom] = moved.map((zoom) => (zoom === null ? null : clampZoom(zoom)));
  const isClamped = minzoom !== moved[0] || maxzoom !== moved[1];
  return {
    ...layer,
    ...(minzoom && { minzoom: minzoom === LEAST_ZOOM ? 0 : minzoom }),
    ...(maxzoom && { maxzoom }),
    ...((before || isClamped) && { metadata: isClamped ? { ...metadata, [TRUE_LIMITS]: moved } : metadata }),
    ...(paint && { paint: shiftProperties(paint, by) }),
    ...(layout && { layout: shiftProperties(layout, by) }),
    ...('filter' in layer && { filter: inValue(layer.filter, by) }),
  } as LayerSpecification;
}
