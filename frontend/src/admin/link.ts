/** A station's `link`, taken apart for the form. Options that the form does not show are kept in `rest`. */
export interface LinkParts {
  kind: 'serial' | 'tcp' | 'simulator';
  place: string;
  baud: string;
  rest: string[];
}

export function splitLink(link: string): LinkParts {
  const [, scheme, place = '', query = ''] = /^(serial:|tcp:\/\/|simulator:)?([^?]*)\??(.*)$/s.exec(link) ?? [];
  const options = query.split('&').filter(Boolean);
  return {
    kind: scheme === 'tcp://' ? 'tcp' : scheme === 'simulator:' ? 'simulator' : 'serial',
    place,
    baud: options.find((option) => option.startsWith('baud='))?.slice('baud='.length) ?? '38400',
    rest: options.filter((option) => !option.startsWith('baud=')),
  };
}

export function joinLink({ kind, place, baud, rest }: LinkParts): string {
  const options = kind === 'serial' ? [`baud=${baud}`, ...rest] : rest;
  return `${kind}:${kind === 'tcp' ? '//' : ''}${place}${options.length > 0 ? `?${options.join('&')}` : ''}`;
}
