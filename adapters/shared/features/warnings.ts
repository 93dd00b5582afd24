// What a layer or a source says of data that it cannot draw or save as it should.
import { firstPosition } from './members.js';
import type { Feature, Position } from './types.js';

/** With room for grads, and for longitudes that run on round the world. */
const couldBeAngles = ([x, y]: Position) => Math.abs(x) <= 720 && Math.abs(y) <= 100;

/** A position that is no longitude and latitude, if most features start with such a one. */
export function strayPosition(features: Feature[]): Position | undefined {
  const starts = features.map(({ geometry }) => firstPosition(geometry)).filter((start) => start !== undefined);
  const strays = starts.filter((start) => !couldBeAngles(start));
  return strays.length > starts.length / 2 ? strays[0] : undefined;
}

/** Notes a message and writes it to the console, unless that has been done. */
export function warnOnce(warnings: string[], message: string): void {
  if (warnings.includes(message)) return;
  warnings.push(message);
  console.warn(`prjkit: ${message}`);
}

/** `owner` is the name of the class that was given the data. */
export function notDegrees([x, y]: Position, owner: string): string {
  return (
    `The data is not drawn: it is read as longitude and latitude, but has coordinates such as ${x}, ${y}. ` +
    `Give ${owner} the option dataCrs, with the text of the .prj or the CRS that the data is in.`
  );
}

export function unknownName(name: string, isDrawn: boolean, owner: string): string {
  const [, number] = /^EPSG:(\d+)$/.exec(name) ?? [];
  return (
    `The data is ${isDrawn ? 'drawn as if in WGS 84' : 'not drawn'}: its crs member names ` +
    `${JSON.stringify(name.slice(0, 80))}, which is neither built in nor the CRS of a map that the layer is on. ` +
    `Give ${owner} the option dataCrs, with the text of the .prj or lookup(${number ?? 'code'}) from 'prjkit/epsg'.`
  );
}

export const PLACES_PASSED_OVER =
  "The data is JSON-FG. Each feature's geometry is drawn, which is in WGS 84, and its place and coordRefSys are not " +
  "used. To draw the places, make each feature's place its geometry, and give the CRS of coordRefSys as dataCrs.";

export const SEVERAL_SHIFTS =
  'The data spans regions for which its datum has different shifts to WGS 84. One shift is used for all of it, so ' +
  'parts may be drawn metres from their true place. They are saved by the same shift. For a closer fit, give dataCrs ' +
  'a grid, or show each region by itself.';

export const SAVED_IN_PART =
  'A feature that reaches off the map was moved, or changed where the map cuts it, so it now has only the part that ' +
  'was drawn. Edit such a feature on a map that shows all of it.';
