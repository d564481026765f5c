import { ROLE_NAMES } from '../reference/roles.js';

export interface Profession {
  roleId: string;
  weight: number;
  /** Median monthly roubles in Moscow with one to three years of experience, before skill premiums. */
  pay: number;
  titles: string[];
  /** Each skill with the chance that a vacancy needs it. */
  skills: { name: string; chance: number }[];
  isIt: boolean;
}

/** Role, weight, pay in thousands, titles, and skills from the commonest down. */
type Row = [string, number, number, string, string];

const IT: Row[] = [
  [
    '96',
    12,
    165,
    'Python-разработчик;Backend-разработчик (Python)',
    'Python;PostgreSQL;Docker;Django;FastAPI;SQL;Redis;REST API;Linux;Celery;RabbitMQ;asyncio;Kubernetes;SQLAlchemy;Flask;pytest;Kafka;ClickHouse;MongoDB',
  ],
  [
    '96',
    11,
    180,
    'Java-разработчик;Java Developer',
    'Java;Spring Boot;PostgreSQL;Kafka;SQL;Hibernate;Docker;Kubernetes;Микросервисная архитектура;REST API;Maven;JUnit;Kotlin;Gradle;Oracle;Camunda;Scala',
  ],
  [
    '96',
    6,
    185,
    'Go-разработчик;Golang Developer',
    'Go;PostgreSQL;Docker;Kubernetes;gRPC;Kafka;Redis;Микросервисная архитектура;Linux;ClickHouse;Высоконагруженные системы;Prometheus;Rust',
  ],
  [
    '96',
    9,
    150,
    'Frontend-разработчик;React-разработчик',
    'JavaScript;TypeScript;React;HTML;CSS;Redux;REST API;Next.js;Webpack;Node.js;Jest;GraphQL;Figma;Storybook',
  ],
  [
    '96',
    3,
    145,
    'Frontend-разработчик (Vue);Веб-разработчик',
    'JavaScript;Vue.js;TypeScript;CSS;HTML;Nuxt;Sass;Vite;Адаптивная и кроссбраузерная вёрстка;Angular',
  ],
  [
    '96',
    2,
    160,
    'Node.js-разработчик;Fullstack-разработчик',
    'Node.js;TypeScript;JavaScript;PostgreSQL;NestJS;React;Docker;MongoDB;Redis;WebSocket',
  ],
  [
    '96',
    3,
    175,
    'Android-разработчик;Мобильный разработчик (Android)',
    'Kotlin;Android SDK;Jetpack Compose;Coroutines;Java;MVVM;Dagger;Retrofit;Gradle;Flutter',
  ],
  [
    '96',
    2,
    180,
    'iOS-разработчик;Мобильный разработчик (iOS)',
    'Swift;iOS;SwiftUI;UIKit;Xcode;MVVM;REST API;Objective-C;Core Data',
  ],
  [
    '96',
    9,
    160,
    'Программист 1С;Разработчик 1С',
    '1С: Предприятие 8;1С программирование;1С: ERP;1С: Бухгалтерия;СКД;1С: Зарплата и управление персоналом;1С: Управление торговлей;SQL;Обновление конфигурации 1С;1С: Документооборот',
  ],
  [
    '96',
    5,
    135,
    'PHP-разработчик;Backend-разработчик (PHP)',
    'PHP;MySQL;Laravel;JavaScript;Symfony;Docker;1С-Битрикс;REST API;Redis;Yii;Nginx;jQuery',
  ],
  [
    '96',
    4,
    165,
    'Разработчик C++;Инженер-программист C++',
    'C++;Linux;Qt;STL;CMake;Многопоточность;Алгоритмы и структуры данных;Python;Boost;TCP/IP;STM32;Rust',
  ],
  [
    '96',
    5,
    160,
    '.NET-разработчик;Разработчик C#',
    'C#;.NET;ASP.NET Core;PostgreSQL;Entity Framework;MS SQL;SQL;RabbitMQ;Docker;WPF;Unity',
  ],
  [
    '96',
    2,
    185,
    'Data Engineer;Разработчик DWH',
    'SQL;Python;Airflow;ETL;Spark;Greenplum;ClickHouse;Kafka;Hadoop;dbt;Scala',
  ],
  [
    '160',
    4,
    190,
    'DevOps-инженер;SRE-инженер',
    'Linux;Kubernetes;Docker;CI/CD;Ansible;GitLab;Terraform;Prometheus;Grafana;Bash;Helm;Python;Nginx;Jenkins;ELK',
  ],
  [
    '124',
    4,
    120,
    'Тестировщик;QA-инженер',
    'Функциональное тестирование;SQL;Postman;Регрессионное тестирование;REST API;Тест-дизайн;Python;Selenium;pytest;Allure;Playwright;JMeter',
  ],
  [
    '165',
    2,
    195,
    'Data Scientist;ML-инженер',
    'Python;Машинное обучение;SQL;PyTorch;pandas;scikit-learn;Математическая статистика;NLP;LLM;Компьютерное зрение',
  ],
  ...each('156 164 10 157', 0.8, 135, 'SQL;MS Excel;Python;Power BI;Анализ данных;A/B-тесты;Tableau;pandas;DataLens'),
  ...each(
    '148 150 155',
    1.2,
    150,
    'SQL;BPMN;UML;Разработка технических заданий;REST API;Моделирование бизнес-процессов;Confluence',
  ),
  ...each(
    '113 114 112 121',
    0.9,
    90,
    'Linux;Windows Server;TCP/IP;Active Directory;Zabbix;Настройка сетевых подключений;VMware;Cisco;MikroTik',
  ),
  ...each(
    '107 73',
    1,
    150,
    'Управление проектами;Agile;Scrum;Управление бэклогом;Ведение переговоров;CustDev;Юнит-экономика',
  ),
  ...each(
    '104 125 36',
    0.4,
    260,
    'Управление командой;Проектирование архитектуры;Agile;Code Review;Высоконагруженные системы;Бюджетирование',
  ),
  ...each('34 12 25', 0.4, 105, 'Figma;Adobe Photoshop;UX;UI;Прототипирование;Adobe Illustrator;Blender'),
  ...each('116', 0.7, 140, 'Информационная безопасность;SIEM;Linux;DLP;Средства криптографической защиты информации'),
  ...each('126', 0.3, 105, 'Техническая документация;ГОСТ 34;Confluence;Markdown'),
];

const OUTSIDE_IT: Row[] = [
  ...each(
    '18',
    3,
    90,
    '1С: Бухгалтерия;Первичная бухгалтерская документация;Бухгалтерская отчётность;Налоговая отчётность;MS Excel;Расчёт заработной платы;Акты сверки;Банк-клиент;МСФО',
  ),
  ...each('142 11', 0.4, 95, 'MS Excel;Финансовый анализ;Бюджетирование;Оценка рисков;Управленческая отчётность;МСФО'),
  [
    '70',
    3,
    95,
    'Менеджер по продажам;Менеджер по работе с клиентами',
    'Активные продажи;Ведение переговоров;B2B-продажи;CRM;Холодные звонки;Поиск и привлечение клиентов;Заключение договоров;Битрикс24',
  ],
  ...each('106', 0.4, 160, 'Управление продажами;Управление командой;B2B-продажи;Ведение переговоров;CRM'),
  ...each(
    '67 52',
    0.8,
    80,
    'Складская логистика;Транспортная логистика;1С: Управление торговлей;Инвентаризация;ВЭД;Таможенное оформление;WMS',
  ),
  ...each(
    '24',
    0.8,
    120,
    'Ведение медицинской документации;Диагностика и лечение заболеваний;Неотложная помощь;ЕМИАС;УЗИ',
  ),
  ...each('64', 0.6, 70, 'Сестринское дело;Забор крови;Ведение медицинской документации;Стерилизация инструментов'),
  ...each(
    '48',
    1.5,
    110,
    'AutoCAD;Компас-3D;Разработка конструкторской документации;ЕСКД;SolidWorks;Чтение чертежей;Revit',
  ),
];

const IT_HABITS = [
  { name: 'Git', chance: 0.33 },
  { name: 'Английский язык', chance: 0.07 },
  { name: 'Jira', chance: 0.05 },
  { name: 'Английский — B1 — Средний', chance: 0.02 },
];
const OFFICE_HABITS = [
  { name: 'Работа в команде', chance: 0.08 },
  { name: 'Деловая переписка', chance: 0.01 },
  { name: 'Работа с большим объёмом информации', chance: 0.02 },
  { name: 'MS Office (Word, Excel)', chance: 0.005 },
];

/** Roles that share their skills, each titled by the first part of its own name. */
function each(roleIds: string, weight: number, pay: number, skills: string): Row[] {
  return roleIds.split(' ').map((id) => [id, weight, pay, ROLE_NAMES.get(id)?.split(',')[0] ?? id, skills]);
}

function toProfession([roleId, weight, pay, titles, skills]: Row, isIt: boolean): Profession {
  const own = skills.split(';').map((name, rank) => ({ name, chance: rank === 0 ? 1 : 0.76 * 0.85 ** rank }));
  return {
    roleId,
    weight,
    pay: pay * 1000,
    titles: titles.split(';'),
    skills: [...own, ...(isIt ? IT_HABITS : []), ...OFFICE_HABITS],
    isIt,
  };
}

export const PROFESSIONS: Profession[] = [
  ...IT.map((row) => toProfession(row, true)),
  ...OUTSIDE_IT.map((row) => toProfession(row, false)),
];
