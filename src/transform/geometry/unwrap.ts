// Lays lines out on a plane of longitude and latitude that does not wrap, where they can be clipped like any others.
import { nearestTurn } from '../../math/angles.js';
import type { Line, Position } from './positions.js';

const onAntimeridian = (position?: Position) => !position || Math.abs(Math.abs(position[0]) - 180) < 1e-6;
const atPole = (position: Position) => Math.abs(position[1]) > 89.99;

/**
 * An edge of over 180° goes the short way, across the antimeridian. One from −180° to 180° does so too, unless the line
 * runs along the antimeridian before and after it, as a box around the world does.
 */
export function unwrap(line: Line): Line {
  const closed = line.length > 3 && line[0][0] === line.at(-1)![0] && line[0][1] === line.at(-1)![1];
  const neighbour = (k: number) => line[closed ? (k + line.length - 1) % (line.length - 1) : k];
  let turns = 0;
  return line.map((position, k) => {
    const previous = line[k - 1] ?? position;
    const jump = nearestTurn(position[0], previous[0]) - position[0];
    const spansWorld = jump && [neighbour(k - 2), previous, position, neighbour(k + 1)].every(onAntimeridian);
    if (!spansWorld) turns += Math.round(jump / 360);
    return turns ? [position[0] + 360 * turns, ...position.slice(1)] : position;
  });
}

/** A ring that goes around a pole ends a whole turn from where it starts. */
export const turnOf = (ring: Line) => 360 * Math.round((ring.at(-1)![0] - ring[0][0]) / 360);

export interface UnwrappedRing {
  ring: Line;
  /** 1 or −1 when the data says which pole the ring goes around. */
  pole?: number;
}

/** Flat maps close Antarctica by a detour down the antimeridian and along the pole. Without it, it is a plain ring. */
export function unwrapRing(closed: Line): UnwrappedRing {
  const onEdge = (position: Position) => onAntimeridian(position) || atPole(position);
  const start = closed.findIndex((position) => !onEdge(position));
  const ring = start > 0 ? [...closed.slice(start, -1), ...closed.slice(0, start + 1)] : closed;
  for (let first = 1, last; start >= 0 && first < ring.length; first = last + 1) {
    for (last = first; onEdge(ring[first]) && onEdge(ring[last + 1]);) last++;
    const polar = ring.slice(first, last).find(atPole);
    if (polar && Math.abs(ring[first][0] - ring[last][0]) > 359.99) {
      return { ring: unwrap([...ring.slice(0, first + 1), ...ring.slice(last)]), pole: Math.sign(polar[1]) };
    }
  }
  return { ring: unwrap(closed) };
}
