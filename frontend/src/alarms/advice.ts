import runbook from '../../../docs/runbook.md?raw';

/** The last column of the runbook's tables, so that the console and the manual say the same. */
const ADVICE = new Map(
  [...runbook.matchAll(/^\| `([\w-]+)` \|.*\| (.+) \|$/gm)].map(([, kind, advice = '']) => [
    kind,
    advice.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('`', ''),
  ]),
);

export const adviceFor = (kind: string): string | undefined => ADVICE.get(kind.replace(/-\d+$/, '-N'));
