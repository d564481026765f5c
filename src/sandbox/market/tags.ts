import type { Random } from './random.js';

const LOOK_ALIKES: Record<string, string> = {
  'C#': '\u0421#',
  'C++': '\u0421++',
  'MS Excel': 'MS Ex\u0441el',
  '1С: Предприятие 8': '1\u0043: Предприятие 8',
  '1С: Бухгалтерия': '1\u0043: Бухгалтерия',
};
const SYNONYMS: Record<string, string> = {
  Go: 'Golang',
  PostgreSQL: 'Postgres',
  Kubernetes: 'k8s',
  GitLab: 'Gitlab',
  Kafka: 'Apache Kafka',
  React: 'React.js',
  'CI/CD': 'CI\\CD',
};

/** Employers tag fewer skills than they need, and type them carelessly. */
export function typeTags(random: Random, skills: string[]): string[] {
  if (random() < 0.26) return [];
  const tags = skills.filter((_, rank) => rank === 0 || random() < 0.8).map((skill) => mistype(random, skill));
  if (tags.length > 2 && random() < 0.02) tags.push(tags.splice(-2).join(', '));
  return tags;
}

function mistype(random: Random, skill: string): string {
  const roll = random();
  if (roll < 0.015) return skill.toLowerCase();
  if (roll < 0.018) return `${skill}.`;
  if (roll < 0.12) return LOOK_ALIKES[skill] ?? SYNONYMS[skill] ?? skill;
  return skill;
}
