import { atMost, type Benchmark, type Row, reported, under } from '../rows.js';
import { floorSeconds, LATENCY_MS, withRig } from './rig.js';

const ALLOWED_PER_SECOND = 9;
const ASKED_PER_SECOND = 30;

function refusedWith(status: 400 | 429, size: number): Promise<Row[]> {
  const faults = { rateLimit: { perSecond: ALLOWED_PER_SECOND, status } };
  return withRig({ size, latencyMs: LATENCY_MS, faults }, async ({ sandbox: { requests }, collect }) => {
    const { wallSeconds } = await collect(ASKED_PER_SECOND);
    const refused = requests.filter((request) => request.status === status).length;
    return [
      atMost(`Refusing with ${status}: wall time`, wallSeconds, 1.25 * floorSeconds(size, ALLOWED_PER_SECOND), 's'),
      under(`Refusing with ${status}: requests refused`, (100 * refused) / requests.length, 10, '%'),
    ];
  });
}

export const limit: Benchmark = async (sized) => {
  const size = sized(600);
  const rows = await Promise.all([refusedWith(400, size), refusedWith(429, size)]);
  return [
    reported(`Vacancies, at -F ${ASKED_PER_SECOND} with ${ALLOWED_PER_SECOND} a second allowed`, size),
    ...rows.flat(),
  ];
};
