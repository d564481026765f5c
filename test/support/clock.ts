/** A clock that skips its waits. */
export function skippingClock() {
  let nowMs = 0;
  return {
    nowMs: () => nowMs,
    async sleep(delayMs) {
      nowMs += delayMs;
    },
  };
}
