import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiOperation, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { EXPORT_FORMATS } from '../../core/reading/export';
import { Reader } from '../../core/reading/reader';
import type { ReleaseQuery } from '../../core/reading/replies';
import { WORKBOOK_TYPE } from '../../core/text/workbook/write';
import type { Edition } from '../../core/vocabulary/release';
import { cacheIfPinned } from '../http/caching';
import { ReleaseQueryDto, SubsetListQueryDto } from '../http/input';
import { Offload } from '../http/offload';
import { API, documentsIn } from '../http/openapi';
import { ConceptListDto, ConceptsQueryDto, ExportQueryDto, SchemeExportDto, SchemeListDto } from './schemes.dto';

const EXPORTS = {
  ...documentsIn([...EXPORT_FORMATS.values()].map((it) => it.mediaType)),
  'application/json': { schema: { $ref: getSchemaPath(SchemeExportDto) } },
};

@Controller(`${API}/schemes`)
export class SchemesController {
  constructor(
    private readonly reader: Reader,
    private readonly offload: Offload,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the schemes of a release' })
  @ApiOkResponse({ type: SchemeListDto })
  schemes(@Query() query: SubsetListQueryDto): SchemeListDto {
    return this.reader.schemes(query);
  }

  @Get(':scheme/concepts')
  @ApiOperation({ summary: 'List the concepts of a scheme in tree order, or the children of one concept' })
  @ApiOkResponse({ type: ConceptListDto })
  async concepts(
    @Param('scheme') scheme: string,
    @Query() query: ConceptsQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ConceptListDto | Buffer> {
    const edition = this.editionOf(scheme, query);
    const page = this.offload.isQuick(query)
      ? this.reader.concepts(scheme, query)
      : await this.offload.send(reply, 'concepts', { scheme, query }, true);
    cacheIfPinned(reply, query, edition);
    return page;
  }

  @Get(':scheme/export')
  @ApiOperation({
    summary: 'Export a whole scheme as a file',
    description:
      "The RDF has the shape that KMS gives it. NASA's concepts keep NASA's addresses, and local ones are " +
      '`urn:uuid:`. Properties under `urn:valids:terms:` add what SKOS cannot say, such as levels. Retired ' +
      'concepts are included in RDF, but earlier spellings and redirects are not. The export of a subset is ' +
      "marked as local, so that it cannot pass for NASA's release. In MARC 21, the id is in 001 and 024, the " +
      'label in 150, other labels and the long name in 450, parents and relations in 550, the path in 667, the ' +
      'definition in 680 and its reference in 670, successors in 682, mappings in 750 and links in 856. Leader/05 ' +
      'marks a retired concept.',
  })
  @ApiExtraModels(SchemeExportDto)
  @ApiOkResponse({ content: EXPORTS })
  async export(
    @Param('scheme') scheme: string,
    @Query() query: ExportQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    // Only CSV can be cached forever. The other formats hold details and retired concepts, which a back-fill can still
    // add to.
    const edition = query.format?.toLowerCase() === 'csv' && this.editionOf(scheme, query);
    const body = await this.offload.send(reply, 'exportScheme', { scheme, query });
    if (edition) cacheIfPinned(reply, query, edition);
    return body;
  }

  @Get(':scheme/template')
  @ApiOperation({
    summary: 'Download an empty workbook with the columns of a scheme, to fill in and then propose or import',
  })
  @ApiOkResponse({ content: { [WORKBOOK_TYPE]: { schema: { type: 'string', format: 'binary' } } } })
  template(
    @Param('scheme') scheme: string,
    @Query() query: ReleaseQueryDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    return this.offload.send(reply, 'schemeTemplate', { scheme, query });
  }

  private editionOf(scheme: string, query: ReleaseQuery): Edition {
    return this.reader.snapshot(query).tree(scheme).edition;
  }
}
