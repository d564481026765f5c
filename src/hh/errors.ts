export interface ErrorItem {
  type: string;
  value?: string;
  reason?: string;
  [key: string]: unknown;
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

  constructor(
    request: string,
    reply: { status: number; errors: readonly ErrorItem[]; requestId?: string; authorized?: boolean },
  ) {
    const codes = reply.errors.map(({ type, value }) => (value ? `${type}: ${value}` : type)).join('; ');
    const requestId = reply.requestId ? `, request id ${reply.requestId}` : '';
    super(
      `hh.ru answered ${request} with ${codes || 'a reply that is not its usual JSON'} (HTTP ${reply.status}${requestId})`,
    );
    this.status = reply.status;
    this.errors = reply.errors;
    this.requestId = reply.requestId;
    this.authorized = reply.authorized ?? false;
  }

  has(type: string, value?: string): boolean {
    return this.errors.some((item) => item.type === type && (value === undefined || item.value === value));
  }
}

/** No answer came. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}
