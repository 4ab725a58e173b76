import { Module } from '@nestjs/common';
import { ArchiveController } from './archive.controller';
import { ReleasesController } from './releases.controller';

@Module({ controllers: [ReleasesController, ArchiveController] })
export class ReleasesModule {}
