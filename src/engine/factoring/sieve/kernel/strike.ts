// The sieving proper: log₂ p is added wherever p divides the polynomial's value.
import { FIRST_ROOT, GROUP, groups, hits, length, logs, mediumCount, PRIME, SECOND_ROOT, smallCount } from "./state";

/** Every loop's length depends on p alone and not on its roots, so that the processor predicts it. */
export function strikeMedium(): void {
  const end = length;
  const logsAt = logs;
  let group = groups + (smallCount >> 3) * GROUP;
  for (let index = smallCount, count = mediumCount; index < count; index += 8, group += GROUP) {
    for (let lane = group; lane < group + 16; lane += 4) {
      // Two neighbours go together, by the logarithm and the steps of the greater. The sum is only a filter.
      const log = <u32>load<u8>(logsAt + index + ((lane - group) >> 1), 1);
      const p = <u32>load<u16>(lane, PRIME);
      const q = <u32>load<u16>(lane, PRIME + 2);
      let a = <u32>load<u16>(lane, FIRST_ROOT);
      let b = <u32>load<u16>(lane, SECOND_ROOT);
      let c = <u32>load<u16>(lane, FIRST_ROOT + 2);
      let d = <u32>load<u16>(lane, SECOND_ROOT + 2);
      let reached: u32 = 0;
      do {
        add(a, log);
        add(b, log);
        add(c, log);
        add(d, log);
        a += p;
        b += p;
        c += q;
        d += q;
        reached += q;
      } while (reached < end);
    }
  }
}

export function strikeLarge(hitsEnd: u32): void {
  const logsAt = logs + mediumCount;
  for (let at = hits; at < hitsEnd; at += 4) add(load<u16>(at), load<u8>(logsAt + load<u16>(at, 2)));
}

function add(place: u32, log: u32): void {
  store<u8>(place, load<u8>(place) + log);
}
