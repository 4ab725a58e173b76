import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Subset } from '../../core/vocabulary/subset';

@Entity('subsets')
export class SubsetRow implements Subset {
  @PrimaryColumn('text') name!: string;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('jsonb') branches!: string[];
}
