import { pick, seededRandom } from './random.js';
import type { SandboxVacancy } from './vacancy.js';

const OPENINGS = [
  'расширяет команду',
  'запускает новое направление',
  'ищет коллегу в растущий отдел',
  'открывает набор на долгий проект',
];
const DUTIES = [
  'Вести задачи от постановки до результата.',
  'Предлагать улучшения и доводить их до дела.',
  'Работать вместе со смежными отделами.',
  'Разбираться в сложных случаях и помогать коллегам.',
];
const HEADINGS = ['Требования', 'Мы ждём', 'Что нужно знать', 'Наши ожидания'];
const MUSTS = ['Опыт: ', 'Уверенные знания: ', 'Обязательно: ', ''];
const EXTRAS = ['Пригодится: ', 'Будет плюсом: ', '', ''];
const PERKS = [
  'ДМС со стоматологией',
  'гибкое начало дня',
  'обучение за счёт компании',
  'годовую премию',
  'оплату обедов',
];

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The HTML that the detail serves. It does not depend on the id, so a copy of a vacancy reads the same. */
export function describeVacancy(vacancy: SandboxVacancy): string {
  if (vacancy.description !== undefined) return vacancy.description;
  const skills = vacancy.describedSkills ?? vacancy.skills;
  const random = seededRandom(`${vacancy.employer.id}${vacancy.title}${skills.length}`);
  const needs = skills
    .map((skill, rank) => `<li>${pick(random, rank < 3 ? MUSTS : EXTRAS)}${escapeHtml(skill)};</li>`)
    .join(' ');
  return [
    `<p>&laquo;${escapeHtml(vacancy.employer.name)}&raquo; ${pick(random, OPENINGS)}.`,
    `Нам нужен <strong>${escapeHtml(vacancy.title)}</strong>. ${pick(random, DUTIES)}</p>`,
    `<p><strong>${pick(random, HEADINGS)}:</strong></p> <ul>${needs}</ul>`,
    `<p>Предлагаем ${pick(random, PERKS)}.</p>`,
  ].join(' ');
}
