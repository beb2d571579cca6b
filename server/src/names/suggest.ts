import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 255;

/** Two swapped neighbours are one slip of the fingers, though they count as two edits. */
function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a.length === b.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The candidate that `typed` most likely is a slip for, letter case aside. Earlier candidates win ties. */
export function closest(
  typed: string,
  candidates: Iterable<string>,
  tolerance = Math.min(3, Math.floor(typed.length / 3)),
): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined;
  const lower = typed.toLowerCase();
  let best: string | undefined;
  let least = tolerance + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const other = candidate.toLowerCase();
    let edits = distance(lower, other);
    if (edits === 2 && isSwap(lower, other)) edits = 1;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}
