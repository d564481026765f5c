import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { say } from './terminal.js';

export function canAsk(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

/** The next line typed that matches; undefined at the end of input or when the signal is aborted. */
export function ask(question: string, signal?: AbortSignal, wanted = /^/): Promise<string | undefined> {
  say(question);
  if (process.stdin.readableEnded) return Promise.resolve(undefined);
  // The terminal keeps its own line editing, so Ctrl-C stays a signal.
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  return new Promise<string | undefined>((resolve) => {
    lines.on('line', (line) => wanted.test(line) && resolve(line)).once('close', () => resolve(undefined));
  }).finally(() => lines.close());
}

/** All of a pipe, or one line from a terminal, which does not echo it. */
export async function askSecret(question: string): Promise<string> {
  if (!process.stdin.isTTY) {
    const bytes = await buffer(process.stdin);
    // PowerShell saves text as UTF-16.
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  }
  const lines = createInterface({ input: process.stdin, terminal: true });
  say(question);
  return new Promise<string>((resolve) => {
    lines
      .once('line', resolve)
      .once('close', () => resolve(''))
      .once('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  }).finally(() => lines.close());
}
