/** u² − D, for u = 2Ax + B, is the product of the columns' primes and the large prime. */
export interface SieveRelation {
  readonly family: number;
  readonly polynomial: number;
  readonly x: number;
  /** 1 if there is none. */
  readonly largePrime: number;
  /** With repeats: 0 for −1, 1 for 2, and the base's odd primes from 2 on. */
  readonly columns: Int32Array;
}

/** One relation with no large prime, or two with the same, which is then squared. */
export type Row = readonly SieveRelation[];

// The words of a relation, as kernel/relations.ts writes them.
const [WORDS, POLYNOMIAL, X, LARGE_PRIME, FINGERPRINT, COLUMNS] = [0, 1, 2, 3, 4, 5];
// Above the words that the kernel can write for one family.
const FAMILY_STRIDE = 2 ** 17;

/** Gathers relations into rows. Most large primes never come twice, so their relations stay as the kernel wrote them. */
export class Relations {
  readonly rows: Row[] = [];
  readonly #families: Int32Array[] = [];
  /** Where each large prime was first seen. */
  readonly #waiting = new Map<number, number>();
  /** Two polynomials can meet at one u, and a relation that came twice would give a trivial square. */
  readonly #used = new Set<number>();

  get familyCount(): number {
    return this.#families.length;
  }

  /** Takes the next family's relations. */
  add(words: Int32Array): void {
    const family = this.#families.push(words) - 1;
    for (let at = 0; at < words.length; at += words[at + WORDS] as number) {
      const largePrime = words[at + LARGE_PRIME] as number;
      const here = family * FAMILY_STRIDE + at;
      const first = this.#waiting.get(largePrime);
      if (largePrime > 1 && first === undefined) this.#waiting.set(largePrime, here);
      else this.#addRow(here, first);
    }
  }

  #addRow(here: number, partner: number | undefined): void {
    if (partner !== undefined) this.#used.add(this.#wordsAt(partner)[FINGERPRINT] as number);
    const fingerprint = this.#wordsAt(here)[FINGERPRINT] as number;
    if (this.#used.has(fingerprint)) return;
    this.#used.add(fingerprint);
    this.rows.push(partner === undefined ? [this.#read(here)] : [this.#read(partner), this.#read(here)]);
  }

  #wordsAt(address: number): Int32Array {
    return (this.#families[Math.floor(address / FAMILY_STRIDE)] as Int32Array).subarray(address % FAMILY_STRIDE);
  }

  #read(address: number): SieveRelation {
    const words = this.#wordsAt(address);
    return {
      family: Math.floor(address / FAMILY_STRIDE),
      polynomial: words[POLYNOMIAL] as number,
      x: words[X] as number,
      largePrime: words[LARGE_PRIME] as number,
      columns: words.subarray(COLUMNS, words[WORDS]),
    };
  }
}
