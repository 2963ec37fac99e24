import type { Code } from '../form/schema';

const TITLES: Record<string, string> = {
  imo289: 'IMO 289 (usual)',
  'imo289-printed': 'IMO 289 as printed',
  imo236: 'IMO 236 (withdrawn)',
  nav55: 'NAV 55 (draft)',
  uscg: 'US Coast Guard',
  uscg2011: 'USCG 366/22 (deprecated)',
  'm1371-1': 'ITU-R M.1371-1',
  seaway: 'St. Lawrence Seaway',
  noaa2006: 'NOAA prototype of 2006',
};

export const editionCodes = (editions: string[]): Code[] =>
  editions.map((value) => ({ value, title: TITLES[value] ?? value }));
