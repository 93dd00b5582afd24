// Runs long work a few milliseconds at a time, so that the page answers and draws in between.
import type { Steps } from '../../../src/warp/index.js';

/** In milliseconds. A slice ends with the step that passes this. */
const SLICE = 4;

/** Shared by all layers, since their slices would otherwise follow each other before every frame. Oldest first. */
const jobs = new Set<Steps>();
let isSliceDue = false;

/** A message starts a task at once, where a timer waits 4 ms, and a second in a hidden tab. */
function scheduleSlice(): void {
  if (isSliceDue || !jobs.size) return;
  isSliceDue = true;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    runSlice();
  };
  port2.postMessage(undefined);
}

function runSlice(): void {
  const end = performance.now() + SLICE;
  try {
    for (const job of jobs) {
      while (jobs.has(job)) {
        if (job.next().done) jobs.delete(job);
        if (performance.now() > end) return;
      }
    }
  } finally {
    // A job that throws, as a user's listener may make it, is done and holds up no other.
    isSliceDue = false;
    scheduleSlice();
  }
}

/** Starts a job in a later task. The result cancels it. */
export function inSlices(job: Steps): () => void {
  jobs.add(job);
  scheduleSlice();
  return () => void jobs.delete(job);
}
