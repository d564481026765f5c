/** Names that would be code, markup or control if a format let them. */
export const hostileNames = [
  '</script><script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '<!--<script>',
  '=HYPERLINK("x")',
  'a|b\\|c',
  '*bold* _it_ [link](x) `code` &amp',
  'https://example.test/x',
  '\u001b[31mred\u0007\u202e\uffff',
  'a_x0041_b',
  "$& $' $1",
  '__proto__',
  '漢字 and 😀',
];

/** Invented vacancies, each with one of those names as its skill and its employer. */
export const hostileVacancies = hostileNames.map((name, id) => ({
  id,
  name: 'Job',
  area: { id: '1', name: 'Москва' },
  employer: { name },
  key_skills: [{ name }],
  salary: { from: 100_000, currency: 'RUR' },
}));

/** With --compat and a bare -D, names reach the formats to the letter. */
export const hostileFlags = ['--compat', '-V', '1', '--group-by', 'employer', '-D'];
