import { Module } from '@nestjs/common';
import { Users } from '../../store/accounts/users';
import { Store } from '../../store/store';
import { Gate } from './gate';
import { Logins } from './logins';
import { MeController } from './me.controller';
import { Oidc } from './oidc';
import { SessionController } from './session.controller';
import { UsersController } from './users.controller';

@Module({
  controllers: [SessionController, MeController, UsersController],
  providers: [Gate, Logins, Oidc, { provide: Users, useFactory: (store: Store) => new Users(store), inject: [Store] }],
})
export class AccountsModule {}
