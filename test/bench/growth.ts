// Prints each feature whose time on an extreme input grows clearly faster than the input.
import { AT_POSITION, OF_FILE } from '../support/exercise';
import { EXTREMES } from '../support/extremes';
import { setUp } from '../support/workspace';

const [SMALL, FACTOR] = [5000, 8];
const NOTICEABLE_MS = 250;

function timesOf([name, text]) {
  const { workspace } = setUp('#- other.target');
  const times = {};
  const timed = (label, work) => {
    const start = performance.now();
    const result = work();
    times[label] = performance.now() - start;
    return result;
  };
  const view = timed('parse', () => workspace.view(workspace.open(`/project/${name}`, text)));
  for (const [label, feature] of Object.entries(OF_FILE)) timed(label, () => feature(view));
  for (const [label, feature] of Object.entries(AT_POSITION)) timed(label, () => feature(view, { line: 2, character: 20 }));
  return times;
}

let found = 0;
for (const [kind, make] of Object.entries(EXTREMES)) {
  const small = timesOf(make(SMALL));
  const isHopeless = Object.values(small).some((time) => time > 4 * NOTICEABLE_MS);
  for (const [label, time] of Object.entries(isHopeless ? small : timesOf(make(SMALL * FACTOR)))) {
    if (time < NOTICEABLE_MS || (!isHopeless && time < 2.5 * FACTOR * small[label])) continue;
    console.log(
      `${kind}, ${label}: ${small[label].toFixed(0)} ms${isHopeless ? '' : `, and ${time.toFixed(0)} ms for ${FACTOR} times the input`}`,
    );
    found++;
  }
}
console.log(`${Object.keys(EXTREMES).length} extreme inputs: ${found} features grow faster than their input`);
