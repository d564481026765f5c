export interface ErrorItem {
  type: string;
  value?: string;
  reason?: string;
  [key: string]: unknown;
}

export interface Refusal {
  status: number;
  errors: readonly ErrorItem[];
  requestId?: string;
  authorized?: boolean;
  retryAfterMs?: number;
  /** What was wrong with a reply that names no error. */
  flaw?: string;
}

/** hh.ru answered, and the answer was a refusal or could not be read. */
export class HhError extends Error {
  override readonly name: string = 'HhError';
  readonly status: number;
  readonly errors: readonly ErrorItem[];
  /** hh.ru's support asks for it. */
  readonly requestId: string | undefined;
  /** Whether the request carried a token. */
  readonly authorized: boolean;
  /** From `Retry-After`. */
  readonly retryAfterMs: number | undefined;

  constructor(request: string, reply: Refusal) {
    const codes = reply.errors.map(({ type, value }) => (value && value !== type ? `${type}: ${value}` : type));
    const what = codes.join('; ') || (reply.flaw ?? 'a reply that is not its usual JSON');
    const requestId = reply.requestId ? `, request id ${reply.requestId}` : '';
    super(`hh.ru answered ${request} with ${what} (HTTP ${reply.status}${requestId})`);
    this.status = reply.status;
    this.errors = reply.errors;
    this.requestId = reply.requestId;
    this.authorized = reply.authorized ?? false;
    this.retryAfterMs = reply.retryAfterMs;
  }

  has(type: string, value?: string): boolean {
    return this.errors.some((item) => item.type === type && (value === undefined || item.value === value));
  }
}

/** hh.ru sends a captcha under several types, so the value is what tells it. */
export function isCaptcha({ type, value }: ErrorItem): boolean {
  return value === 'captcha_required' || type === 'captcha_required';
}

function webPage(address: unknown): URL | undefined {
  return typeof address === 'string' && /^https?:/.test(address) && URL.canParse(address)
    ? new URL(address)
    : undefined;
}

/** A person has to solve a captcha, after which the same request passes. */
export class CaptchaError extends HhError {
  override readonly name: string = 'CaptchaError';

  /** The page to open. hh.ru requires an address to send the person to afterwards. */
  link(backUrl = 'https://hh.ru/'): string | undefined {
    const item = this.errors.find(isCaptcha);
    const page = webPage(item?.captcha_url);
    page?.searchParams.set('backurl', backUrl);
    return (page ?? webPage(item?.fallback_url))?.href;
  }
}

/** No whole answer came. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';

  constructor(
    message: string,
    /** False when the request is known never to have reached the server. */
    readonly maybeSent: boolean,
  ) {
    super(message);
  }
}

/** Whether every other request would be refused too, until a person does something. */
export function needsPerson(error: unknown): boolean {
  if (!(error instanceof HhError)) return false;
  return (
    error instanceof CaptchaError ||
    error.status === 401 ||
    error.has('oauth') ||
    error.has('bad_user_agent') ||
    (error.has('forbidden') && !error.authorized)
  );
}
