import type { Report } from '../../stats/report.js';
import type { RenderOptions } from '../formats.js';
import { digestTables } from '../tables/digest.js';
import type { Table } from '../tables/table.js';
import { reportHeading } from '../wording/heading.js';
import { wordingOf } from '../wording/languages.js';
import { trustTopics } from '../wording/trust.js';
import { inert } from './inert.js';

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Nothing in it can start markup, a table's cell, a formula or a link. */
function escaped(text: string): string {
  return inert(text)
    .replace(/[\\`*_[\]|~$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replace(/[&<>]/g, (mark) => entities[mark] ?? '');
}

/** At the start of a line, more can be markup. */
const paragraph = (text: string): string =>
  escaped(text)
    .trimStart()
    .replace(/^[#+=-]|(?<=^\d+)[.)]/, '\\$&');

function blocksOf({ title, lead, notes, columns, rows }: Table): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const grid = [
    line(columns.map(({ label }) => escaped(label))),
    line(columns.map(({ kind }) => (kind === 'text' ? '---' : '---:'))),
    ...rows.map(({ texts }) => line(texts.map(escaped))),
  ];
  return [
    `## ${escaped(title)}`,
    paragraph(lead.join(' ')),
    rows.length > 0 ? grid.join('\n') : '',
    paragraph(notes.join(' ')),
  ];
}

/** GitHub's dialect, for its tables. */
export function renderMarkdown(report: Report, { top, language }: RenderOptions = {}): string {
  const wording = wordingOf(language);
  const { title, search, sample, warnings } = reportHeading(report, wording);
  const blocks = [
    `# ${title}`,
    paragraph(search),
    sample,
    ...warnings.map((warning) => `> **${warning}**`),
    ...digestTables(report, wording, top).flatMap(blocksOf),
    `## ${wording.labels.trust}`,
    trustTopics(report, wording)
      .map((topic) => `- **${topic.title}.** ${escaped(topic.text)}`)
      .join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
