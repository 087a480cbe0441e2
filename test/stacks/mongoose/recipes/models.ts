// What the recipes import as './models.js'.
import mongoose from 'mongoose';
import { Password } from 'passfield/mongoose';

const schema = new mongoose.Schema({ email: String, password: { type: Password, workFactor: 4 } });

// Typegoose's recipe takes the name User.
export const User = mongoose.model('Member', schema, 'users');
export const Archive = mongoose.model('Archive', schema);
