// Makes one line again of the pieces that the source's tiles cut it into.
import type { Cover } from '../cover.js';
import { append, wrapped, type Axis, type Path } from '../geometry/paths.js';
import { groupBy } from '../geometry/stitch.js';
import { signatureOf } from '../mvt/tile.js';
import { haveOneId, mayJoin, MOST_RIVALS, type Border, type Piece } from './pieces.js';

export interface LinePiece extends Piece {
  path: Path;
  next?: LinePiece;
  previous?: LinePiece;
}

/** Where a piece starts or ends on a border between tiles. */
interface End extends Border {
  piece: LinePiece;
  /** Of its position in the path: 0 for a start. */
  index: number;
  x: number;
  y: number;
  /** The way that the line goes there, with a length of 1. */
  heading: [x: number, y: number];
}

/** In tiles. Each piece was simplified by itself, so two may pass a pixel apart. */
const MOST_OFFSET = 1 / 512;

/** In tiles. At a shallow angle, that offset puts their ends much further apart along the border. */
const MOST_GAP = 1 / 64;

function endsOf(piece: LinePiece, period: number): End[] {
  const { path } = piece;
  return [0, path.length - 2].flatMap((index) => {
    const axis = ([0, 1] as Axis[]).find((one) => Number.isInteger(path[index + one]));
    if (axis === undefined) return [];
    const k = index || 2;
    const [dx, dy] = [path[k] - path[k - 2], path[k + 1] - path[k - 1]];
    const length = Math.hypot(dx, dy) || 1;
    const [x, y] = [wrapped(path[index], period), path[index + 1]];
    return [{ piece, index, axis, at: path[index + axis], x, y, heading: [dx / length, dy / length] }];
  });
}

/** The lower, the likelier that the line which ends at `end` goes on from `start`. Infinite if it cannot. */
function costOf(end: End, start: End, columns: number): number {
  const [dx, dy] = [start.x - end.x, start.y - end.y];
  const gap = Math.hypot(dx, dy);
  const offset = Math.min(...[end, start].map(({ heading }) => Math.abs(dx * heading[1] - dy * heading[0])));
  // Two lines that pass side by side in opposite directions do not make a hairpin.
  const turnsBack = end.heading[end.axis] * start.heading[end.axis] < 0;
  if (gap > MOST_GAP || offset > MOST_OFFSET || (turnsBack && gap > 0)) return Infinity;
  if (!mayJoin(end.piece, start.piece, end, columns) && !mayJoin(start.piece, end.piece, start, columns))
    return Infinity;
  const bend = 1 - end.heading[0] * start.heading[0] - end.heading[1] * start.heading[1];
  return Number(!haveOneId(end.piece, start.piece)) + gap + bend * MOST_OFFSET;
}

function link(ends: End[], columns: number): void {
  const offers: { end: End; start: End; cost: number }[] = [];
  // This sum grows along the borders of both axes.
  const rank = ({ x, y }: End) => x + y;
  ends.sort((one, other) => rank(one) - rank(other));
  ends.forEach((one, k) => {
    for (const other of ends.slice(k + 1, k + 1 + MOST_RIVALS)) {
      if (rank(other) - rank(one) > 2 * MOST_GAP) break;
      if (!one.index === !other.index) continue;
      const [end, start] = one.index ? [one, other] : [other, one];
      const cost = costOf(end, start, columns);
      if (cost < Infinity) offers.push({ end, start, cost });
    }
  });
  for (const { end, start } of offers.sort((one, other) => one.cost - other.cost)) {
    if (end.piece.next || start.piece.previous) continue;
    [end.piece.next, start.piece.previous] = [start.piece, end.piece];
    // They meet half way, since a step would be a sharp corner, which a label does not pass.
    const halfGap = [(start.x - end.x) / 2, (start.y - end.y) / 2];
    halfGap.forEach((half, axis) => {
      end.piece.path[end.index + axis] += half;
      start.piece.path[axis] -= half;
    });
  }
}

/** Gives each line to the owner of its first piece, which becomes the owner of the others. */
export function join(pieces: LinePiece[], { period, level }: Cover): void {
  const ends = pieces.flatMap((piece) => endsOf(piece, period));
  for (const alike of groupBy(ends, ({ piece }) => signatureOf(piece.feature))) link(alike, level.columns);
  const unused = new Set(pieces);
  // What is left after the lines that have a start are loops.
  for (const first of [...pieces.filter(({ previous }) => !previous), ...pieces]) {
    if (!unused.delete(first)) continue;
    for (let piece = first.next; piece && unused.delete(piece); piece = piece.next) {
      append(first.path, piece.path, period);
      piece.owner = first.owner;
    }
    first.owner.paths.push(first.path);
  }
}
