import express from 'express';
import mongoose from 'mongoose';
import { PasswordAuthStrategy } from 'passfield';
import { authRouter } from 'passfield/express';
import { listOf, Types } from 'passfield/mongoose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EMAIL, NEW_PASSWORD, PASSWORD } from '../express/accounts.js';
import { serve } from '../express/http.js';
import { onEachDatabase } from '../support/backends.js';
import { ADMIN, call, OK, serveSchema } from './api.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };

function existingModel(backend) {
  test('shows a person none of its other fields, and takes an ObjectId as their id', async () => {
    const connection = await mongoose.createConnection(backend.url).asPromise();
    onTestFinished(() => connection.close());
    const schema = new mongoose.Schema({
      email: String,
      totpSecret: String,
      logins: Number,
      password: { type: Types.Password, workFactor: 4 },
    });
    const Member = connection.model('Member', schema);
    const { _id, id } = await Member.create({ ...CREDENTIALS, totpSecret: 'kept', logins: 3 });
    const auth = new PasswordAuthStrategy({ list: listOf(Member) });
    const currentUserId = () => _id;

    const { post } = await serve(express().use(authRouter(auth, { currentUserId })));
    const change = { currentPassword: PASSWORD, newPassword: NEW_PASSWORD };
    expect((await post('/change-password', change)).body).toEqual({
      user: { id, email: EMAIL, password_is_set: true },
    });

    const { ask, mutate } = await serveSchema(auth, { currentUserId });
    const back = { currentPassword: NEW_PASSWORD, newPassword: PASSWORD };
    expect(await mutate('changeMyPassword', back)).toEqual(OK);
    const fieldsOf = async (type) =>
      (await ask(`__type(name: "${type}") { fields { name } }`)).fields.map(({ name }) => name);
    expect(await fieldsOf('MemberPerson')).toEqual(['id', 'email', 'password_is_set']);
    expect(await fieldsOf('Member')).toEqual(['id', 'email', 'totpSecret', 'password_is_set']);
  });

  test("an update by one team's administrator leaves a member in their other teams", async () => {
    const connection = await mongoose.createConnection(backend.url).asPromise();
    onTestFinished(() => connection.close());
    const password = { type: Types.Password, workFactor: 4 };
    const schema = new mongoose.Schema({ email: String, teams: [String], password });
    const Player = connection.model('Player', schema);
    const { id } = await Player.create({ ...CREDENTIALS, teams: ['red', 'blue'] });
    const auth = new PasswordAuthStrategy({ list: listOf(Player) });
    const { run } = await serveSchema(auth, { where: () => ({ teams: 'red' }) });
    const data = { email: 'new@example.com' };
    await run(`mutation { ${call('updatePlayer', { id, data })} { id } }`, ADMIN);
    expect(await Player.collection.findOne()).toMatchObject({ ...data, teams: ['red', 'blue'] });
  });

  test('a new account that a hook hides gets no login', async () => {
    const connection = await mongoose.createConnection(backend.url).asPromise();
    onTestFinished(() => connection.close());
    const password = { type: Types.Password, workFactor: 4 };
    const schema = new mongoose.Schema({ email: String, approved: Boolean, password });
    schema.pre('findOne', function () {
      this.where({ approved: true });
    });
    const auth = new PasswordAuthStrategy({ list: listOf(connection.model('Guest', schema)) });
    const onSignIn = vi.fn();
    const { post } = await serve(express().use(authRouter(auth, { onSignIn })));
    expect([(await post('/signup', CREDENTIALS)).status, onSignIn.mock.calls]).toEqual([201, []]);
  });
}

onEachDatabase('an existing Mongoose model', existingModel, ['mongodb']);
