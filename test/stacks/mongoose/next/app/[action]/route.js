import mongoose from 'mongoose';
import { Password } from 'passfield/mongoose';

const password = { type: Password, workFactor: 4, confirmPath: 'passwordConfirm' };
const schema = new mongoose.Schema({ email: String, name: String, password });
const User = mongoose.models.User ?? mongoose.model('User', schema);

async function answer(action, { email, ...form }) {
  if (action === 'sign-up') return User.create({ email, ...form });
  if (action !== 'sign-in')
    return User.findOneAndUpdate({ email }, form, { returnDocument: 'after' });
  const user = await User.findOne({ email });
  if (await user?._.password.compare(form.password)) return user;
  throw Object.assign(new Error('Wrong email or password.'), { statusCode: 401 });
}

export async function POST(request, { params }) {
  await mongoose.connect(process.env.MONGODB_URL);
  try {
    return Response.json(await answer((await params).action, await request.json()));
  } catch (error) {
    return Response.json(error, { status: error.statusCode ?? 500 });
  }
}

export async function GET() {
  return Response.json(await User.find());
}
