// Edits to the pieces of a shape that the map has cut, made to the whole shape. Each run of changed vertices replaces
// the stretch of the data that it was drawn from.
import { hasRings, keyOf, pathsOf, withPaths, type Origin } from './trace.js';
import type { Line, Position, Simple } from './types.js';

/** The vertices `from` to `to` of a piece, and what now stands for them. An end that is kept is in both. */
interface Change {
  from: number;
  to: number;
  /** A number is a vertex of the piece that was kept. */
  run: (number | Position)[];
}

/** Undefined for a piece that has kept none of its vertices. In a ring, `to` may run on past the end. */
function changesIn(before: Line, now: Line, isRing: boolean): Change[] | undefined {
  const indices = new Map(before.map((point, n) => [keyOf(point), n]));
  let vertices = now.map((point, n) =>
    before[n] && keyOf(before[n]) === keyOf(point) ? n : (indices.get(keyOf(point)) ?? point),
  );
  const first = vertices.findIndex((vertex) => typeof vertex === 'number');
  if (first < 0) return before.length === 1 ? [{ from: 0, to: 0, run: vertices }] : undefined;
  const start = isRing ? (vertices[first] as number) : 0;
  if (isRing) {
    const onward = (vertex: number | Position) =>
      typeof vertex === 'number' && vertex < start ? vertex + before.length : vertex;
    vertices = [...vertices.slice(first), ...vertices.slice(0, first)].map(onward).concat(start + before.length);
  }
  const changes: Change[] = [];
  let [from, run] = [start, [] as Change['run']];
  for (const vertex of vertices) {
    // A vertex that was snapped to one before it is a new one.
    const isKept = typeof vertex === 'number' && vertex >= from;
    run.push(typeof vertex === 'number' && !isKept ? before[vertex % before.length] : vertex);
    if (!isKept) continue;
    changes.push({ from, to: vertex, run });
    [from, run] = [vertex, [vertex]];
  }
  if (!isRing) changes.push({ from, to: before.length - 1, run });
  const isSame = ({ from, to, run }: Change) => run.length === to - from + 1 && run.every((one, n) => one === from + n);
  return changes.filter((change) => !isSame(change));
}

/** 1 or −1 where some origins follow one another along a line of the data, forwards or backwards, and otherwise 0. */
function directionOf(stretch: (Origin | undefined)[], ringLength: (line: number) => number): number {
  if (!stretch.every((origin) => origin && origin.line === stretch[0]!.line)) return 0;
  const length = ringLength(stretch[0]!.line);
  const steps = stretch.slice(1).map((origin, n) => {
    const step = origin!.at - stretch[n]!.at;
    return length ? step - length * Math.round(step / length) : step;
  });
  return [1, -1].find((sign) => steps.every((step) => step * sign >= 0 && step * sign <= 1)) ?? 0;
}

/** Undefined where a change is not to one stretch of the data, as when it takes in the edge of the map. */
export function spliced(
  original: Simple,
  shown: Line[],
  origins: (Origin | undefined)[][],
  now: Line[],
  convert: (point: Position) => Position,
): Simple | undefined {
  if (now.length !== shown.length) return undefined;
  const isRing = hasRings(original);
  const data = pathsOf(original);
  /** For each line, the positions that stand at each place along it. */
  const slots = data.map((path) => new Map(path.map((position, at) => [at, [position]])));

  for (const [k, before] of shown.entries()) {
    const changes = changesIn(before, now[k], isRing);
    if (!changes) return undefined;
    for (const { from, to, run } of changes) {
      const stretch = Array.from({ length: to - from + 1 }, (_, n) => origins[k][(from + n) % before.length]);
      const direction = directionOf(stretch, (line) => (isRing ? data[line].length : 0));
      if (!direction) return undefined;
      const slot = slots[stretch[0]!.line];
      const kept = run.filter((vertex) => typeof vertex === 'number');
      const gone = stretch.filter((_, n) => !kept.includes(from + n));
      for (const origin of gone) slot.delete(origin!.at);
      // A vertex that was added to follow a curve has become a corner.
      for (const n of kept) {
        const { at } = stretch[n - from]!;
        if (!slot.has(at)) slot.set(at, [convert(before[n % before.length])]);
      }
      const fresh = run.filter((vertex) => typeof vertex !== 'number').map(convert);
      if (direction < 0) for (const list of [stretch, gone, fresh]) list.reverse();
      // With none gone, they follow the vertex before them, or lead the line.
      const leads = !gone.length && typeof run.at(direction > 0 ? 0 : -1) !== 'number';
      const { at } = gone[0] ?? stretch[0]!;
      const there = slot.get(at) ?? [];
      slot.set(at, leads ? [...fresh, ...there] : [...there, ...fresh]);
    }
  }
  return withPaths(original, (_, line) =>
    [...slots[line]].sort(([one], [other]) => one - other).flatMap(([, positions]) => positions),
  );
}
