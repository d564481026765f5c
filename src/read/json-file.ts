import { InputError } from './input-error.js';
import { readText } from './text.js';

/** A small JSON file, such as aliases. `remedy` ends the message when it is not JSON. */
export async function readJsonFile(path: string, remedy: string): Promise<unknown> {
  const text = await readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? '' : `, line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new InputError(`${path}${line}: not valid JSON (${message}). ${remedy}`);
  }
}
