const phone = { country: '7', city: '000', number: '0000000' };
const vacancy = {
  name: 'Вымышленная вакансия',
  description: '<p>Текст</p>',
  area: { id: '1' },
  professional_roles: [{ id: '96' }],
  vacancy_properties: { properties: [{ property_type: 'HH_STANDARD' }] },
};
const manager = {
  email: 'manager@sandbox.test',
  first_name: 'Sandbox',
  last_name: 'Manager',
  position: 'HR',
  phone,
  area: { id: '1' },
  manager_type: { id: 'manager' },
  is_main_contact_person: false,
};

/** Every typed method, by the request that it must send. */
export const calls = {
  'GET /me': (client) => client.me.get(),
  'GET /vacancies?per_page=100&text=Go&area=1&area=2&page=0': (client) =>
    client.vacancies.search({ text: 'Go', area: ['1', '2'] }),
  'GET /vacancies/7': (client) => client.vacancies.get('7'),
  'GET /vacancies/7/similar_vacancies?per_page=100&page=0': (client) => client.vacancies.similar('7'),
  'POST /vacancies?ignore_duplicates=true': (client) => client.vacancies.publish(vacancy, { ignoreDuplicates: true }),
  'PUT /vacancies/7': (client) => client.vacancies.edit('7', { name: 'Новое название' }),
  'POST /vacancies/7/prolongate': (client) => client.vacancies.prolong('7'),
  'PUT /employers/1/vacancies/archived/7': (client) => client.vacancies.archive('1', '7'),
  'GET /employers?per_page=100&only_with_vacancies=true&page=0': (client) =>
    client.employers.search({ only_with_vacancies: true }),
  'GET /employers/1': (client) => client.employers.get('1'),
  'GET /areas': (client) => client.areas.list(),
  'GET /areas/1': (client) => client.areas.get('1'),
  'GET /professional_roles': (client) => client.roles.list(),
  'GET /dictionaries': (client) => client.dictionaries.get(),
  'GET /suggests/skill_set?text=Go': (client) => client.suggests.get('skill_set', 'Go'),
  'GET /manager_accounts/mine': (client) => client.managerAccounts.mine(),
  'GET /employers/1/managers?search_text=HR&page=0': (client) => client.managers.list('1', { search_text: 'HR' }),
  'GET /employers/1/managers/2': (client) => client.managers.get('1', '2'),
  'POST /employers/1/managers': (client) => client.managers.create('1', manager),
  'PUT /employers/1/managers/2': (client) => client.managers.edit('1', '2', { phone }),
  'DELETE /employers/1/managers/2?successor_id=3': (client) => client.managers.remove('1', '2', '3'),
  'GET /negotiations?vacancy_id=7': (client) => client.negotiations.collections('7'),
  'GET /negotiations/response?per_page=50&vacancy_id=7&page=0': (client) =>
    client.negotiations.list('response', { vacancy_id: '7' }),
  'GET /negotiations/5': (client) => client.negotiations.get('5'),
  'POST /negotiations/phone_interview': (client) =>
    client.negotiations.invite({ resume_id: 'r', vacancy_id: '7', send_sms: false }),
  'PUT /negotiations/discard': (client) => client.negotiations.move('5', 'discard', { message: 'Спасибо' }),
  'GET /negotiations/5/messages?page=0': (client) => client.negotiations.messages('5'),
  'POST /negotiations/5/messages': (client) => client.negotiations.sendMessage('5', 'a&b'),
  'GET /common/chats/9/messages?order=prev&limit=50': (client) => client.chats.messages(9),
  'POST /common/chats/9/messages': (client) => client.chats.send(9, 'Здравствуйте'),
  'GET /resumes/a%2Fb': (client) => client.resumes.get('a/b'),
};

export async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

export const finished = (result) => (Symbol.asyncIterator in result ? all(result) : result);
