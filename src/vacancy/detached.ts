/** A copy of a string that is to be kept. A slice would keep the whole text that it was cut from in memory. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
