// An instance either sieves or solves a matrix, and lays out its memory once.
let free: u32 = 0;

/** The address of so many bytes. With none, the bytes taken so far. */
export function take(bytes: u32): u32 {
  const start = free;
  free += (bytes + 63) & ~63;
  return start;
}
