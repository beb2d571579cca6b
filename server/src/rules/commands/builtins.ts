/** The builtins that change a shell's own state, each with the setting that does so for a unit. */
export const SETTING_FOR: ReadonlyMap<string, string> = new Map([
  ['cd', 'WorkingDirectory='],
  ['pushd', 'WorkingDirectory='],
  ['export', 'Environment='],
  ['unset', 'UnsetEnvironment='],
  ['umask', 'UMask='],
  ['ulimit', 'LimitNOFILE= and its kin'],
  ['source', 'EnvironmentFile='],
  ['.', 'EnvironmentFile='],
]);
