import { Module } from '@nestjs/common';
import { Users } from '../../store/accounts/users';
import { Store } from '../../store/store';
import { Gate } from './gate';
import { UsersController } from './users.controller';

@Module({
  controllers: [UsersController],
  providers: [Gate, { provide: Users, useFactory: (store: Store) => new Users(store), inject: [Store] }],
})
export class AccountsModule {}
