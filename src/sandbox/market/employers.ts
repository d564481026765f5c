import { logNormal, type Random } from './random.js';
import type { SandboxEmployer } from './vacancy.js';

export interface Hirer {
  employer: SandboxEmployer;
  weight: number;
  payLevel: number;
}

const STEMS =
  'Янтарный Полярный Кедровый Быстрый Облачный Лунный Медный Ясный Речной Зоркий Тихий Степной Синий Горный Снежный Южный'.split(
    ' ',
  );
const NOUNS =
  'Барсук Компас Пиксель Маяк Филин Алгоритм Парус Квант Бобр Меридиан Байт Журавль Спектр Невод Модуль'.split(' ');
const TRADES = ['', ' Тех', ' Софт', '', ' Групп', ' Лаб', ' Системы'];

/** Sizes follow a power law: a few employers post dozens of vacancies and most post a handful. */
export function createHirers(random: Random): Hirer[] {
  // The lists' lengths share no factor, so stepping through them together repeats no name.
  const named = Array.from({ length: STEMS.length * NOUNS.length }, (_, rank) => ({
    employer: {
      id: String(9_000_001 + rank),
      name: `${STEMS[rank % STEMS.length]} ${NOUNS[rank % NOUNS.length]}${TRADES[rank % TRADES.length]}`,
    },
    weight: 1 / (rank + 3) ** 0.9,
    payLevel: logNormal(random, 0.12),
  }));
  return [...named, { employer: { id: null, name: 'Крупная компания' }, weight: 0.03, payLevel: 1 }];
}
