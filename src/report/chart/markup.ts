import type { Block, Column, TextStyle } from './theme.js';
import { printable, wrapText } from './typeset.js';

type Attributes = Record<string, string | number | undefined>;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => entities[character] ?? character);
}

/** `content` is markup: pass users' words through `escapeXml`. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeXml(value)}"`;
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}\n`;
}

export function rectangle(column: Column, topPx: number, heightPx: number, fill: string): string {
  return element('rect', { x: column.leftPx, y: topPx, width: column.widthPx, height: heightPx, fill });
}

/** The baseline is computed because renderers disagree about `dominant-baseline`. */
export function textLines(
  lines: readonly string[],
  xPx: number,
  topPx: number,
  style: TextStyle,
  anchor?: 'end',
): string {
  const attributes = {
    'font-size': style.sizePx,
    'font-weight': style.bold ? 'bold' : undefined,
    'text-anchor': anchor,
    fill: style.color,
  };
  const baselinePx = topPx + style.linePx / 2 + style.sizePx * 0.35;
  return lines
    .map((line, index) =>
      element('text', { x: xPx, y: baselinePx + index * style.linePx, ...attributes }, escapeXml(line)),
    )
    .join('');
}

export function paragraph(text: string, column: Column, topPx: number, style: TextStyle): Block {
  const lines = wrapText(text, column.widthPx, style);
  return { markup: textLines(lines, column.leftPx, topPx, style), bottomPx: topPx + lines.length * style.linePx };
}
