/** Lower case, single spaces, and an ASCII minus for the dashes that word processors put in its place. */
export function normalize(text: string): string {
  return text.normalize('NFC').toLowerCase().replace(/[−–—]/g, '-').replace(/\s+/g, ' ').trim();
}
