import stringWidth from 'string-width';

/** Cut with an ellipsis or padded, to so many of a terminal's columns. */
export function fitted(text: string, width: number, side: 'left' | 'right' = 'left'): string {
  let kept = text;
  if (stringWidth(text) > width) {
    kept = '';
    for (const { segment } of new Intl.Segmenter().segment(text)) {
      if (stringWidth(kept + segment) >= width) break;
      kept += segment;
    }
    kept += '…';
  }
  const padding = ' '.repeat(Math.max(0, width - stringWidth(kept)));
  return side === 'left' ? kept + padding : padding + kept;
}

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && stringWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(fitted(word, width).trimEnd());
  }
  return lines;
}

/** In eighths of a column. Anything above zero shows. */
export function bar(fraction: number, width: number): string {
  const eighths = fraction > 0 ? Math.max(1, Math.round(8 * width * fraction)) : 0;
  return ('█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'.charAt(eighths & 7).trim()).padEnd(width);
}
