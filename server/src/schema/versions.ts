import releases from '../../../schemas/releases.json';

export const OLDEST_VERSION: number = releases.oldest;
export const NEWEST_VERSION: number = releases.newest;
export const DISTRIBUTIONS: Readonly<Record<string, string>> = releases.distributions;
