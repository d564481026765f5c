import * as v from 'valibot';

/** A record whose field is missing or of the wrong kind. */
export class FieldError extends Error {
  override readonly name = 'FieldError';

  constructor(
    readonly field: string,
    problem: string,
  ) {
    super(field === '' ? problem : `field "${field}" ${problem}`);
  }
}

const shownLength = 40;

export function parseFields<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? '';
  if (issue.input === undefined) throw new FieldError(field, 'is missing');
  const expected = issue.message.startsWith('Invalid') ? issue.expected?.toLowerCase() : issue.message;
  throw new FieldError(field, `should be ${expected}, but is ${JSON.stringify(issue.input).slice(0, shownLength)}`);
}

export const amount = v.nullish(
  v.pipe(v.number('a number or null'), v.finite('finite'), v.minValue(0, 'zero or more')),
);
export const identifier = v.pipe(v.union([v.string(), v.number()], 'text or a number'), v.transform(String));
