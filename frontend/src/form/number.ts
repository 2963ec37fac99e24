/** A number with a decimal point or comma. "1,500" reads two ways, and is not read. */
export function parseNumber(typed: string): number | undefined {
  const text = typed.trim().replace('−', '-');
  const readable = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)$/.test(text) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text);
  return readable ? Number(text.replace(',', '.')) : undefined;
}
