import { isIPv6 } from 'node:net';

/** One key for all the spellings that a database's collation may take for the same identity. */
export function foldIdentity(identity: string): string {
  return identity
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[\p{M}\p{Cf}\p{Cc}]/gu, '')
    .trim();
}

/** An IPv4 address, or the /64 of an IPv6 one: a single subscriber holds all of that. */
export function foldAddress(ip: string): string {
  const bare = ip.replace(/%.*/s, '');
  if (!isIPv6(bare)) return ip;
  // URL writes any IPv6 address in one way: lower-case hex groups with at most one "::".
  const [head = [], tail = []] = new URL(`http://[${bare}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  if (groups.slice(0, 6).join(':') !== '0:0:0:0:0:ffff') return groups.slice(0, 4).join(':');
  const words = groups.slice(6).map((group) => Number.parseInt(group, 16));
  return words.flatMap((word) => [word >> 8, word & 255]).join('.');
}
