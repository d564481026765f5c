const FORMS = {
  time: '2026-12-20, 20.12.2026, 2026-12-20T15:30:00+03:00, "2 weeks ago", "last friday" or "неделю назад"',
  duration: '1d, "6 hours", "5 d 12 h 23 m", 4:13:02 or "2 дня"',
};

/** A time or duration that was refused. The message is ready to show to the person who typed it. */
export class TimeError extends Error {
  override readonly name = 'TimeError';

  constructor(text: string, kind: keyof typeof FORMS = 'time', reason?: string) {
    super(`Cannot read ${quote(text)} as a ${kind}${reason ? `: ${reason}` : ''}. Try ${FORMS[kind]}.`);
  }
}

/** JSON leaves C1 controls and direction marks as they are, and a terminal would obey them. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
}
