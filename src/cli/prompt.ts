import { createInterface } from 'node:readline';
import { say } from './terminal.js';

export function canAsk(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

/** The next line typed; undefined at the end of input or when the signal is aborted. */
export function ask(question: string, signal?: AbortSignal): Promise<string | undefined> {
  say(question);
  if (process.stdin.readableEnded) return Promise.resolve(undefined);
  // The terminal keeps its own line editing, so Ctrl-C stays a signal.
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  return new Promise<string | undefined>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(undefined));
  }).finally(() => lines.close());
}
