import type { Code } from '../form/schema';

const TITLES: Record<string, string> = {
  imo289: 'IMO Circ. 289, which ships decode',
  'imo289-printed': 'IMO Circ. 289 as printed',
  imo236: 'IMO Circ. 236 (withdrawn)',
  nav55: 'NAV 55 draft (ships misread it)',
  uscg: 'US Coast Guard',
  seaway: 'St. Lawrence Seaway',
  noaa2006: 'NOAA prototype of 2006',
};

export const editionCodes = (editions: string[]): Code[] =>
  editions.map((value) => ({ value, title: TITLES[value] ?? value }));
