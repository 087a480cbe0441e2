import { idText, type IdInput } from '../list/ids.js';
import { withDomainIn } from './email.js';
import { isIdentity } from './identities.js';
import type { Scope } from './scope.js';

/** Whom an attempt is aimed at. */
export interface Subject {
  readonly name: string;
  readonly scope: string;
}

/** One key for all the spellings that a database's collation may take for the same identity. */
export function foldIdentity(identity: string): string {
  return withDomainIn('unicode', identity.trim())
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[\p{M}\p{Cf}\p{Cc}]/gu, '')
    .trim();
}

/** Values that can be nobody's identity share one subject. */
export function identitySubject(identity: unknown, { key }: Scope): Subject {
  return { name: isIdentity(identity) ? foldIdentity(identity) : '', scope: key };
}

export function idSubject(id: IdInput): Subject {
  return { name: idText(id), scope: '' };
}

/** With the stored identity, since databases that share a store each have an id 1. */
export function accountSubject(id: IdInput, identity: unknown): Subject {
  return { name: JSON.stringify([idText(id), identity]), scope: '' };
}

/** Stands in for the account that an identity does not have. */
export function strangerSubject(identity: unknown, { key }: Scope): Subject {
  return { name: isIdentity(identity) ? identity : '', scope: `stranger${key}` };
}

/** Some proxies name the client with its port, which is new for every connection. */
function withoutPort(ip: string): string {
  const { isIP } = process.getBuiltinModule('node:net');
  const bare = ip.trim().replace(/%[^\]]*/, '');
  const host = /^\[(.*)\](?::\d+)?$/.exec(bare)?.[1] ?? bare.replace(/:\d+$/, '');
  return [bare, host].find(isIP) ?? ip;
}

/** An IPv4 address, or the /64 of an IPv6 one: a single subscriber holds all of that. */
export function foldAddress(ip: string): string {
  const bare = withoutPort(ip);
  if (!process.getBuiltinModule('node:net').isIPv6(bare)) return bare;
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
