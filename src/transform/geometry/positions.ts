/** Longitude and latitude in degrees, or x and y, and any further ordinates. */
export type Position = number[];
export type Line = Position[];

export function between(start: Position, end: Position, share: number): Position {
  return start.map((value, k) => value + share * ((end[k] ?? value) - value));
}

export const isFinitePosition = (position: Position) => Number.isFinite(position[0]) && Number.isFinite(position[1]);

export function shifted(line: Line, degrees: number): Line {
  return degrees ? line.map(([longitude, ...rest]) => [longitude + degrees, ...rest]) : line;
}

export function range(line: Line, ordinate: number): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const position of line) {
    min = Math.min(min, position[ordinate]);
    max = Math.max(max, position[ordinate]);
  }
  return [min, max];
}

export function area(ring: Line): number {
  let twice = 0;
  for (let k = 2; k < ring.length; k++) {
    const [[x0, y0], [x1, y1], [x2, y2]] = [ring[0], ring[k - 1], ring[k]];
    twice += (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
  }
  return Math.abs(twice) / 2;
}

export function encloses(ring: Line, [x, y]: Position): boolean {
  let inside = false;
  for (let k = 1; k < ring.length; k++) {
    const [[x0, y0], [x1, y1]] = [ring[k - 1], ring[k]];
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) inside = !inside;
  }
  return inside;
}

export function distanceToSegment([x, y]: Position, [x0, y0]: Position, [x1, y1]: Position): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
}
