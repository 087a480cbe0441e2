// An application for bundles.test.ts. It uses all that passfield loads late, and prints the results.
import knex from 'knex';
import mongoose from 'mongoose';
import { hashers, PasswordAuthStrategy, passwordField, violationsOf } from 'passfield';
import { knexAdapter, passwordColumn } from 'passfield/knex';
import { legacy } from 'passfield/legacy';
import { mongooseAdapter, Types } from 'passfield/mongoose';

const ada = { email: 'ada@example.com', password: 'plum tractor violin' };
const fields = {
  email: { type: Types.Text },
  password: { type: Types.Password, workFactor: 4, rejectCommon: true, legacy: [legacy.md5()] },
};

async function journey(list, readStored) {
  const refusal = await list.create({ ...ada, password: 'password' }).catch((error) => error);
  await list.create(ada);
  const auth = new PasswordAuthStrategy({ list });
  return {
    common: violationsOf(refusal)[0].code,
    stored: (await readStored()).password.slice(0, 7),
    signsIn: (await auth.validate(ada)).success,
    guessSignsIn: (await auth.validate({ ...ada, password: 'a wrong guess' })).success,
  };
}

async function onKnex() {
  const db = knex({ client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true });
  await db.schema.createTable('User', (t) => {
    t.increments();
    t.string('email');
    passwordColumn(t, 'password');
  });
  const list = knexAdapter(db).createList('User', { fields });
  return journey(list, () => db('User').first()).finally(() => db.destroy());
}

async function onMongoose() {
  await mongoose.connect(process.env.MONGODB_URL);
  const users = mongoose.connection.db.collection('users');
  await users.deleteMany({});
  const list = mongooseAdapter(mongoose).createList('User', { fields });
  return journey(list, () => users.findOne()).finally(() => mongoose.disconnect());
}

async function onWorkerThread(hasher) {
  const field = passwordField({ hasher });
  return field.compare(ada.password, await field.hash(ada.password));
}

/** With the pool's only thread held, a hash can come only from a worker thread. */
function holdPool() {
  const hash = (_, context) => context.schedule(() => new Promise(() => {}));
  const hasher = { length: 60, recognizes: () => false, verify: async () => false, hash };
  passwordField({ hasher }).hash(ada.password);
}

const orCode = (attempt) => attempt().catch((error) => error.code);

async function main() {
  const results = { knex: await onKnex(), mongoose: await onMongoose() };
  results.strength = await orCode(async () => {
    return (await passwordField({ minStrength: 3 }).check('qwertyuiop1'))[0].code;
  });
  holdPool();
  // The real pool would keep the process alive meanwhile.
  const alive = setInterval(() => {}, 1000);
  results.bcrypt = await onWorkerThread(hashers.bcrypt({ workFactor: 4 }));
  results.argon2 = await orCode(async () => onWorkerThread(hashers.argon2id({ memoryCost: 64 })));
  clearInterval(alive);
  console.log(JSON.stringify(results));
}

main();
