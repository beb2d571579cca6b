// The units that the benchmark works on.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FILLERS = [
  (i) => `Environment="KEY_${i}=value ${i}"`,
  (i) => `ReadWritePaths=/var/lib/app/${i}`,
  (i) => `ExecStartPre=/bin/echo step ${i} %n`,
  (i) => `# note ${i}`,
];

/** Its fifth line is `Restart=always`. */
export const serviceOf = (lines) =>
  `[Unit]\nDescription=Timed\n[Service]\nExecStart=/bin/true\nRestart=always\n${Array.from({ length: lines - 5 }, (_, i) => FILLERS[i % 4](i)).join('\n')}\n`;

/** Services in one folder that depend on each other as a tree. Returns their names. */
export function writeUnits(folder, count) {
  mkdirSync(folder, { recursive: true });
  return Array.from({ length: count }, (_, i) => {
    const parent = i === 0 ? 'network.target' : `app-${(i - 1) >> 1}.service`;
    writeFileSync(
      join(folder, `app-${i}.service`),
      [
        '[Unit]',
        `Description=Application ${i}`,
        `Wants=${parent}`,
        `After=${parent}`,
        '',
        '[Service]',
        'Type=exec',
        `ExecStart=/bin/sleep ${i}`,
        'Restart=on-failure',
        'RestartSec=5s',
        `Environment=PORT=${i}`,
        'PrivateTmp=yes',
        'ProtectSystem=strict',
        '',
        '[Install]',
        'WantedBy=multi-user.target',
        '',
      ].join('\n'),
    );
    return `app-${i}.service`;
  });
}
