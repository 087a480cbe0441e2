// Runs the compiled recipes that it is given, with one user in the database.
import mongoose from 'mongoose';
import { User } from './models.js';

await mongoose.connect(process.env.MONGODB_URL);
await User.create({ email: 'user@example.com', password: process.argv[2] });
for (const file of process.argv.slice(3)) await import(`../${file}`);
await mongoose.disconnect();
