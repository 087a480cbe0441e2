import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import mongoose from 'mongoose';
import { describe, expect, it } from 'vitest';
import { OTHER_METHODS } from './other-methods.js';
import { TABLE } from './table.js';

const HOSTS = {
  Model: mongoose.Model,
  Document: mongoose.Model.prototype,
  Query: mongoose.Query.prototype,
  Connection: mongoose.Connection.prototype,
  Aggregate: mongoose.Aggregate.prototype,
};

function publicMethods(host): string[] {
  if (host === Object.prototype || host === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(host))
    .filter(([name, { value }]) => typeof value === 'function' && !/^\$?_/.test(name))
    .map(([name]) => name)
    .filter((name) => !(name in EventEmitter.prototype));
  return [...own, ...publicMethods(Object.getPrototypeOf(host))];
}

describe("Mongoose's surface", () => {
  it.each(Object.keys(HOSTS))('%s has no method that the table and the list both lack', (host) => {
    const inTable = TABLE.flatMap(({ run }) => [...String(run).matchAll(/\.([$\w]+)\(/g)]);
    const known = [...inTable.map(([, name]) => name), ...OTHER_METHODS[host].split(/\s+/)];
    const methods = publicMethods(HOSTS[host]);
    expect(methods.length).toBeGreaterThan(20);
    expect(methods.filter((name) => !known.includes(name))).toEqual([]);
  });
});

describe('docs/mongoose-writes.md', () => {
  it('has the same table as the tests', () => {
    const page = readFileSync(join(import.meta.dirname, '../../docs/mongoose-writes.md'), 'utf8');
    const documented = [...page.matchAll(/^\| (.+?) +\| (hashed|kept|cleared|`[A-Z_]+`) +\|$/gm)];
    expect(documented.map(([, write, outcome]) => [write, outcome.replaceAll('`', '')])).toEqual(
      TABLE.map(({ write, outcome }) => [write, outcome]),
    );
  });
});
