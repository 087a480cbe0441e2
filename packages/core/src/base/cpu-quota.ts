const CGROUPS = '/sys/fs/cgroup';

/** A file's text; empty if it cannot be read. */
type Read = (file: string) => string;

function readOrEmpty(file: string): string {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/**
 * The cores' worth of time that Linux grants this process, as `docker --cpus` or a Kubernetes limit
 * sets it; Infinity if there is no limit. Node 20 counts the host's cores regardless.
 */
export function cpuQuota(read: Read = readOrEmpty): number {
  const groups = read('/proc/self/cgroup');
  const version2 = foldersOf(CGROUPS, /^0::(.*)$/m.exec(groups)?.[1]).map((folder) =>
    read(`${folder}/cpu.max`).split(' '),
  );
  const [, controllers = 'cpu', group] = /^\d+:((?:\w+,)*cpu(?:,\w+)*):(.*)$/m.exec(groups) ?? [];
  const version1 = [...new Set(['cpu', controllers])]
    .flatMap((mount) => foldersOf(`${CGROUPS}/${mount}`, group))
    .map((folder) => [read(`${folder}/cpu.cfs_quota_us`), read(`${folder}/cpu.cfs_period_us`)]);
  // "No limit" is spelled "max" and -1.
  const quotas = [...version2, ...version1].map(([time, period]) => Number(time) / Number(period));
  return Math.min(...quotas.filter((quota) => quota > 0));
}

// A limit on any group above counts too. In a container, the mount is often the group itself.
function foldersOf(mount: string, group = ''): string[] {
  const names = group.split('/').filter(Boolean);
  return [mount, ...names.map((_, index) => [mount, ...names.slice(0, index + 1)].join('/'))];
}
