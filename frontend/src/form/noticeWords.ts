/** What operators call a notice, where its title in the standard has other words. */
const WORDS: [title: RegExp, words: string][] = [
  [/divers/, 'diving dive'],
  [/sunken|submerged object|derelict/, 'wreck obstruction'],
  [/overboard/, 'man mob'],
  [/search|\bsar\b/, 'sar search and rescue'],
  [/pollution/, 'oil spill'],
  [/marine event/, 'regatta race fireworks'],
  [/firing/, 'gunnery shooting missile'],
  [/slow|speed/, 'speed limit slow'],
  [/underwater/, 'cable pipeline'],
  [/entry|closed/, 'no entry closed prohibited'],
];

export const noticeWords = (title: string): string =>
  WORDS.filter(([pattern]) => pattern.test(title.toLowerCase()))
    .map(([, words]) => words)
    .join(' ');
