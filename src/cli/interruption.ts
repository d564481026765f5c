import { Interruption } from './errors.js';
import { say } from './terminal.js';

let stopWork: (() => void) | undefined;

/** Ctrl-C ends with code 1, as in 1.4.0, and through `process.exit`, so that drafts of files are removed. */
export function handleInterruptions(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      const stop = stopWork;
      stopWork = undefined;
      if (stop) return stop();
      say('Interrupted.');
      process.exit(1);
    });
  }
}

/** Gives the work a chance to stop in good order. A second Ctrl-C does not wait for it. */
export async function interruptible<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  stopWork = () => controller.abort(new Interruption('Interrupted.'));
  try {
    return await work(controller.signal);
  } finally {
    stopWork = undefined;
    controller.abort();
  }
}
