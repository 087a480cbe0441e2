import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  HttpCode,
  Module,
  Post,
  UnauthorizedException,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { InjectModel, MongooseModule, Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import type { Model } from 'mongoose';
import type { PasswordHelpers } from 'passfield';
import { Password } from 'passfield/mongoose';

@Schema({ timestamps: true })
class User {
  @Prop({ unique: true })
  email!: string;

  @Prop()
  name!: string;

  @Prop({ type: Password, required: true, workFactor: 4, confirmPath: 'passwordConfirm' })
  password!: string;

  declare readonly _: { password: PasswordHelpers };
}

type Form = Record<string, string>;

@Controller()
class Users {
  constructor(@InjectModel(User.name) private readonly users: Model<User>) {}

  @Post('sign-up')
  @HttpCode(200)
  signUp(@Body() form: Form) {
    return this.users.create(form);
  }

  @Post('sign-in')
  @HttpCode(200)
  async signIn(@Body() { email, password }: Form) {
    const user = await this.users.findOne({ email });
    if (!(await user?._.password.compare(password))) throw new UnauthorizedException();
    return user;
  }

  @Post(['change', 'profile'])
  @HttpCode(200)
  update(@Body() { email, ...form }: Form) {
    return this.users.findOneAndUpdate({ email }, form, { returnDocument: 'after' });
  }

  @Get('users')
  list() {
    return this.users.find().lean();
  }
}

@Module({
  imports: [
    MongooseModule.forRoot(process.env.MONGODB_URL!),
    MongooseModule.forFeature([{ name: User.name, schema: SchemaFactory.createForClass(User) }]),
  ],
  controllers: [Users],
})
class App {}

void NestFactory.create(App).then((app) => app.listen(process.env.PORT!, '127.0.0.1'));
