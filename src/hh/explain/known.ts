import type { ManagerAccount } from '../wire.js';
import { general } from './general.js';
import { reasons } from './reasons.js';
import { resources } from './resources.js';

/** Any error as hh.ru sent it. Its list is open-ended. */
export interface ErrorItem {
  type: string;
  value?: string;
  reason?: string;
  [key: string]: unknown;
}

type Table = typeof general & typeof resources;
type Reasons = typeof reasons;

/** The name of a field or a parameter. Unlike `string`, it leaves the documented values beside it in a union. */
export type FieldName = string & Record<never, never>;

interface Extras {
  used_manager_account_forbidden: { allowed_accounts?: ManagerAccount[] };
  captcha_required: { captcha_url?: string; fallback_url?: string };
  duplicate: { found?: number; items?: { id: string | number }[] };
}

type ValueOf<Key> = Key extends '*'
  ? { value?: FieldName; pointer?: string }
  : Key extends ''
    ? { value?: undefined }
    : { value: Key };
type ReasonOf<Type> = Type extends keyof Reasons ? keyof Reasons[Type] : Type extends 'conflict' ? string : never;

/** Every documented error, as a union that narrows on `type`, `value` and `reason`. */
export type KnownError = {
  [Type in keyof Table]: {
    [Key in keyof Table[Type]]: { type: Type; reason?: ReasonOf<Type> } & ValueOf<Key> &
      (Key extends keyof Extras ? Extras[Key] : unknown);
  }[keyof Table[Type]];
}[keyof Table];

type Texts = Readonly<Record<string, Readonly<Record<string, string>>>>;
const table: Texts = { ...general, ...resources };

function lookUp(texts: Texts, type: string, key: string | undefined): string | undefined {
  const row = Object.hasOwn(texts, type) ? texts[type] : undefined;
  return row && Object.hasOwn(row, key ?? '') ? row[key ?? ''] : undefined;
}

const meaningOf = ({ type, value }: ErrorItem): string | undefined =>
  lookUp(table, type, value) ?? lookUp(table, type, '*');

export function isKnown(item: ErrorItem): boolean {
  const { type, reason } = item;
  return (
    meaningOf(item) !== undefined && (!reason || type === 'conflict' || lookUp(reasons, type, reason) !== undefined)
  );
}

/** What an error means, and the next step. Undefined for one that hh.ru has not documented. */
export function explain(item: ErrorItem): string | undefined {
  return lookUp(reasons, item.type, item.reason) ?? meaningOf(item);
}
