// Every way to write through Mongoose, and what becomes of the password. writes.test.ts runs each
// row, and surface.test.ts holds docs/mongoose-writes.md and Mongoose's own methods against them.
//
// A row gets `User`, the stored document as `user`, its filter `q`, `o` for options, the password
// `text`, and `p(path)`, which is that password and its confirmation under a path's name.
const NEW_ROW = { email: 'new@example.com' };
/** What a replacement must say of the other places that hold a password. */
const REST = { auth: { pin: null }, login: null, accounts: [], keys: {} };
const PIPELINE = { updatePipeline: true };

const set = (user, values) => user.set(values).save();
const after = (change, user) => (change(), user.save());

/** `at` is where the hash must be; `on: 'new'` is in the inserted document. */
const hashed = (write, at, run, more = {}) => ({ write, outcome: 'hashed', at, run, ...more });
const inserted = (write, run, at = 'password') => hashed(write, at, run, { on: 'new' });
const replaced = (write, run) => hashed(write, 'password', run, { replaces: true });
const kept = (write, run) => ({ write, outcome: 'kept', run });
const cleared = (write, at, run) => ({ write, outcome: 'cleared', at, run });
const refused = (outcome) => (write, run) => ({ write, outcome, run });
const unhashable = refused('UNHASHABLE_WRITE');
const erasing = refused('WOULD_ERASE_HASH');
const filtering = refused('PASSWORD_FILTER');

// prettier-ignore
export const TABLE = [
  hashed('`save`', 'password', ({ user, p }) => set(user, p())),
  hashed('`save` with `validateBeforeSave: false`', 'password', ({ user, p }) => user.set(p()).save({ validateBeforeSave: false })),
  hashed('`save` with `middleware: false`', 'password', ({ user, p }) => user.set(p()).save({ middleware: false })),
  hashed('`$save`', 'password', ({ user, p }) => user.set(p()).$save()),
  hashed('`save` of an alias', 'password', ({ user, p, text }) => set(user, { password_compare: p().password_compare, pw: text })),
  hashed('`save` of a nested path', 'auth.pin', ({ user, p }) => set(user, p('auth.pin'))),
  hashed('`save` of a subdocument', 'login.secret', ({ user, p }) => set(user, p('login.secret'))),
  hashed('`save` of an array element', 'accounts.1.secret', ({ user, p }) => after(() => user.accounts[1].set(p('secret')), user)),
  hashed('`save` of an array element by its path', 'accounts.1.secret', ({ user, p }) => set(user, p('accounts.1.secret'))),
  hashed('`save` after `push`', 'accounts.2.secret', ({ user, p }) => after(() => user.accounts.push(p('secret')), user)),
  hashed('`save` of a map entry', 'keys.work.secret', ({ user, p }) => after(() => user.keys.set('work', p('secret')), user)),
  hashed('`save` of a map entry by its path', 'keys.home.secret', ({ user, p }) => set(user, p('keys.home.secret'))),
  hashed('`save` of a new map entry by its path', 'keys.work.secret', ({ user, p }) => set(user, p('keys.work.secret'))),
  replaced('`overwrite`', ({ user, p }) => user.overwrite({ ...REST, ...p() }).save()),
  inserted('`save` of a new document', ({ User, p }) => new User({ ...NEW_ROW, ...p() }).save()),
  inserted('`create`', ({ User, p }) => User.create({ ...NEW_ROW, ...p() })),
  inserted('`create` with an array', ({ User, p }) => User.create([{ ...NEW_ROW, ...p() }])),
  inserted('`create` with subdocuments', ({ User, p }) => User.create({ ...NEW_ROW, accounts: [p('secret')] }), 'accounts.0.secret'),
  inserted('`insertOne`', ({ User, p }) => User.insertOne({ ...NEW_ROW, ...p() })),
  inserted('`insertMany`', ({ User, p }) => User.insertMany([{ ...NEW_ROW, ...p() }])),
  inserted('`insertMany` of documents', ({ User, p }) => User.insertMany([new User({ ...NEW_ROW, ...p() })])),
  inserted('`insertMany` with `lean`', ({ User, p }) => User.insertMany([{ ...NEW_ROW, ...p() }], { lean: true })),
  inserted('`insertMany` with `lean`, of a map', ({ User, p }) => User.insertMany([{ ...NEW_ROW, keys: new Map([['k', p('secret')]]) }], { lean: true }), 'keys.k.secret'),
  inserted('`insertMany` with `ordered: false`', ({ User, p }) => User.insertMany([{ ...NEW_ROW, ...p() }], { ordered: false, throwOnValidationError: true })),
  inserted('`insertMany` with `middleware: false`', ({ User, p }) => User.insertMany([{ ...NEW_ROW, ...p() }], { middleware: false })),
  hashed('`bulkSave`', 'password', ({ User, user, p }) => User.bulkSave([user.set(p())])),
  hashed('`bulkSave` with `skipValidation`', 'password', ({ User, user, p }) => User.bulkSave([user.set(p())], { skipValidation: true, validateBeforeSave: false })),
  inserted('`bulkSave` of a new document', ({ User, p }) => User.bulkSave([new User({ ...NEW_ROW, ...p() })])),
  hashed('`buildBulkWriteOperations`, then `bulkWrite`', 'password', ({ User, user, p }) => User.bulkWrite(User.buildBulkWriteOperations([user.set(p())]))),

  hashed('`updateOne` with top-level keys', 'password', ({ User, q, p, o }) => User.updateOne(q, p(), o)),
  hashed('`updateOne` with `middleware: false`', 'password', ({ User, q, p, o }) => User.updateOne(q, p(), { ...o, middleware: false })),
  hashed('`updateOne` with `strict: false`', 'password', ({ User, q, p, o }) => User.updateOne(q, p(), { ...o, strict: false })),
  hashed('`updateOne` with `Query#set`', 'password', ({ User, q, p, o }) => User.updateOne(q, {}, o).set(p())),
  hashed('`updateMany`', 'password', ({ User, q, p, o }) => User.updateMany(q, p(), o)),
  hashed('`findOneAndUpdate`', 'password', ({ User, q, p, o }) => User.findOneAndUpdate(q, p(), { ...o, returnDocument: 'after' })),
  hashed('`findByIdAndUpdate`', 'password', ({ User, user, p, o }) => User.findByIdAndUpdate(user.id, p(), { ...o, lean: true })),
  hashed('`updateOne` on a document', 'password', ({ user, p, o }) => user.updateOne(p(), o)),
  replaced('`replaceOne`', ({ User, q, p, o }) => User.replaceOne(q, { ...REST, ...p() }, o)),
  replaced('`replaceOne` on a document', ({ user, p, o }) => user.replaceOne({ ...REST, ...p() }, o)),
  replaced('`findOneAndReplace`', ({ User, q, p, o }) => User.findOneAndReplace(q, { ...REST, ...p() }, o)),
  hashed('`$set`', 'password', ({ User, q, p, o }) => User.updateOne(q, { $set: p() }, o)),
  hashed('`$set` given as a `Map`', 'password', ({ User, q, p, o }) => User.updateOne(q, { $set: new Map(Object.entries(p())) }, o)),
  hashed('`$set` of an alias', 'password', ({ User, q, p, o, text }) => User.updateOne(q, { $set: { pw: text, password_confirm: p().password_compare } }, o)),
  hashed('`$set` of an alias, with `translateAliases`', 'password', ({ User, q, p, o, text }) => User.updateOne(q, { pw: text, password_confirm: p().password_compare }, { ...o, translateAliases: true })),
  hashed('`$set` of a dotted path', 'auth.pin', ({ User, q, p, o }) => User.updateOne(q, { $set: p('auth.pin') }, o)),
  hashed('`$set` of a nested object', 'auth.pin', ({ User, q, p, o }) => User.updateOne(q, { $set: { auth: p('pin') } }, o)),
  hashed('`$set` of a subdocument', 'login.secret', ({ User, q, p, o }) => User.updateOne(q, { $set: { login: p('secret') } }, o)),
  hashed('`$set` of a path in a subdocument', 'login.secret', ({ User, q, p, o }) => User.updateOne(q, p('login.secret'), o)),
  hashed('`$set` of an array', 'accounts.2.secret', ({ User, user, q, p, o }) => User.updateOne(q, { accounts: [...user.accounts, p('secret')] }, o)),
  hashed('`$set` at an index', 'accounts.1.secret', ({ User, q, p, o }) => User.updateOne(q, p('accounts.1.secret'), o)),
  hashed('`$set` at `$`', 'accounts.1.secret', ({ User, p, o }) => User.updateOne({ 'accounts.name': 'b' }, p('accounts.$.secret'), o)),
  hashed('`$set` of the element at `$`', 'accounts.1.secret', ({ User, p, o }) => User.updateOne({ 'accounts.name': 'b' }, { 'accounts.$': p('secret') }, o)),
  hashed('`$set` at `$[]`', 'accounts.0.secret', ({ User, q, p, o }) => User.updateOne(q, p('accounts.$[].secret'), o), { also: 'accounts.1.secret' }),
  hashed('`$set` at `$[id]`', 'accounts.1.secret', ({ User, q, p, o }) => User.updateOne(q, p('accounts.$[it].secret'), { ...o, arrayFilters: [{ 'it.name': 'b' }] })),
  hashed('`$set` of a map', 'keys.home.secret', ({ User, q, p, o }) => User.updateOne(q, { keys: { home: p('secret') } }, o)),
  hashed('`$set` of a map entry', 'keys.work.secret', ({ User, q, p, o }) => User.updateOne(q, { 'keys.work': p('secret') }, o)),
  hashed('`$set` of a path in a map entry', 'keys.home.secret', ({ User, q, p, o }) => User.updateOne(q, p('keys.home.secret'), o)),
  inserted('`$set` in an upsert', ({ User, p, o }) => User.updateOne(NEW_ROW, { $set: p() }, { ...o, upsert: true })),
  inserted('`$setOnInsert`', ({ User, p, o }) => User.findOneAndUpdate(NEW_ROW, { $setOnInsert: p() }, { ...o, upsert: true })),
  hashed('`$push`', 'accounts.2.secret', ({ User, q, p, o }) => User.updateOne(q, { $push: { accounts: p('secret') } }, o)),
  hashed('`$push` of a subdocument', 'accounts.2.secret', ({ User, user, q, p, o }) => User.updateOne(q, { $push: { accounts: user.accounts.create(p('secret')) } }, o)),
  hashed('`$push` with `$each`', 'accounts.3.secret', ({ User, q, p, o }) => User.updateOne(q, { $push: { accounts: { $each: [{}, p('secret')] } } }, o)),
  hashed('`$addToSet`', 'accounts.2.secret', ({ User, q, p, o }) => User.updateOne(q, { $addToSet: { accounts: p('secret') } }, o)),

  inserted('`bulkWrite`: `insertOne`', ({ User, p }) => User.bulkWrite([{ insertOne: { document: { ...NEW_ROW, ...p() } } }])),
  inserted('`bulkWrite`: `insertOne` with `skipValidation`', ({ User, p }) => User.bulkWrite([{ insertOne: { document: { ...NEW_ROW, ...p() } } }], { skipValidation: true })),
  hashed('`bulkWrite`: `updateOne`', 'password', ({ User, q, p }) => User.bulkWrite([{ updateOne: { filter: q, update: p() } }])),
  hashed('`bulkWrite`: `updateMany`', 'login.secret', ({ User, q, p }) => User.bulkWrite([{ updateMany: { filter: q, update: { $set: { login: p('secret') } } } }])),
  replaced('`bulkWrite`: `replaceOne`', ({ User, q, p }) => User.bulkWrite([{ replaceOne: { filter: q, replacement: { ...REST, ...p() } } }])),
  hashed('`bulkWrite` with `ordered: false`', 'password', ({ User, q, p }) => User.bulkWrite([{ updateOne: { filter: q, update: p() } }], { ordered: false, throwOnValidationError: true })),
  hashed('`bulkWrite` with `middleware: false`', 'password', ({ User, q, p }) => User.bulkWrite([{ updateOne: { filter: q, update: p() } }], { middleware: false })),

  kept('`save` of another path', ({ user }) => set(user, { name: 'x', 'login.name': 'x' })),
  kept('`save` after `markModified`', ({ user }) => after(() => ['password', 'accounts', 'keys'].forEach((path) => user.markModified(path)), user)),
  kept('`save` of `undefined`', ({ user }) => set(user, { password: undefined, auth: undefined })),
  kept('`save` of `undefined`, where it was not selected', async ({ User }) => set(await User.findOne().select('name'), { password: undefined })),
  kept('`save` of a nested object or a subdocument without its password', ({ user }) => set(user, { auth: {}, login: { name: 'x' } }).then(() => after(() => (user.login = { name: 'y' }), user))),
  kept('`save` of a reordered array', ({ user }) => after(() => user.accounts.sort((a, b) => b.name.localeCompare(a.name)), user)),
  kept('`save` of a reordered array, loaded without its hashes', async ({ User }) => { const user = await User.findOne().select('-accounts.secret'); return set(user, { accounts: [user.accounts[1], user.accounts[0]] }); }),
  kept('`save` of an array assigned from its `toObject()`', ({ user }) => after(() => (user.accounts = user.toObject().accounts.reverse()), user)),
  kept('`save` of a document set from its own JSON', ({ user }) => set(user, JSON.parse(JSON.stringify(user.toJSON({ virtuals: true }))))),
  kept('`overwrite` with its own `toObject()`', ({ user }) => user.overwrite(user.toObject()).save()),
  kept('`bulkSave` of an array assigned from its `toObject()`', ({ User, user }) => User.bulkSave([user.set({ accounts: user.toObject().accounts.reverse() })])),
  kept('`updateOne` of another path, or of `undefined`', ({ User, q }) => User.updateOne(q, { name: 'x', 'login.name': 'x', password: undefined })),
  kept('`$set` of a nested object or a subdocument without its password', ({ User, q }) => User.updateOne(q, { auth: { label: 'x' }, login: { name: 'x' } })),
  kept('`replaceOne` with a loaded document', ({ User, user, q }) => User.replaceOne(q, user)),
  kept('A pipeline that sets other paths', ({ User, q }) => User.updateOne(q, [{ $set: { name: '$email', auth: { label: 'x' } } }], PIPELINE)),
  kept('`aggregate` with `$out` or `$merge`', async ({ User }) => { await User.aggregate([{ $out: User.collection.name }]); await User.aggregate([{ $set: { name: 'x' } }, { $merge: User.collection.name }]); }),

  cleared("`save` of `null` or `''`", 'password', ({ user }) => set(user, { password: '' })),
  cleared("`$set` of `null` or `''`", 'auth.pin', ({ User, q }) => User.updateOne(q, { 'auth.pin': '' })),
  cleared('`$unset`', 'password', ({ User, q }) => User.updateOne(q, { $unset: { password: 1 } })),
  cleared('`$pull` of the subdocument', 'accounts.1.secret', ({ User, q }) => User.updateOne(q, { $pull: { accounts: { name: 'b' } } })),
  cleared('`save` after removing the subdocument', 'login.secret', ({ user }) => after(() => user.login.deleteOne(), user)),

  erasing('`replaceOne` without the password', ({ User, q }) => User.replaceOne(q, REST)),
  erasing('`findOneAndReplace` with a `toObject()`', ({ User, user, q }) => User.findOneAndReplace(q, user.toObject())),
  erasing('`bulkWrite`: `replaceOne` without the password', ({ User, q }) => User.bulkWrite([{ replaceOne: { filter: q, replacement: REST } }])),
  erasing('`overwrite` without a subdocument that holds one', ({ user, p }) => user.overwrite(p()).save()),
  erasing('`$set` of a string in the place of a nested object', ({ User, q }) => User.updateOne(q, { auth: '' })),
  erasing('`$set` of an array from its `toObject()`', ({ User, user, q }) => User.updateOne(q, { accounts: user.toObject().accounts })),
  erasing('`save` of an array rebuilt without its `_id`s', ({ user }) => set(user, { accounts: [{ name: 'b' }, { name: 'a' }] })),
  erasing('A pipeline whose `$project` leaves it out', ({ User, q }) => User.updateOne(q, [{ $project: { email: 1 } }], PIPELINE)),

  unhashable('A pipeline that sets it', ({ User, q, text }) => User.updateOne(q, [{ $set: { password: text } }], PIPELINE)),
  unhashable('A pipeline that sets an object above it', ({ User, q, text }) => User.updateMany(q, [{ $addFields: { auth: { pin: text } } }], PIPELINE)),
  unhashable('A pipeline that unsets it', ({ User, q }) => User.findOneAndUpdate(q, [{ $unset: 'password' }], PIPELINE)),
  unhashable('A pipeline with `$replaceRoot` or `$replaceWith`', ({ User, q, text }) => User.bulkWrite([{ updateOne: { filter: q, update: [{ $replaceWith: { password: text } }] } }])),
  unhashable('`aggregate` that sets it, with `$merge` into its own collection', ({ User, text }) => User.aggregate([{ $set: { password: text } }, { $merge: { into: User.collection.name } }])),
  unhashable('`$rename` to it', ({ User, q }) => User.updateOne(q, { $rename: { email: 'password' } })),
  unhashable('`$rename` from it', ({ User, q }) => User.updateOne(q, { $rename: { password: 'name' } })),
  unhashable('`$min`', ({ User, q, text }) => User.updateOne(q, { $min: { password: text } })),
  unhashable('`$max`', ({ User, q, text }) => User.updateOne(q, { $max: { auth: { pin: text } } })),
  unhashable('`$inc`, `$mul`, `$bit`, `$currentDate` or `$push` on it', ({ User, q, text }) => User.updateOne(q, { $push: { password: text } })),
  unhashable('`$set` of a path below it', ({ User, q, text }) => User.updateOne(q, { 'password.x': text }, { strict: false })),
  unhashable('`bulkWrite` on a connection, with a password', ({ User, q, p }) => User.db.bulkWrite([{ model: 'User', name: 'updateOne', filter: q, update: p() }])),

  filtering('An upsert whose filter holds a password', ({ User, text }) => User.updateOne({ password: text }, { name: 'x' }, { upsert: true })),
  filtering('An upsert whose filter holds a subdocument with one', ({ User, text }) => User.updateOne({ $and: [{ login: { secret: text } }] }, { name: 'x' }, { upsert: true })),
  filtering('`deleteOne` filtered by its value', ({ User, text }) => User.deleteOne({ password: { $ne: text } })),
  filtering('`deleteMany` filtered by its value', ({ User }) => User.deleteMany({ password: /^\$2/ })),
  filtering('`findOneAndDelete` filtered by its value', ({ User }) => User.findOneAndDelete({ 'auth.pin': { $gt: '' } })),
  filtering('`findByIdAndDelete` filtered by its value', ({ User, user, text }) => User.findByIdAndDelete(user.id).where({ password: text })),
  filtering('`bulkWrite`: `deleteOne` or `deleteMany` filtered by its value', ({ User, text }) => User.bulkWrite([{ deleteMany: { filter: { password: { $ne: text } } } }])),
  filtering('`$pull` by its value', ({ User, q, text }) => User.updateOne(q, { $pull: { accounts: { secret: text } } })),
  filtering('`arrayFilters` on its value', ({ User, q, text }) => User.updateOne(q, { 'accounts.$[it].name': 'x' }, { arrayFilters: [{ 'it.secret': text }] })),
];
