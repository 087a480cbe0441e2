import { createRequire } from 'node:module';
import bcrypt from 'bcrypt';
import type { Schema } from 'mongoose';

const require = createRequire(import.meta.url);

/** The hook that tutorials teach. */
export function handWrittenHook(cost: number): (schema: Schema) => void {
  return (schema) =>
    schema.pre('save', async function () {
      if (!this.isModified('password')) return;
      this.set('password', await bcrypt.hash(this.get('password') as string, cost));
    });
}

/** For Mongoose 8 only: its hooks take `next`, which 9 no longer passes. */
export function mongooseBcrypt(cost: number): (schema: Schema) => void {
  const plugin = require('mongoose-bcrypt') as (schema: Schema, options: object) => void;
  return (schema) => plugin(schema, { rounds: cost });
}
