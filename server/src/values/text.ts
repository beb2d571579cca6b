import type { Grammar } from './reader';

/** For directives that really take any string. */
export const text: Grammar = {
  label: () => 'text',
  read: (value, reader, spec) => reader.part('text', value, spec.names ? { choices: [spec.names] } : undefined),
};
