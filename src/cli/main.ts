import { CommanderError } from 'commander';
import { asArgparse } from './arguments.js';
import { vitalWorkDone } from './interruption.js';
import { createProgram } from './program.js';
import { endQuietlyOnClosedPipe } from './terminal.js';

export async function main(words: readonly string[]): Promise<void> {
  endQuietlyOnClosedPipe();
  try {
    const program = createProgram();
    await program.parseAsync(asArgparse(words, program), { from: 'user' });
  } catch (error) {
    // Commander has printed its own message by now.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = (await import('./failure.js')).reportFailure(error);
  }
  await vitalWorkDone();
}
