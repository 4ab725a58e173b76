// Writes the types of the built API's OpenAPI document to the file given. It needs no database and opens no port.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import openapiTS, { astToString } from 'openapi-typescript';
import { AppModule } from '../dist/modules/app.module.js';
import { ProblemDto } from '../dist/modules/http/problem.js';

const [file] = process.argv.slice(2);

// A preview reads the modules' decorators and constructs nothing.
const app = await NestFactory.create(AppModule.on({}), new FastifyAdapter(), { preview: true, logger: ['error'] });
const document = SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels: [ProblemDto] });

// Types are looked up by path, and the routes of one method share an id.
for (const path of Object.values(document.paths))
  for (const operation of Object.values(path)) delete operation.operationId;

mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, astToString(await openapiTS(JSON.stringify(document), { defaultNonNullable: false })));
