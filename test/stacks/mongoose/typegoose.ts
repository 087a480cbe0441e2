// Typegoose behind Fastify, whose default error handler reads `statusCode`.
import 'reflect-metadata';
import { getModelForClass, mongoose, prop } from '@typegoose/typegoose';
import Fastify from 'fastify';
import type { PasswordHelpers } from 'passfield';
import { Password } from 'passfield/mongoose';

class User {
  @prop({ unique: true })
  email!: string;

  @prop()
  name?: string;

  @prop({ type: () => Password, required: true, workFactor: 4, confirmPath: 'passwordConfirm' })
  password!: string;

  declare readonly _: { password: PasswordHelpers };
}

const Users = getModelForClass(User);
const app = Fastify();
type Form = { Body: Record<string, string> };

app.post<Form>('/sign-up', ({ body }) => Users.create(body));
app.post<Form>('/sign-in', async ({ body: { email, password } }, reply) => {
  const user = await Users.findOne({ email });
  return (await user?._.password.compare(password)) ? user : reply.code(401).send({});
});
for (const path of ['/change', '/profile']) {
  app.post<Form>(path, async ({ body }) => {
    const user = await Users.findOne({ email: body.email }).orFail();
    return user.set(body).save();
  });
}
app.get('/users', () =>
  Users.aggregate([{ $group: { _id: null, users: { $push: '$$ROOT' } } }]).exec(),
);

void mongoose
  .connect(process.env.MONGODB_URL!)
  .then(() => app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' }));
