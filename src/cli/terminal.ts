// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const controls = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]|\r(?!\n)/g;

/** Text from files and replies must not move the cursor, recolour the screen or reverse the line. */
export function printable(text: string): string {
  return text.replace(controls, '\ufffd');
}

let statusShown = false;

/** A line that the next one replaces. For terminals only. */
export function showStatus(line: string): void {
  if (line === '' && !statusShown) return;
  process.stderr.write(`\r\u001b[2K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  statusShown = line !== '';
}

/** Everything but results goes to stderr. */
export function say(message: string): void {
  showStatus('');
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  say(`warning: ${message}`);
}

/** Resolves when stdout has taken the text, so that a slow reader holds us back. Text in colour has made its own names safe. */
export function print(content: string | Uint8Array, hasColor = false): Promise<void> {
  showStatus('');
  return new Promise((resolve) => {
    process.stdout.write(
      process.stdout.isTTY && typeof content === 'string' && !hasColor ? printable(content) : content,
      () => resolve(),
    );
  });
}

export function endQuietlyOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(0);
    say(`error: Cannot write the result (${error.message}). Free some space, or use -o.`);
    process.exit(1);
  });
  // With nobody to read messages, the results are still wanted.
  process.stderr.on('error', () => undefined);
}

/** 1,234. Done by hand because loading Intl's data takes longer than a small run. */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}
