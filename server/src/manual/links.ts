const SYSTEMD_MANUAL = 'https://www.freedesktop.org/software/systemd/man/latest';
const LINUX_MANUAL = 'https://man7.org/linux/man-pages';

const SYSTEMD_FAMILIES = /^(systemd|sd[-_]|org\.freedesktop\.|nss-(systemd|resolve|my)|pam_systemd|libsystemd|libudev|udev)/;
const SYSTEMD_TOOLS =
  /^(boot|bus|coredump|home|hostname|import|journal|locale|login|machine|network|oom|portable|resolve|system|timedate|update|userdb|varlink)ctl$/;
const SYSTEMD_CONFIGURATION =
  /^((coredump|homed|journald|logind|networkd|oomd|pstore|resolved|timesyncd)\.conf|(binfmt|environment|modules-load|repart|sysctl|sysupdate|sysusers|tmpfiles)\.d)$/;
const OTHER_SYSTEMD_PAGES = new Set([
  'bootup',
  'capsule@.service',
  'crypttab',
  'daemon',
  'file-hierarchy',
  'integritytab',
  'kernel-command-line',
  'kernel-install',
  'machine-id',
  'machine-info',
  'os-release',
  'run0',
  'smbios-type-11',
  'ukify',
  'user@.service',
  'veritytab',
]);
/** Names that systemd shares with other projects' pages in other sections. */
const SYSTEMD_SECTION_5 = new Set(['hostname', 'localtime', 'locale.conf', 'vconsole.conf']);

/** One of systemd's own pages online. An anchor looks like `Restart=`. */
export function onlineUrl(page: string, anchor?: string): string {
  return `${SYSTEMD_MANUAL}/${page}.html${anchor ? `#${encodeURI(anchor)}` : ''}`;
}

/** Where a reference such as fork(2) or systemd.exec(5) leads. */
export function referenceUrl(page: string, section: string): string {
  return isSystemdPage(page, section) ? onlineUrl(page) : `${LINUX_MANUAL}/man${section.charAt(0)}/${page}.${section}.html`;
}

function isSystemdPage(page: string, section: string): boolean {
  if (page === 'daemon') return section === '7';
  return (
    [SYSTEMD_FAMILIES, SYSTEMD_TOOLS, SYSTEMD_CONFIGURATION].some((names) => names.test(page)) ||
    OTHER_SYSTEMD_PAGES.has(page) ||
    (section === '5' && SYSTEMD_SECTION_5.has(page))
  );
}
