/** Long work, which yields wherever it may be paused. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** So many cells take well under a millisecond to go through. */
export const CELLS_PER_STEP = 64;
