export { parseDurationSeconds } from './duration.js';
export { TimeError } from './error.js';
export { formatLocalIso } from './iso.js';
export { parseTime, type TimeOptions } from './parse.js';
