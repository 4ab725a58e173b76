import { applyDecorators } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsOptional, IsString } from 'class-validator';

/**
 * KMS ignores unknown parameters and uses the last value of a repeated one. The values are checked in
 * `core/protocols/kms`, because clients expect KMS's own error messages, in KMS's order.
 */
const Parameter = (description: string) =>
  applyDecorators(
    ApiPropertyOptional({ type: String, description }),
    Transform(({ value }: { value: string | string[] }) => [value].flat().at(-1)),
    IsOptional(),
    IsString(),
  );

const SchemeParameter = () => Parameter('Look only in this scheme.');

export class KmsVersionQueryDto {
  @Parameter('A release name, `published` (the default) or `draft`.') version?: string;
}

export class KmsConceptQueryDto extends KmsVersionQueryDto {
  @Parameter('`rdf` (the default), `json` or `xml`. The list of one scheme also has `csv`.') format?: string;
}

export class KmsListQueryDto extends KmsConceptQueryDto {
  @Parameter('The page number, counted from 1.') page_num?: string;
  @Parameter('The number of concepts on a page.') page_size?: string;
}

export class KmsLookupQueryDto extends KmsConceptQueryDto {
  @SchemeParameter() scheme?: string;
}

export class KmsHistoricalQueryDto {
  @SchemeParameter() scheme?: string;
}

export class KmsTreeQueryDto extends KmsVersionQueryDto {
  @Parameter('Keep only the branches that have this text in a label.') filter?: string;
}

export class KmsUpdateQueryDto extends KmsVersionQueryDto {
  @SchemeParameter() scheme?: string;
  @Parameter('The first day, as `YYYY-MM-DD`.') startDate?: string;
  @Parameter('The last day, as `YYYY-MM-DD`.') endDate?: string;
  @Parameter('The report names no users, so it is empty if this is given.') userId?: string;
}
