import { Global, Module } from '@nestjs/common';
import { Misses } from './misses';
import { UsageController } from './usage.controller';
import { UsageService } from './usage.service';

@Global()
@Module({ controllers: [UsageController], providers: [Misses, UsageService], exports: [Misses] })
export class UsageModule {}
