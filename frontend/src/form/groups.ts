/** The headings of a long form of readings, by the names of their fields. The first that matches decides. */
const GROUPS: [title: string, names: RegExp][] = [
  ['Wind', /^wind/],
  ['Water level', /^(waterLevel|airGap)/],
  ['Air and visibility', /^(air|dewPoint|humidity|relativeHumidity|visibility|precipitation)/],
  ['Surface current', /^current(?!\d)/],
  ['Waves', /^(wave|swell|seaState)/],
  ['Water and ice', /^(waterTemperature|salinity|ice$)/],
  ['Deeper currents', /^current\d/],
];

const titleOf = (name: string) => GROUPS.find(([, names]) => names.test(name))?.[0];

/** Fields under their headings, after those that have none. Only met/hydro's form is long enough to get headings. */
export function grouped<T extends [string, unknown]>(fields: T[]): { title?: string; fields: T[] }[] {
  const groups = [undefined, ...GROUPS.map(([title]) => title)]
    .map((title) => ({ title, fields: fields.filter(([name]) => titleOf(name) === title) }))
    .filter((group) => group.fields.length > 0);
  return groups.length > GROUPS.length ? groups : [{ fields }];
}
