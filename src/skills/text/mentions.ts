import { isAsked, surroundings } from './context.js';
import type { Match, Phrases } from './phrases.js';
import { sectionsOf } from './sections.js';
import type { Term } from './terms.js';
import type { Word } from './words.js';

export type Mention = Match<Term>;

/** Skills that are not a kind of the skill inside their name. */
const standAlone = new Set([
  'React Native',
  'CI/CD',
  'Azure DevOps',
  'Objective-C',
  'REST Assured',
  'Data Vault',
  'Платежи SWIFT',
  'Test IT',
  'Apache HTTP Server',
]);

/** `GitLab CI` names GitLab too, but `Java Script` does not name Java, nor `Apache Kafka` the web server. */
function hides({ value: outer, end }: Mention, { value: inner, end: innerEnd }: Mention): boolean {
  if (innerEnd > end) return false;
  if (outer.tagged !== undefined) return false;
  return standAlone.has(outer.identity.name ?? '') || !outer.nameStems.includes(inner.nameStems);
}

function withoutHidden(matches: readonly Mention[]): Mention[] {
  let open: Mention[] = [];
  return matches.filter((match) => {
    open = open.filter(({ end }) => end > match.start);
    if (open.some((outer) => hides(outer, match))) return false;
    open.push(match);
    return true;
  });
}

/** A neighbour further off in the list of matches is further than any rule looks. */
const neighbours = 8;

/** The places where a text names a skill. */
export function mentionsIn(text: readonly Word[], terms: Phrases<Term>): Mention[] {
  const matches = withoutHidden(terms.find(text));
  const sectionAt = sectionsOf(text);
  return matches.filter(({ value: term, start, end }, place) => {
    if (!term.anywhere && !(sectionAt(start) === 'work' && isAsked(surroundings(text, start, end)))) return false;
    if (term.rule === undefined) return true;
    const sure = matches
      .slice(Math.max(0, place - neighbours), place + neighbours)
      .filter(({ value }) => value !== term && value.anywhere && (!value.rule || value.identity.key.length > 3));
    return term.rule({
      ...surroundings(text, start, end),
      near: (distance, category) =>
        sure.some(
          (other) =>
            Math.max(other.start - end, start - other.end) < distance &&
            (category === undefined || other.value.identity.category === category),
        ),
    });
  });
}
