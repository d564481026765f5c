/** Bad arguments: exit code 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Ctrl-C, or a request to terminate. */
export class Interruption extends Error {
  override readonly name = 'Interruption';
}
