import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** A message that the simulator put on the air. Tests read it by the standard's bit offsets, without our decoder. */
export class Aired {
  constructor(private readonly bits: string) {}

  unsigned(at: number, width: number): number {
    return parseInt(this.bits.slice(at, at + width), 2);
  }

  signed(at: number, width: number): number {
    return this.unsigned(at, width) - (this.bits[at] === '1' ? 2 ** width : 0);
  }

  /** Up to the padding. */
  text(at: number, characters = Math.floor((this.bits.length - at) / 6)): string {
    const codes = Array.from({ length: characters }, (_, i) => this.unsigned(at + 6 * i, 6));
    return String.fromCharCode(...codes.map((code) => (code < 32 ? code + 64 : code))).replace(/@.*/, '');
  }

  /** The function identifier of Message 6 or 8. */
  get fi(): number {
    return this.unsigned(this.unsigned(0, 6) === 6 ? 82 : 50, 6);
  }
}

const everythingAired = () => messagesIn(readFileSync(process.env.E2E_AIR ?? '', 'ascii'));

/** From VDM sentences, or from BBM, whose payload lacks the 40 bits of header that the transponder adds. */
export function messagesIn(sentences: string): Aired[] {
  const messages: Aired[] = [];
  let bits = '';
  for (const line of sentences.split('\n').filter((text) => /^!..(VDM|BBM),.*\*/.test(text))) {
    const [kind = '', count, number, , , ...rest] = line.split(',');
    const isRequest = kind.endsWith('BBM');
    if (isRequest && number === '1') bits = Number(rest[0]).toString(2).padStart(6, '0').padEnd(40, '0');
    const payload = rest[isRequest ? 1 : 0] ?? '';
    for (const code of Buffer.from(payload)) bits += (code - (code > 87 ? 56 : 48)).toString(2).padStart(6, '0');
    if (number === count) {
      messages.push(new Aired(bits));
      bits = '';
    }
  }
  return messages;
}

/** Waits for such a message to be on the air, and gives the latest. */
export async function onAir(matches: (message: Aired) => boolean): Promise<Aired> {
  await expect.poll(() => everythingAired().some(matches), { message: 'on the air at the simulator' }).toBe(true);
  return everythingAired().findLast(matches) ?? new Aired('');
}

/** An area notice, by its linkage ID and description (SN.1/Circ.289, FI 22). */
export const notice = (linkageId: number | undefined, description: number) => (message: Aired) =>
  message.fi === 22 && message.unsigned(56, 10) === linkageId && message.unsigned(66, 7) === description;
