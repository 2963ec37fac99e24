export const METRES_PER_NM = 1852;

export const round = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** Metres when short, or when it is a round number of them: whoever typed 2000 m should read 2000 m. */
export function formatDistance(metres: number): string {
  const inMetres = metres < METRES_PER_NM || (metres % 100 === 0 && metres <= 20_000);
  return inMetres ? `${round(metres, metres < 10 ? 1 : 0)} m` : `${round(metres / METRES_PER_NM, 2)} NM`;
}
