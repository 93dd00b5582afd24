// Runs long work a few milliseconds at a time, so that a page stays responsive without a worker.

/** Work that yields wherever it may be paused. */
export type Work<Result = void> = Generator<void, Result>;

const SLICE_MILLISECONDS = 5;

/** All work waits in one line, or the slices of many tiles would add up to one long task. Each says when it is done. */
const jobs: ((deadline: number) => boolean)[] = [];

/** A timer would be delayed by 4 ms, and by a second in a hidden page. An open channel would keep Node running. */
function inNextTask(callback: () => void): void {
  if (typeof MessageChannel === 'undefined') return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}

function runSlice(): void {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  while (jobs.length && jobs[0](deadline)) jobs.shift();
  if (jobs.length) inNextTask(runSlice);
}

/** The small steps of work, such as ordinates, between two looks at the clock. */
const STINT = 2000;

/** `visit` tells how many steps it took. The loop is not in the generator, where engines would run it more slowly. */
export function* inStints<Item>(items: Item[], visit: (item: Item) => number): Work {
  let next = 0;
  function stint(): void {
    for (let steps = 0; steps < STINT && next < items.length;) steps += 1 + visit(items[next++]);
  }
  while (next < items.length) {
    stint();
    yield;
  }
}

export function inSlices<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    if (!jobs.length) inNextTask(runSlice);
    jobs.push((deadline) => {
      try {
        signal?.throwIfAborted();
        for (let step = work.next(); ; step = work.next()) {
          if (step.done) resolve(step.value);
          if (step.done || performance.now() >= deadline) return Boolean(step.done);
        }
      } catch (error) {
        reject(error);
        return true;
      }
    });
  });
}
