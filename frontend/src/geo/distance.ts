export const METRES_PER_NM = 1852;

export const round = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export const formatDistance = (metres: number): string =>
  metres < METRES_PER_NM ? `${round(metres, metres < 10 ? 1 : 0)} m` : `${round(metres / METRES_PER_NM, 2)} NM`;
