/** A station's `link`, taken apart for the form. Options that the form does not show are kept in `rest`. */
export interface LinkParts {
  kind: 'serial' | 'tcp' | 'tls' | 'udp' | 'simulator';
  place: string;
  baud: string;
  rest: string[];
}

export function splitLink(link: string): LinkParts {
  const [, scheme, place = '', query = ''] =
    /^(?:(serial|simulator|(?:tcp|tls|udp)(?=:\/\/)):(?:\/\/)?)?([^?]*)\??(.*)$/s.exec(link) ?? [];
  const options = query.split('&').filter(Boolean);
  return {
    kind: (scheme ?? 'serial') as LinkParts['kind'],
    place,
    baud: options.find((option) => option.startsWith('baud='))?.slice('baud='.length) ?? '38400',
    rest: options.filter((option) => !option.startsWith('baud=')),
  };
}

export const isNetwork = (kind: LinkParts['kind']): boolean => kind !== 'serial' && kind !== 'simulator';

export const optionOf = ({ rest }: LinkParts, name: string): string =>
  rest.find((option) => option.startsWith(`${name}=`))?.slice(name.length + 1) ?? '';

/** An empty value takes the option out. */
export const withOption = ({ rest }: LinkParts, name: string, value: string): string[] => [
  ...rest.filter((option) => !option.startsWith(`${name}=`)),
  ...(value ? [`${name}=${value}`] : []),
];

export function joinLink({ kind, place, baud, rest }: LinkParts): string {
  const options = kind === 'serial' ? [`baud=${baud}`, ...rest] : rest;
  return `${kind}:${isNetwork(kind) ? '//' : ''}${place}${options.length > 0 ? `?${options.join('&')}` : ''}`;
}
