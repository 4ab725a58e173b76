import { Module } from '@nestjs/common';
import { RenderingController } from './rendering.controller';

@Module({ controllers: [RenderingController] })
export class RenderingModule {}
