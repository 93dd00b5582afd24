// Rounds a shape, and orders its rings as section 4.3.4.4 of the specification asks: each outer ring, then its holes.
import { areaOf, boxOf, encloses, round, type Path, type Shape } from './paths.js';

interface Shell {
  area: number;
  rings: Path[];
}

function placeHoles(holes: Path[], shells: Shell[]): void {
  const smallestFirst = shells
    .map((shell) => ({ ...shell, box: boxOf(shell.rings[0]) }))
    .sort((one, other) => one.area - other.area);
  for (const hole of holes) {
    // A hole may touch its outer ring at a corner, but not along an edge.
    const [x, y] = [(hole[0] + hole[2]) / 2, (hole[1] + hole[3]) / 2];
    const size = -areaOf(hole);
    const around = smallestFirst.filter(
      ({ area, box }) => area >= size && x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3],
    );
    around.find(({ rings }, k) => k === around.length - 1 || encloses(rings[0], x, y))?.rings.push(hole);
  }
}

/** Adds the rings to `result`, but for those that rounding flattens or turns over. */
export function nestInto(result: Path[], shape: Shape): void {
  const shells: Shell[] = [];
  const holes: Path[] = [];
  for (const ring of shape) {
    const exactArea = areaOf(ring);
    const area = areaOf(round(ring));
    if (!(area * exactArea > 0)) continue;
    if (area > 0) shells.push({ area, rings: [ring] });
    else holes.push(ring);
  }
  if (holes.length) placeHoles(holes, shells);
  for (const { rings } of shells) for (const ring of rings) result.push(ring);
}
