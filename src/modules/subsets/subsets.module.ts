import { Module } from '@nestjs/common';
import { SubsetsController } from './subsets.controller';
import { SubsetsService } from './subsets.service';

@Module({ controllers: [SubsetsController], providers: [SubsetsService] })
export class SubsetsModule {}
