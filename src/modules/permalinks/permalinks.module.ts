import { Module } from '@nestjs/common';
import { PermalinksController } from './permalinks.controller';
import { PermalinksService } from './permalinks.service';

@Module({ controllers: [PermalinksController], providers: [PermalinksService] })
export class PermalinksModule {}
