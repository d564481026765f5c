import type { Language, RenderOptions } from '../../report/formats.js';
import type { Flags } from '../flags.js';

/** POSIX's variables in their order, and where none is set, as on Windows, the system's own locale. */
function localeLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = LC_ALL || LC_MESSAGES || LANG || new Intl.DateTimeFormat().resolvedOptions().locale;
  return /^ru(?![a-z])/i.test(locale) ? 'ru' : 'en';
}

/** https://no-color.org and https://force-color.org */
function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}

export function renderOptions({ top, columns, lang }: Flags, isStdout: boolean): RenderOptions {
  return {
    top,
    columns,
    // A getter, since asking the system takes longer than writing a small CSV.
    get language(): Language {
      return lang ?? localeLanguage();
    },
    width: isStdout ? Math.max(20, process.stdout.columns || Number(process.env.COLUMNS) || 100) : undefined,
    color: isStdout && wantsColor(),
  };
}
