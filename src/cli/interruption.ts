import { Interruption } from './errors.js';
import { say } from './terminal.js';

let work: AbortController | undefined;
let vital: Promise<unknown> | undefined;
let isLeaving = false;

/** The process does not end before this work has, short of a second Ctrl-C. */
export function uninterrupted<Result>(vitalWork: Promise<Result>): Promise<Result> {
  vital = Promise.allSettled([vital, vitalWork]);
  return vitalWork;
}

export async function vitalWorkDone(): Promise<void> {
  await vital;
}

/** Ctrl-C ends with code 1, as in 1.4.0, and through `process.exit`, so that drafts of files are removed. */
export function handleInterruptions(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      if (work && !work.signal.aborted) return work.abort(new Interruption('Interrupted.'));
      say('Interrupted.');
      if (isLeaving) process.exit(1);
      isLeaving = true;
      void vitalWorkDone().then(() => process.exit(1));
    });
  }
}

/** The signal of the work under way, if any. */
export function currentWork(): AbortSignal | undefined {
  return work?.signal;
}

/** Gives the work a chance to stop in good order. A second Ctrl-C does not wait for it. */
export async function interruptible<Result>(run: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  work = controller;
  try {
    return await run(controller.signal);
  } finally {
    work = undefined;
    controller.abort();
  }
}
