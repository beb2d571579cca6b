import type { View } from './workspace';

/** In a loose folder, "system" is only the default. */
export const isScopeCertain = ({ loader: { path }, settings }: View): boolean =>
  path.scope === 'user' || path.onMachine || path.root !== undefined || settings.scope === 'system';
