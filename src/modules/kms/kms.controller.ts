import { Controller, Get, Options, Param, Post, Query, Req, Res, UseFilters, UseInterceptors } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiExcludeEndpoint } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Decodings } from '../../core/protocols/kms/lookups';
import {
  KmsConceptQueryDto,
  KmsHistoricalQueryDto,
  KmsListQueryDto,
  KmsLookupQueryDto,
  KmsTreeQueryDto,
  KmsUpdateQueryDto,
  KmsVersionQueryDto,
} from './kms.dto';
import { KmsErrors, KmsReplies, Label, preflight, Wildcard } from './kms.http';
import { KMS_REPLIES, KmsGet } from './kms.routes';
import { KmsService } from './kms.service';

const Reply = () => Res({ passthrough: true });

/** The read API of NASA's Keyword Management System. A label may hold `/`, so routes take one as a wildcard. */
@Controller('kms')
@UseInterceptors(KmsReplies)
@UseFilters(KmsErrors)
export class KmsController {
  constructor(private readonly kms: KmsService) {}

  @KmsGet('', 'List the routes of the KMS API', KMS_REPLIES.xml)
  capabilities(@Req() request: FastifyRequest) {
    return this.kms.capabilities(request);
  }

  @KmsGet('status', 'Check that the service is up', KMS_REPLIES.text)
  status(@Reply() reply: FastifyReply) {
    return this.kms.answer(reply, {}, 'status');
  }

  @KmsGet('concepts', 'List all concepts', KMS_REPLIES.list)
  concepts(@Reply() reply: FastifyReply, @Query() query: KmsListQueryDto) {
    return this.kms.answer(reply, query, 'concepts', {});
  }

  @KmsGet('concepts/root', 'List the root of each scheme', KMS_REPLIES.list)
  roots(@Reply() reply: FastifyReply, @Query() query: KmsListQueryDto) {
    return this.kms.answer(reply, query, 'concepts', { roots: true });
  }

  @KmsGet('concepts/pattern/*', 'List the concepts whose label contains a text', KMS_REPLIES.list)
  matches(@Reply() reply: FastifyReply, @Query() query: KmsListQueryDto, @Wildcard() pattern: string) {
    return this.kms.answer(reply, query, 'concepts', { pattern });
  }

  @KmsGet('concepts/concept_scheme/:scheme', 'List the concepts of a scheme', KMS_REPLIES.list)
  inScheme(@Reply() reply: FastifyReply, @Query() query: KmsListQueryDto, @Param('scheme') scheme: string) {
    return this.kms.answer(reply, query, 'concepts', { scheme });
  }

  @KmsGet(
    'concepts/concept_scheme/:scheme/pattern/*',
    'List the concepts of a scheme whose label contains a text',
    KMS_REPLIES.list,
  )
  matchesIn(
    @Reply() reply: FastifyReply,
    @Query() query: KmsListQueryDto,
    @Param('scheme') scheme: string,
    @Wildcard() pattern: string,
  ) {
    return this.kms.answer(reply, query, 'concepts', { scheme, pattern });
  }

  @KmsGet('concepts/operations/update_report', 'List the changes between two dates', KMS_REPLIES.csv)
  updateReport(@Reply() reply: FastifyReply, @Query() query: KmsUpdateQueryDto) {
    return this.kms.answer(reply, query, 'updateReport');
  }

  @KmsGet('concept/:id', 'Get a concept by its UUID', KMS_REPLIES.concept)
  concept(@Reply() reply: FastifyReply, @Query() query: KmsConceptQueryDto, @Param('id') id: string) {
    return this.kms.answer(reply, query, 'concept', id);
  }

  @KmsGet('concept/short_name/*', 'Get a concept by its short name', KMS_REPLIES.concept)
  shortName(@Reply() reply: FastifyReply, @Query() query: KmsLookupQueryDto, @Label() name: Decodings) {
    return this.kms.answer(reply, query, 'shortName', name);
  }

  @KmsGet('concept/alt_label/*', 'Get a concept by an alternative label', KMS_REPLIES.concept)
  altLabel(@Reply() reply: FastifyReply, @Query() query: KmsLookupQueryDto, @Label() label: Decodings) {
    return this.kms.answer(reply, query, 'altLabel', label);
  }

  @KmsGet('concept/full_path/*', 'Get a concept by its path', KMS_REPLIES.concept)
  fullPath(@Reply() reply: FastifyReply, @Query() query: KmsConceptQueryDto, @Label() path: Decodings) {
    return this.kms.answer(reply, query, 'fullPath', path);
  }

  @KmsGet('concept/historical/short_name/*', 'Get a concept by a current or former short name', KMS_REPLIES.json)
  formerShortName(@Reply() reply: FastifyReply, @Query() query: KmsHistoricalQueryDto, @Label() name: Decodings) {
    return this.kms.answer(reply, query, 'historical', 'short_name', name);
  }

  @KmsGet('concept/historical/full_path/*', 'Get a concept by a current or former path', KMS_REPLIES.json)
  formerPath(@Reply() reply: FastifyReply, @Query() query: KmsHistoricalQueryDto, @Label() path: Decodings) {
    return this.kms.answer(reply, query, 'historical', 'full_path', path);
  }

  @KmsGet('concept_schemes', 'List the schemes', KMS_REPLIES.xml)
  schemes(@Reply() reply: FastifyReply, @Query() query: KmsVersionQueryDto) {
    return this.kms.answer(reply, query, 'schemes');
  }

  @KmsGet('concept_scheme/:scheme', 'Get a scheme as RDF', KMS_REPLIES.xml)
  scheme(@Reply() reply: FastifyReply, @Query() query: KmsVersionQueryDto, @Param('scheme') scheme: string) {
    return this.kms.answer(reply, query, 'scheme', scheme);
  }

  @KmsGet('concept_versions/version_type/:type', 'List the releases of one type', KMS_REPLIES.xml)
  versions(@Reply() reply: FastifyReply, @Param('type') type: string) {
    return this.kms.answer(reply, {}, 'versions', type);
  }

  @KmsGet('concept_fullpaths/concept_uuid/:id', 'Get the path of a concept', KMS_REPLIES.xml)
  pathOf(@Reply() reply: FastifyReply, @Query() query: KmsVersionQueryDto, @Param('id') id: string) {
    return this.kms.answer(reply, query, 'pathOf', id);
  }

  @KmsGet('tree/concept_scheme/:scheme', 'Get a scheme as a tree', KMS_REPLIES.json)
  tree(@Reply() reply: FastifyReply, @Query() query: KmsTreeQueryDto, @Param('scheme') scheme: string) {
    return this.kms.answer(reply, query, 'tree', scheme);
  }

  @KmsGet('keyword/:id', 'Get a concept with its place in the tree', KMS_REPLIES.json)
  keyword(@Reply() reply: FastifyReply, @Query() query: KmsVersionQueryDto, @Param('id') id: string) {
    return this.kms.answer(reply, query, 'keyword', id);
  }

  @KmsGet('keyword_version_report/:id', 'List the path of a concept in each release', KMS_REPLIES.json)
  versionReport(@Reply() reply: FastifyReply, @Param('id') id: string) {
    return this.kms.answer(reply, {}, 'versionReport', id);
  }

  @Options(['', '*'])
  @ApiExcludeEndpoint()
  @RouteConfig({ cors: false })
  options(@Req() request: FastifyRequest) {
    return preflight(request);
  }

  @Get('*')
  @ApiExcludeEndpoint()
  unknown(@Req() request: FastifyRequest) {
    return this.kms.noRoute(request);
  }

  @Post('*')
  @ApiExcludeEndpoint()
  write(@Req() request: FastifyRequest) {
    return this.kms.noRoute(request);
  }
}
