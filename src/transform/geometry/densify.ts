import { between, isFinitePosition, type Line, type Position } from './positions.js';

/** An edge is halved at most this often, which ends the search at a singular point. */
const MOST_HALVINGS = 16;

export interface Mapping {
  map(position: Position): Position;
  /** Whether the image of an edge's middle is close enough to the straight line between the images of its ends. */
  isStraight(start: Position, middle: Position, end: Position): boolean;
  /** A longer edge is halved in any case, since the middle of an S lies on its chord. */
  longest: number;
}

/** The image of a line, with positions added until its edges are straight enough. Those with no image are left out. */
export function densify(line: Line, { map, isStraight, longest }: Mapping): Line {
  const result: Line = [];
  function fill(start: Position, startImage: Position, end: Position, endImage: Position, halvings: number): void {
    const middle = between(start, end, 0.5);
    const image = map(middle);
    const finite = [startImage, image, endImage].filter(isFinitePosition).length;
    const short = Math.abs(end[0] - start[0]) + Math.abs(end[1] - start[1]) <= longest;
    if (halvings === MOST_HALVINGS || (short && (!finite || (finite === 3 && isStraight(startImage, image, endImage)))))
      return;
    fill(start, startImage, middle, image, halvings + 1);
    if (isFinitePosition(image)) result.push(image);
    fill(middle, image, end, endImage, halvings + 1);
  }
  const images = line.map((position) => map(position));
  images.forEach((image, k) => {
    if (k) fill(line[k - 1], images[k - 1], line[k], image, 0);
    if (isFinitePosition(image)) result.push(image);
  });
  return result;
}
