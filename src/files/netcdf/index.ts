import { readClassic } from '../../core/records/netcdf/classic';
import { headerOf, type NetcdfHeader } from '../../core/records/netcdf/header';
import type { SourceFile } from '../../core/text/source-file';
import { accessTo, type FileSource } from './access';

const HDF5 = '\x89HDF\r\n\x1a\n';
/** An HDF5 file may start with a user block, so its signature can be at any of these offsets. */
const HDF5_OFFSETS = [0, 512, 1024, 2048];
const CLASSIC = ['CDF\x01', 'CDF\x02', 'CDF\x05'];

/** The header of a binary netCDF file, or undefined for any other file. `dataset` is its id if it states none. */
export async function readNetcdf(name: string, opened: FileSource, dataset = ''): Promise<NetcdfHeader | undefined> {
  const source = accessTo(opened);
  const start = Buffer.from(source.read(0, HDF5_OFFSETS.at(-1)! + HDF5.length)).toString('latin1');
  if (CLASSIC.includes(start.slice(0, 4))) return headerOf(name, dataset, readClassic(name, source));
  if (!HDF5_OFFSETS.some((offset) => start.startsWith(HDF5, offset))) return undefined;
  const { readHdf5 } = await import('./hdf5.js');
  return headerOf(name, dataset, await readHdf5(name, opened));
}

/** Prepares a file for `checkRecord` and `fixRecord`. A binary netCDF file is reduced to its header. */
export const openRecord = async (file: SourceFile): Promise<SourceFile> =>
  (await readNetcdf(file.name, file.bytes)) ?? file;
