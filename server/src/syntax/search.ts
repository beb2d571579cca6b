/** The last index whose key is at most `limit`, or 0. Keys must not decrease. */
export function lastIndexAtMost(length: number, keyAt: (index: number) => number, limit: number): number {
  let low = 0;
  let high = length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
