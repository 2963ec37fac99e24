/** In any order: "down divers" finds "Caution: divers down". */
export const hasEveryWord = (text: string, search: string): boolean =>
  search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));
