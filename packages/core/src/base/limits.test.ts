import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cpuQuota } from './cpu-quota.js';
import { limitsOf } from './limits.js';

describe('cpuQuota', () => {
  const quotaOf = (groups, files) =>
    cpuQuota((file) =>
      file === '/proc/self/cgroup' ? groups : (files[file.replace('/sys/fs/cgroup/', '')] ?? ''),
    );
  const version1 = (folder, quota) => ({
    [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
    [`${folder}/cpu.cfs_period_us`]: '100000\n',
  });

  it.each([
    ['no cgroups', '', {}, Infinity],
    ['v2 with no limit', '0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
    ['v2 in a container', '0::/\n', { 'cpu.max': '150000 100000\n' }, 1.5],
    [
      'v2 with a tighter limit above',
      '0::/pods/pod/app\n',
      { 'pods/pod/cpu.max': '100000 50000\n', 'pods/pod/app/cpu.max': '400000 100000\n' },
      2,
    ],
    ['v1 with no limit', '1:cpu:/\n0::/\n', version1('cpu', -1), Infinity],
    ['v1 in a container', '4:cpu,cpuacct:/docker/abc\n', version1('cpu,cpuacct', 50000), 0.5],
    [
      'v1 on the host',
      '5:cpuset:/other\n4:cpuacct,cpu:/app\n',
      { ...version1('cpu/app', 300000), ...version1('cpu/other', 100000) },
      3,
    ],
    ['a damaged file', '0::/\n', { 'cpu.max': '100000' }, Infinity],
  ])('reads %s', (_, groups, files, expected) => {
    expect(quotaOf(groups, files)).toBe(expected);
  });
});

describe('limitsOf', () => {
  const on = (cores, env = {}, quota = Infinity) => limitsOf({ cores, quota, env });

  it.each([
    ['every core with no setting', on(16), { cores: 16, threads: 17, spare: 3 }],
    ['the pool alone where that is enough', on(2), { cores: 2, threads: 3, spare: 3 }],
    ['a pool of one', on(2, { UV_THREADPOOL_SIZE: '1' }), { cores: 2, threads: 3, spare: 0 }],
    ['a pool size that libuv reads as one', on(2, { UV_THREADPOOL_SIZE: '' }), { spare: 0 }],
    ["a container's limit, rounded up", on(64, {}, 1.5), { cores: 2, threads: 2 }],
    ['part of a core', on(64, {}, 0.1), { cores: 1, threads: 1 }],
    ['the cap', on(64, { PASSFIELD_MAX_THREADS: '6' }, 8), { cores: 6, threads: 6 }],
    ['a cap above the cores', on(4, { PASSFIELD_MAX_THREADS: '99' }), { cores: 4, threads: 5 }],
  ])('goes by %s', (_, limits, expected) => {
    expect(limits).toMatchObject(expected);
  });

  it('warns of a cap that makes no sense, and ignores it', () => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warning.mockRestore());
    expect(on(8, { PASSFIELD_MAX_THREADS: 'none' })).toEqual(on(8));
    expect(warning).toHaveBeenCalledWith(expect.stringContaining('PASSFIELD_MAX_THREADS'), {
      code: 'PASSFIELD_BAD_SETTING',
    });
  });
});
